using System.Buffers;
using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>Writes rows so that a spreadsheet shows each cell as the text that it is.</summary>
internal static class Sheets
{
    public const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const int LongestCell = 32_767;

    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.,-/:() Ee%");

    public static void WriteCsv(IEnumerable<string[]> rows, Stream output)
    {
        // Without the mark, Excel reads UTF-8 as the system's code page.
        using var text = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture));
        foreach (var row in rows)
        {
            Array.ForEach(row, cell => csv.WriteField(Guarded(cell)));
            csv.NextRecord();
        }
    }

    /// <param name="header">The number of the row that stays in view.</param>
    /// <param name="widths">Those of the first columns, in characters.</param>
    public static void WriteWorkbook(string name, IEnumerable<string[]> rows, Stream output, int header = 1, int[]? widths = null)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet(name[..Math.Min(name.Length, 31)]);

        // A cell that is formatted as text stays text when it is edited, too.
        sheet.Style.NumberFormat.Format = "@";
        foreach (var (number, row) in rows.Index())
        {
            foreach (var (column, text) in row.Index().Where(cell => cell.Item != ""))
            {
                // The library takes a first apostrophe for Excel's own mark of text.
                sheet.Cell(number + 1, column + 1).Value = text.Length <= LongestCell
                    ? XmlOutput.Legal(text.StartsWith('\'') ? "'" + text : text)
                    : throw new VocabularyException($"A text in row {number + 1} is longer than a cell can hold. Export as csv.");
            }
        }

        sheet.ColumnWidth = 30;
        foreach (var (column, width) in (widths ?? []).Index())
        {
            sheet.Column(column + 1).Width = width;
        }

        sheet.Row(1).Style.Font.Bold = sheet.Row(header).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(header);
        sheet.PageSetup.SetRowsToRepeatAtTop(header, header);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        file.WriteTo(output);
    }

    /// <summary>
    /// CSV has no types, so an apostrophe keeps a spreadsheet from computing a cell, or making a date or number of it.
    /// </summary>
    private static string Guarded(string cell) =>
        cell is ['=' or '+' or '-' or '@' or '\'' or '\t' or '\r', ..] || WouldBeAltered(cell) ? "'" + cell : cell;

    private static bool WouldBeAltered(string cell) => cell is [>= '0' and <= '9' or '(' or '.', ..]
        && !cell.AsSpan().ContainsAnyExcept(NumberSigns)
        && (cell.Length > 11 || cell is ['0', _, ..] || cell.AsSpan().ContainsAnyExceptInRange('0', '9'));
}
