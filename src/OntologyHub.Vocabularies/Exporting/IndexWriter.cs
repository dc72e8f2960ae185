using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using OntologyHub.Vocabularies.Thesaurus.Indexes;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>Writes one of GOST 7.25's indexes as text, or as a page to print.</summary>
internal static class IndexWriter
{
    private const string Style = """
        @page { size: A4; margin: 2cm }
        body { font: 11pt/1.35 serif; margin: 1em auto; max-width: 60em }
        h1 { font-size: 16pt; margin: 0 }
        h2 { font-size: 12pt; font-weight: normal; margin: 0 0 1em }
        main.alphabetical { columns: 2 18em; column-gap: 2em }
        p { margin: 0; padding-left: 4.5em; text-indent: -3.5em }
        p.descriptor, p.ascriptor { break-after: avoid; margin-top: .5em; padding-left: 1em; text-indent: -1em }
        p.descriptor { font-weight: bold }
        p.ascriptor { font-style: italic }
        """;

    private static readonly HtmlEncoder Html = HtmlEncoder.Create(UnicodeRanges.All);

    public static void WriteText(SchemeExport export, Stream output) =>
        Write(IndexOf(export).Lines(), output, export.Cancellation);

    public static void WriteHtml(SchemeExport export, Stream output)
    {
        var options = OptionsOf(export);
        var subtitle = (options.Kind, LanguageChoice.Primary(options.Language)) switch
        {
            (IndexKind.Alphabetical, "ru") => "Лексико-семантический указатель",
            (_, "ru") => "Иерархический указатель",
            _ => $"{options.Kind} index",
        };
        var head = $"""
            <!DOCTYPE html>
            <html lang="{Html.Encode(options.Language)}">
            <meta charset="utf-8">
            <title>{Html.Encode(export.Title)}</title>
            <style>
            {Style}
            </style>
            <h1>{Html.Encode(export.Title)}</h1>
            <h2>{subtitle}</h2>
            <main class="{options.Kind.ToString().ToLowerInvariant()}">
            """;
        var lines = IndexOf(export).Entries()
            .Select(line => $"<p class=\"{line.Role.ToString().ToLowerInvariant()}\">{Html.Encode(line.Text)}</p>");
        Write(lines.Prepend(head).Append("</main>\n</html>"), output, export.Cancellation);
    }

    public static void Write(IEnumerable<string> lines, Stream output, CancellationToken cancellation)
    {
        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (var line in lines)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.WriteLine(line);
        }
    }

    private static IndexOptions OptionsOf(SchemeExport export) => new(export.Index, export.Detail, export.Language);

    private static ThesaurusIndex IndexOf(SchemeExport export) =>
        new(export.Snapshot, export.Scheme.BaseIri, export.Scheme.Iri, OptionsOf(export), export.Cancellation);
}
