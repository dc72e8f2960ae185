using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Tables;

/// <summary>Reads CSV, TSV and tables in Markdown, and finds their separator.</summary>
internal static class DelimitedText
{
    private const int SampleCharacters = 1 << 16;

    /// <summary>Of two that fit as well, the rarer in names is the likelier.</summary>
    public static readonly char[] Separators = ['\t', ';', '|', ','];

    /// <summary>Null when the lines are not cut into columns.</summary>
    public static char? SeparatorOf(SourceFile file, NotationRule rule)
    {
        if (file.Head is ['s', 'e', 'p', '=', var declared, '\r' or '\n', ..])
        {
            return declared;
        }

        var (sample, isNamed) = (file.Text[..Math.Min(file.Text.Length, SampleCharacters)], file.Extension is "csv" or "tsv");
        var (separator, fit) = Separators
            .Select(each => (Separator: each, Fit: Fit(Parse(sample, each, quotes: true), each, rule)))
            .MaxBy(candidate => Math.Round(candidate.Fit, 1));
        return fit >= (isNamed ? 0.5 : 0.75) ? separator : null;
    }

    public static Grid Read(SourceFile file, char separator)
    {
        var rows = Parse(file.Text, separator, quotes: true);

        // A quotation mark that is never closed swallows the rows after it. Tab-separated text often quotes nothing.
        if (rows.Find(row => Array.Exists(row.Cells, cell => Swallows(cell, separator, row.Cells.Length))) is { } broken)
        {
            rows = separator is '\t' or '|' ? Parse(file.Text, separator, quotes: false) : throw new VocabularyException(
                $"{new Place(file.Name, "row", broken.Number)}: A cell begins with a quotation mark that is not closed, and "
                + "takes in the rows below it. Close the quotation, or save the table from a spreadsheet.");
        }

        return new Grid(file.Name, rows, separator);
    }

    private static bool Swallows(string cell, char separator, int width) => cell.Contains('\n', StringComparison.Ordinal)
        && cell.Split('\n').Skip(1).Count(line => line.Split(separator) is [var first, _, ..] cells
            && cells.Length >= width && Codes.LooksLikeOne(first.Trim())) is var rows
        && rows > 0 && 2 * rows >= cell.AsSpan().Count('\n');

    /// <summary>The share of rows that the separator cuts as a table's would be.</summary>
    private static double Fit(List<Row> rows, char separator, NotationRule rule)
    {
        var header = rows.FindIndex(0, Math.Min(rows.Count, 20), row => row.Filled > 1 && Column.IsHeader(row));
        var body = rows.SkipWhile((row, index) => index < Math.Min(10, rows.Count / 2) && row.Cells.Length < 2).ToList();
        if (header >= 0 || body.Count == 0)
        {
            return header >= 0 ? 2 : 0;
        }

        // An outline that was saved from a sheet has one text a row, and empty cells round it.
        if (body.TrueForAll(row => row.Filled == 1 && row.Cells.Length == body[0].Cells.Length && row.Cells.Length > 1))
        {
            return 1;
        }

        // Names are full of commas, and an outline is indented with tabs, so it takes more than a count of cells.
        var usual = body.CountBy(row => row.Cells.Length).MaxBy(width => width.Value).Key;
        return (double)body.Count(row => row.Filled > 1 && (Codes.Fits(row[0], rule) || separator switch
        {
            '\t' => row.Cells[0] is not [' ', ..],
            ',' => row.Cells.Length == usual && row.Cells[1] is not [' ', ..],
            _ => row.Cells.Length == usual && Codes.Split(row[0], rule).Code is null,
        })) / body.Count;
    }

    private static List<Row> Parse(string text, char separator, bool quotes)
    {
        string? malformed = null;
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = found => malformed = found.Field,
            IgnoreBlankLines = false,
            Mode = quotes ? CsvMode.RFC4180 : CsvMode.NoEscape,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        var rows = new List<Row>();
        while (parser.Read())
        {
            var row = new Row(parser.Row, [.. Enumerable.Range(0, parser.Count).Select(Cell).Select(Unguard)]);
            var isRuling = separator == '|' && row.Cells.All(cell => !cell.AsSpan().ContainsAnyExcept("-: "));
            if (row.Filled > 0 && !isRuling && !(row.Number == 1 && row[0].StartsWith("sep=", StringComparison.Ordinal)))
            {
                rows.Add(row);
            }
        }

        return rows;

        // Quotation marks that do not enclose a cell are a part of its text, though the parser drops the first pair.
        string Cell(int index)
        {
            malformed = null;
            var cell = parser[index];
            return malformed is ['"', ..] && !IsEnclosed(malformed.TrimEnd()) ? malformed : cell;
        }
    }

    private static bool IsEnclosed(string cell) => cell is ['"', .. var inside, '"']
        && !inside.Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal);

    /// <summary>
    /// Takes off what keeps a spreadsheet from reading a cell as a formula or a number, and quotes after a space.
    /// </summary>
    private static string Unguard(string cell) => cell switch
    {
        ['=', '"', .. var text, '"'] when !text.Contains('"', StringComparison.Ordinal) => text,
        ['\'', '=' or '+' or '-' or '@' or '\'' or '(' or '.' or (>= '0' and <= '9'), ..] => cell[1..],
        [' ', '"', .. var text, '"'] when !text.Contains('"', StringComparison.Ordinal) => text,
        _ => cell,
    };
}
