using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Reads the rows of a table whose columns are known.</summary>
internal sealed class GridReader(Grid grid, TableColumns columns, TableDraft draft)
{
    private readonly TableField[] _fields = columns.Fields;

    /// <param name="unit">What the file calls a row.</param>
    public void Read(string unit)
    {
        Explain();
        ReadHeading();
        var source = new Side("");
        foreach (var row in columns.Body.Where(row => !IsHeaderAgain(row)).Select(Unshifted))
        {
            string Cell(TableField field) => Array.IndexOf(_fields, field) is >= 0 and var at ? row[at] : "";
            var own = new Side(Cell(TableField.From), Cell(TableField.FromName));
            var target = new Side(Cell(TableField.To), Cell(TableField.ToName));

            // A row with no source, or with a ditto mark, goes on with the source above it.
            source = own.IsEmpty || own.Text is "\"" or "-\"-" or "〃" or "-//-" or "то же" or "То же" ? source : own;
            draft.Lines.Add(new TableLine(new Place(grid.Name, unit, row.Number), source, Cell(TableField.Type), target)
            {
                IsTurned = columns.IsTurned,
                IsContinuation = !ReferenceEquals(source, own),
                Fields = _fields.Distinct().Where(field => field is TableField.Weight or >= TableField.Note && Cell(field) != "")
                    .ToDictionary(field => field, field => Tidy.Text(Cell(field))),
            });
        }
    }

    private bool IsHeaderAgain(Row row) =>
        columns.Header is { } header && row[0] == header[0] && row[1] == header[1] && row[0] + row[1] != "";

    /// <summary>A row under a merged cell, when it is copied as text, begins with its type.</summary>
    private Row Unshifted(Row row) => Array.IndexOf(_fields, TableField.Type) is > 0 and var at
        && row[0].Length > 2 && TypeWords.Read(row[0]) is not null && (row[at] == "" || TypeWords.Read(row[at]) is null)
        ? row with { Cells = [.. Enumerable.Repeat("", at), .. row.Cells] }
        : row;

    private void Explain()
    {
        draft.Understood.Add(
            $"{grid.Name}: The columns are taken to be {string.Join(',', _fields.Select(TableColumns.NameOf))}.");
        if (columns.IsTurned)
        {
            draft.Understood.Add(
                $"{grid.Name}: The table runs from {draft.Pair.To.Scheme.Id} to {draft.Pair.From.Scheme.Id}, "
                + "so it is turned round.");
        }

        var unused = Enumerable.Range(0, columns.Body.Select(row => row.Width).DefaultIfEmpty().Max())
            .Where(at => _fields.ElementAtOrDefault(at) == TableField.Skipped && columns.Body.Exists(row => row[at] != ""))
            .Select(at => columns.Header?[at] is { Length: > 0 } header ? Tidy.Quote(header) : $"{at + 1}").ToList();
        if (unused.Count > 0 && draft.Options.Columns is null)
        {
            draft.Understood.Add($"{grid.Name}: These columns are not imported: {Tidy.Some(unused)}. --columns can name them.");
        }
    }

    /// <summary>Lines above the header such as «Исполнитель: …».</summary>
    private void ReadHeading()
    {
        var said = grid.Rows.TakeWhile(row => row != columns.Header && row != columns.Body.FirstOrDefault())
            .Select(row => Tidy.Text(string.Join(' ', row.Cells)).Split(':', 2, StringSplitOptions.TrimEntries))
            .Where(parts => parts is [{ Length: < 40 }, { Length: > 0 }])
            .ToLookup(parts => TableColumns.FieldOf(parts[0]), parts => parts[1]);
        draft.Origin = draft.Origin.Or(new Origin(
            said[TableField.Method].Select(Methods.Find).FirstOrDefault(),
            said[TableField.Author].FirstOrDefault(),
            said[TableField.Date].Select(Dates.Read).FirstOrDefault(),
            said[TableField.Version].FirstOrDefault()));
    }
}
