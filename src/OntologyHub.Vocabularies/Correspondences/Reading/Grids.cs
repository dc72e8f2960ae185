using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Makes rows and columns of whatever holds a table: a workbook, text, HTML, or flat records in XML or JSON.</summary>
internal static partial class Grids
{
    private const int Timeout = 20_000;
    private const RegexOptions Markup = RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.ExplicitCapture;

    public static List<Grid> OfWorkbook(SourceFile file, string? name)
    {
        var sheets = Workbook.Read(file, fillsMerged: true);
        var chosen = sheets.FindAll(sheet => name?.Equals(sheet.Sheet, StringComparison.OrdinalIgnoreCase) != false);
        return chosen.Count == 0 && name is not null
            ? throw file.Error($"There is no sheet \"{name}\". It has {string.Join(", ", sheets.Select(sheet => sheet.Sheet))}.")
            : chosen.ConvertAll(
                sheet => new Grid(sheets.Count > 1 ? $"{file.Name}, sheet \"{sheet.Sheet}\"" : file.Name, sheet.Rows));
    }

    public static Grid OfText(SourceFile file, char? separator)
    {
        var grid = DelimitedText.Read(file, separator ?? SeparatorOf(file));
        var rows = grid.Rows.ConvertAll(row => row with { Cells = Array.ConvertAll(row.Cells, WithoutEmphasis) });
        return grid with { Rows = rows };
    }

    /// <summary>Gives a table that has a column of targets for each type one column of types, and one of targets.</summary>
    public static Grid WithTypeColumn(Grid grid)
    {
        static List<int> Typed(Row row) =>
            [.. Enumerable.Range(0, row.Width).Where(at => row[at].Length > 2 && TypeWords.Read(row[at]) is < Fit.Untyped)];
        var start = grid.Rows.FindIndex(0, Math.Min(grid.Rows.Count, 30), row =>
            Typed(row).DistinctBy(at => TypeWords.Read(row[at])).Skip(1).Any() && !row.Cells.Any(Codes.LooksLikeOne));
        if (start < 0)
        {
            return grid;
        }

        var (header, typed) = (grid.Rows[start], Typed(grid.Rows[start]));
        Row With(Row row, string type, string target) => row with
        {
            Cells =
                [.. Enumerable.Range(0, header.Width)
                    .SelectMany(at => at == typed[0] ? [type, target] : typed.Contains(at) ? [] : new[] { row[at] })],
        };
        var body = grid.Rows.Skip(start + 1).SelectMany(row =>
            typed.Where(at => row[at] is not ("" or "-" or "–" or "—")).Select(at => With(row, header[at], row[at]))
                .DefaultIfEmpty(With(row, "", "")));
        return grid with { Rows = [.. grid.Rows[..start], With(header, "type", "code"), .. body] };
    }

    public static bool IsHtml(SourceFile file) => XmlFile.Mentions(file, "html") || XmlFile.Mentions(file, "td");

    /// <summary>Headings and paragraphs become rows of one cell, as a workbook would have them.</summary>
    public static Grid OfHtml(SourceFile file)
    {
        static string Plain(string html) =>
            WebUtility.HtmlDecode(
                Tag().Replace(html.ReplaceLineEndings(" "), tag => tag.Groups["break"].Success ? "\n" : "")).Trim();
        var (rows, spanning) = (new List<Row>(), new SortedDictionary<int, (string Text, int Rows)>());
        foreach (Match block in Block().Matches(file.Text))
        {
            var cells = new List<string>();
            void TakeSpanning()
            {
                while (spanning.GetValueOrDefault(cells.Count) is { Rows: > 0 } above)
                {
                    spanning[cells.Count] = above with { Rows = above.Rows - 1 };
                    cells.Add(above.Text);
                }
            }

            foreach (Match cell in Cell().Matches(block.Value))
            {
                TakeSpanning();
                var height = Span().Match(cell.Groups["attributes"].Value).Groups["rows"].Value;
                cells.Add(Plain(cell.Groups["text"].Value));
                spanning[cells.Count - 1] = (cells[^1], int.TryParse(height, provider: null, out var count) ? count - 1 : 0);
            }

            TakeSpanning();
            rows.Add(new Row(rows.Count + 1, cells.Count > 0 ? [.. cells] : [Plain(block.Value)]));
        }

        return new Grid(file.Name, rows.FindAll(row => row.Filled > 0));
    }

