using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using System.Xml.Linq;
using OntologyHub.Vocabularies.Exporting;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>A form other than RDF in which correspondences can be written. An import reads each of them back.</summary>
internal sealed record TableFormat(string Name, string Extension, string MediaType, Action<PrintedTable, Stream> Write)
{
    private const string Style = """
        body { margin: 2rem auto; max-width: 70rem; padding: 0 1rem; font: 11pt/1.35 Georgia, "Times New Roman", serif; }
        h1 { font-size: 15pt; }
        p { margin: 0.2em 0; }
        table { width: 100%; margin-top: 1em; border-collapse: collapse; }
        th, td { padding: 0.2em 0.5em; border: 1px solid #777; text-align: left; vertical-align: top; }
        td:first-child { border-bottom: 0; }
        td:first-child:empty { border-top: 0; }
        table, td:nth-child(2) { border-bottom: 1px solid #777; }
        td:nth-child(2) { font-style: italic; white-space: nowrap; }
        tr { break-inside: avoid; }
        @media print { body { margin: 0; max-width: none; padding: 0; font-size: 10pt; } }
        """;

    private static readonly HtmlEncoder Html = HtmlEncoder.Create(UnicodeRanges.All);

    public static IReadOnlyList<TableFormat> All { get; } =
    [
        new("html", "html", "text/html", WriteHtml),
        new("xlsx", "xlsx", Sheets.WorkbookType, (table, output) =>
            Sheets.WriteWorkbook(
                table.Pair.Own.Concordance.Id, Cells(table), output, Above(table).Count + 1, [16, 45, 10, 7, 16, 45])),
        new("csv", "csv", "text/csv", (table, output) => Sheets.WriteCsv(Cells(table), output)),
        new("xml", "xml", "application/xml", WriteXml),
        new("sssom", "tsv", "text/tab-separated-values", SssomWriter.Write),
        new("jskos", "ndjson", "application/x-ndjson", JskosMappings.Write),
    ];

    public static string Names { get; } = string.Join(", ", All.Select(format => format.Name));

    /// <summary>What a page's Content-Security-Policy must allow for the style of the HTML.</summary>
    public static string StyleHash { get; } =
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Style)))}'";

    /// <param name="name">A name or a file's extension.</param>
    public static TableFormat? Named(string name) => All.FirstOrDefault(format =>
        new[] { format.Name, "." + format.Extension }.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static List<string> Above(PrintedTable table) =>
        table.IsForReading ? [table.Title, .. table.Heading.Select(line => $"{line.Label}: {line.Text}"), ""] : [];

    private static IEnumerable<string[]> Cells(PrintedTable table) => Above(table).Select(line => new[] { line })
        .Append([.. table.Columns.Select(column => column.Header)])
        .Concat(table.Lines.Select(line => table.Columns.Select(column => column.Cell(line) ?? "").ToArray()));

    private static void WriteHtml(PrintedTable table, Stream output)
    {
        using var page = new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        string Row(string tag, IEnumerable<string?> cells) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Html.Encode(cell ?? "")}</{tag}>"))}</tr>";
        page.WriteLine($"""
            <!DOCTYPE html>
            <html lang="{table.Words.Language}">
            <head><meta charset="utf-8"><title>{Html.Encode(table.Title)}</title><style>{Style}</style></head>
            <body><main>
            <h1>{Html.Encode(table.Title)}</h1>
            {string.Join('\n', table.Heading.Select(line => $"<p>{line.Label}: {Html.Encode(line.Text)}</p>"))}
            <table>
            """);

        // As in the papers, a code and its name share a cell.
        var columns = table.Columns.Where(column => !column.Name.EndsWith("Name", StringComparison.Ordinal)).ToList();
        page.WriteLine($"<thead>{Row("th", columns.Select(column => column.Header))}</thead><tbody>");
        foreach (var line in table.Lines)
        {
            page.WriteLine(Row("td", columns.Select(column => column.Name switch
            {
                "source" => line.Continues ? "" : $"{line.Source.Code} {line.Source.Name}".TrimEnd(),
                "target" => $"{line.Target.Code} {line.Target.Name}".TrimEnd(),
                _ => column.Cell(line),
            })));
        }

        page.WriteLine("</tbody></table></main></body></html>");
    }

    private static void WriteXml(PrintedTable table, Stream output)
    {
        var heading = new XElement(
            "heading",
            new XAttribute("from", table.Pair.From.Scheme.Id),
            new XAttribute("to", table.Pair.To.Scheme.Id),
            new XElement("title", table.Title),
            table.Heading.Select(line => new XElement(line.Name, line.Name == "method" ? table.Origin.Method : line.Text)));
        var rows = table.Lines.Select(line => new XElement(
            "row",
            from column in table.Columns
            let text = column.Name == "type" ? Skos.NameOf(line.Row.Type.Property()) : column.Cell(line)
            where text is not null
            select new XElement(column.Name, text)));
        XmlOutput.Write(output, "concordance", rows.Prepend(heading), table.Pair.Cancellation);
    }
}
