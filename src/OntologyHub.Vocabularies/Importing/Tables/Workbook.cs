using System.Globalization;
using System.Text;
using ExcelDataReader;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Tables;

/// <summary>Reads the sheets of XLS and XLSX files, with each cell as its user saw it.</summary>
internal static class Workbook
{
    // The reader asks for a code page by number as soon as it is configured.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsOne(SourceFile file) => file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] or [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The sheets that hold anything, by their names.</summary>
    /// <param name="fillsMerged">A cell that is merged over several rows stands in each of them.</param>
    public static List<(string Sheet, List<Row> Rows)> Read(SourceFile file, bool fillsMerged = false)
    {
        var settings = new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(1251) };
        var sheets = new List<(string, List<Row>)>();
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes), settings);
            var indents = new CellIndents(file.Bytes);
            do
            {
                var (rows, above) = (new List<Row>(), new Row(0, []));
                var merged = (fillsMerged ? reader.MergeCells ?? [] : []).ToLookup(range => range.FromRow);
                var lastRows = new Dictionary<int, int>();
                for (var number = 1; reader.Read(); number++)
                {
                    var cells = Enumerable.Range(0, reader.FieldCount)
                        .Select(column => lastRows.GetValueOrDefault(column) >= number
                            ? above[column]
                            : indents.Of(reader.Name, number, column) + Shown(reader, column));
                    var row = above = new Row(number, [.. cells]);
                    foreach (var range in merged[number - 1])
                    {
                        lastRows[range.FromColumn] = range.ToRow + 1;
                    }


                    if (row.Filled > 0)
                    {
                        rows.Add(row with { Cells = row.Cells[..row.Width] });
                    }
                }

                if (rows.Count > 0)
                {
                    sheets.Add((reader.Name, rows));
                }
            }
            while (reader.NextResult());
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws exceptions of any type at a damaged file.
            throw file.Error("This is no workbook that can be read. It may be damaged, under a password, or a Word document. "
                + $"Save it as XLSX, CSV or text. {error.Message}");
        }

        return sheets;
    }

    private static string Shown(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => "",
        string text => text,

        // A date that shows no year was typed as two numbers.
        DateTime date when reader.GetNumberFormatString(column)?.Contains('y', StringComparison.OrdinalIgnoreCase) == false =>
            date.ToString("dd-MMM", CultureInfo.InvariantCulture),
        DateTime date => date.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture),
        double number when reader.GetNumberFormatString(column) is ['0', ..] zeros
            && !zeros.AsSpan().ContainsAnyExcept("0.\\\"") =>
            number.ToString(zeros, CultureInfo.InvariantCulture),
        double number => number.ToString("0.##########", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };
}
