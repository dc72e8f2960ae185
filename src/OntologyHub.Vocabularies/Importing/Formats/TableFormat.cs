using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Importing.Formats;

internal static class TableFormat
{
    public static bool Fits(SourceFile file, Draft draft) => !file.Head.StartsWith('<')
        && (draft.Options is { Separator: not null } or { Columns: not null }
            || DelimitedText.SeparatorOf(file, draft.Rule) is not null
            || (file.Extension is "csv" or "tsv" && file.Head.Split('\n', '\r')[0] is var first
                && (first.StartsWith('"') || Column.IsHeader(new Row(1, [first])))));

    public static void ReadText(SourceFile file, Draft draft)
    {
        var separator = draft.Options.Separator ?? DelimitedText.SeparatorOf(file, draft.Rule) ?? '\t';
        draft.Understood.Add($"{file.Name}: The separator is {(separator == '\t' ? "a tab" : $"\"{separator}\"")}.");
        Read(DelimitedText.Read(file, separator), file, draft);
    }

    public static void ReadWorkbook(SourceFile file, Draft draft)
    {
        var sheets = Workbook.Read(file);
        var grids = sheets
            .Where(sheet => draft.Options.Sheet?.Equals(sheet.Sheet, StringComparison.OrdinalIgnoreCase) != false)
            .Select(sheet => new Grid(sheets.Count > 1 ? $"{file.Name}, sheet {Tidy.Quote(sheet.Sheet)}" : file.Name, sheet.Rows))
            .ToList();
        if (grids.Count == 0 && sheets.Count > 0)
        {
            throw file.Error(
                $"There is no sheet \"{draft.Options.Sheet}\". It has {Tidy.Some(sheets.Select(sheet => sheet.Sheet))}.");
        }

        var tables = grids.Count > 1 ? grids.FindAll(grid => new TableLayout(grid, draft).IsRecognised) : grids;
        tables = tables.Count > 0 ? tables : [.. grids.OrderByDescending(grid => grid.Rows.Count).Take(1)];
        tables.ForEach(grid => Read(grid, file, draft));
        foreach (var other in grids.Except(tables))
        {
            draft.Problems.Add(
                $"{other.Name}: This is no table of codes and names, so it is not imported. If it is, give --sheet.");
        }
    }

    private static void Read(Grid grid, SourceFile file, Draft draft)
    {
        var layout = new TableLayout(grid, draft);
        if (draft.Options.Columns is null && IsOutline(layout, draft))
        {
            ListFormat.Read(layout.Body.ConvertAll(row => LineOf(row, grid)), file, draft);
            return;
        }

        draft.Options.OnTable?.Invoke(grid, layout);
        new TableReader(grid, layout, draft).Read(file);
    }

    private static ListFormat.Line LineOf(Row row, Grid grid)
    {
        var column = Array.FindIndex(row.Cells, cell => cell.Trim() != "");
        var text = string.Join(' ', row.Cells.Select(Tidy.Text)).Trim();
        return new(new Place(grid.Name, "row", row.Number), text, (100 * column) + Outline.Indentation(row.Cells[column]));
    }

    /// <summary>A list that was pasted into a sheet: one text a row, or a code and its name, moved right to show depth.</summary>
    private static bool IsOutline(TableLayout layout, Draft draft) => layout.Columns.Length == 1 || (layout.Header is null
        && layout.Body.Exists(row => row[0].Length == 0)
        && layout.Body.TrueForAll(row => row.Filled == 1 || (row.Filled == 2 && Codes.Fits(row[row.Width - 2], draft.Rule)))
        && layout.Body.Select(row => row.Width).Distinct().Count() > 1);
}