    /// <summary>The records are the elements of the commonest name that have two values or more, at any depth.</summary>
    public static Grid OfXml(SourceFile file)
    {
        static IEnumerable<(string, string)> Values(XElement element) =>
            element.Attributes().Where(each => !each.IsNamespaceDeclaration).Select(each => (each.Name.LocalName, each.Value))
                .Concat(element.Elements().Where(child => !child.HasElements && !child.HasAttributes)
                    .Select(child => (child.Name.LocalName, child.Value)));
        var all = XmlFile.Read(file).SelectMany(root => root.DescendantsAndSelf()).ToList();
        var heading = all.Find(element => element.Is("heading"));
        var records = all.Where(element => element != heading && element.Parent is not null && Values(element).Skip(1).Any())
            .GroupBy(element => element.Name).MaxBy(same => same.Count()) ?? Enumerable.Empty<XElement>();
        var grid = OfRecords(file, records.Select(record => (((IXmlLineInfo)record).LineNumber, Values(record))));
        grid.Rows.InsertRange(
            0, (heading?.Elements() ?? []).Select(part => new Row(0, [$"{part.Name.LocalName}: {part.Value}"])));

        // Our own files name the schemes once, in the heading.
        var header = grid.Rows[heading?.Elements().Count() ?? 0].Cells;
        string? SchemeOf(string column) =>
            column is "source" or "target" ? heading?.Attribute(column == "source" ? "from" : "to")?.Value : null;
        foreach (var (at, name) in header.Index().ToList())
        {
            header[at] = SchemeOf(name) ?? (heading is not null && name is "sourceName" or "targetName" ? "name" : name);
        }

        return grid;
    }

    /// <summary>The records are the objects that hold no other, in arrays at any depth.</summary>
    public static Grid OfJson(SourceFile file, IEnumerable<JsonElement> values)
    {
        static IEnumerable<JsonElement> Records(JsonElement value) => value.Items().SelectMany(item =>
            item.Members().Where(member => member.Value.Items().Any(inner => inner.ValueKind == JsonValueKind.Object))
                .ToList() switch
            {
                [] => item.ValueKind == JsonValueKind.Object ? [item] : [],
                var holders => holders.SelectMany(member => Records(member.Value)),
            });
        return OfRecords(file, values.SelectMany(Records).Select((record, at) => (at + 1, record.Members()
            .Select(member => (member.Name, string.Join('\n', member.Value.Items().Select(item => item.Text())))))));
    }

    private static Grid OfRecords(
        SourceFile file, IEnumerable<(int Number, IEnumerable<(string Name, string Text)> Values)> records)
    {
        const int MostColumns = 200;
        var all = records.Select(
            record => (record.Number, Values: record.Values.DistinctBy(value => value.Name).ToDictionary())).ToList();

        // The fullest record has the columns in their order.
        string[] names =
            [.. all.OrderByDescending(record => record.Values.Count).SelectMany(record => record.Values.Keys).Distinct()
                .Take(MostColumns)];
        var rows = all.Select(
            record => new Row(record.Number, Array.ConvertAll(names, name => record.Values.GetValueOrDefault(name, ""))));
        return new Grid(file.Name, [new Row(0, names), .. rows.Where(row => row.Filled > 0)]);
    }

    /// <summary>That which cuts the most lines alike. Of two that do as well, the rarer in names is the likelier.</summary>
    private static char SeparatorOf(SourceFile file)
    {
        var lines = Quoted().Replace(file.Head, "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !HeadingLine().IsMatch(line)).ToArray();
        double Share(char sign) => lines.Count(line => line.Contains(sign, StringComparison.Ordinal)) / (lines.Length + 1.0);
        var best = DelimitedText.Separators.Max(Share);
        return file.Head is ['s', 'e', 'p', '=', var declared, '\r' or '\n', ..]
            ? declared
            : DelimitedText.Separators.First(sign => Share(sign) >= 0.7 * best);
    }

    private static string WithoutEmphasis(string cell) =>
        cell.Contains('<', StringComparison.Ordinal)
            ? Emphasis().Replace(cell, tag => tag.Groups["break"].Success ? "\n" : "")
            : cell;

    [GeneratedRegex("\"[^\"]{0,2000}\"", RegexOptions.None, Timeout)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\p{L}[\p{L} ]{2,40}: ", RegexOptions.None, Timeout)]
    private static partial Regex HeadingLine();

    [GeneratedRegex("</?(i|b|em|strong|p)>(?<!</p>)|(?<break></p>|<br ?/?>)", Markup, Timeout)]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"<tr\b.*?(?=</?tr\b|</table|$)|<(h\d|p)\b[^>]*>[^<]*", Markup, Timeout)]
    private static partial Regex Block();

    [GeneratedRegex(@"<t[dh]\b(?<attributes>[^<>]*)>(?<text>.*?)(?=</?t[dh]\b|$)", Markup, Timeout)]
    private static partial Regex Cell();

    [GeneratedRegex(@"rowspan\s*=\s*[""']?(?<rows>\d{1,5})", Markup, Timeout)]
    private static partial Regex Span();

    [GeneratedRegex(@"(?<break><br\b[^<>]*>|</p>)|<[^<>]*>", Markup, Timeout)]
    private static partial Regex Tag();
}
