using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace OntologyHub.Vocabularies.Importing.Tables;

/// <summary>The indents of an XLSX file's cells, which draw an outline and which the streaming reader does not give.</summary>
internal sealed partial class CellIndents
{
    private readonly Dictionary<(string Sheet, int Row, int Column), int> _levels = [];

    public CellIndents(byte[] workbook)
    {
        if (!HasIndentedStyle(workbook))
        {
            return;
        }

        using var book = new XLWorkbook(new MemoryStream(workbook));
        foreach (var cell in book.Worksheets.SelectMany(sheet => sheet.CellsUsed()))
        {
            if (cell.Style.Alignment.Indent is > 0 and var level)
            {
                _levels[(cell.Worksheet.Name, cell.Address.RowNumber, cell.Address.ColumnNumber - 1)] = level;
            }
        }
    }

    /// <summary>The spaces that would show the same.</summary>
    public string Of(string sheet, int row, int column) => new(' ', 2 * _levels.GetValueOrDefault((sheet, row, column)));

    /// <summary>Loading a whole workbook is slow, and most have no need of it.</summary>
    private static bool HasIndentedStyle(byte[] workbook)
    {
        using var archive = workbook is [(byte)'P', ..] ? new ZipArchive(new MemoryStream(workbook)) : null;
        using var styles = archive?.GetEntry("xl/styles.xml") is { } entry ? new StreamReader(entry.Open()) : null;
        return styles is not null && Indent().IsMatch(styles.ReadToEnd());
    }

    [GeneratedRegex(" indent=\"[1-9]", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Indent();
}
