using System.Globalization;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Tables;

/// <summary>Turns the rows of a table into entries.</summary>
internal sealed class TableReader(Grid grid, TableLayout layout, Draft draft)
{
    private readonly Column[] _columns = layout.Columns;

    public void Read(SourceFile file)
    {
        if (!layout.Find(ColumnRole.Name).Any() && !(draft.Options.Merge && layout.Find(ColumnRole.Code).Any()))
        {
            throw new VocabularyException(layout.Body.Count == 0
                ? $"{grid.Name}: The table has no rows of data."
                : $"{grid.Name}: No column holds names. Say what the columns are, as in --columns code,name.");
        }

        layout.SetLanguages(file);
        Describe();
        var levels = Levels();
        if (levels.Count > 1)
        {
            draft.Understood.Add($"{grid.Name}: Each row is a path through {levels.Count} levels.");
            ReadPaths(levels);
        }
        else
        {
            ReadRows();
        }
    }

    private void Describe()
    {
        string Title(int column) =>
            _columns[column].Header is { Length: > 0 } header ? Tidy.Quote(header) : $"column {column + 1}";
        var read = Enumerable.Range(0, _columns.Length)
            .Where(column => _columns[column].Role is not (ColumnRole.Skipped or ColumnRole.Unknown));
        draft.Understood.Add($"{grid.Name}: {Tidy.Count(layout.Body.Count, "row")}"
            + (layout.Header is { } row ? $" under the header in row {row.Number}" : " with no header")
            + $": {string.Join(", ", read.Select(column => $"{Title(column)} is {_columns[column]}"))}.");
        if (layout.Titles.Count > 0)
        {
            var titles = layout.Titles.Select(title => Tidy.Quote(Tidy.Text(string.Join(' ', title.Cells))));
            draft.Understood.Add($"{grid.Name}: The title above the table is passed over: {Tidy.Some(titles)}.");
        }

        foreach (var column in layout.Find(ColumnRole.Unknown).Where(column => layout.Body.Exists(row => row[column].Length > 0)))
        {
            draft.Problems.Add(
                $"{grid.Name}: It is unclear what {Title(column)} holds, so it is not imported. Say with --columns.");
        }
    }

    /// <summary>The columns of each level. A level ends where a role comes again.</summary>
    private List<List<int>> Levels()
    {
        List<List<int>> levels = [[]];
        foreach (var column in Enumerable.Range(0, _columns.Length)
            .Where(column => _columns[column].Role is ColumnRole.Code or ColumnRole.Name))
        {
            if (levels[^1].Exists(other => _columns[other].Role == _columns[column].Role
                && (_columns[column].Role == ColumnRole.Code || _columns[other].Language == _columns[column].Language)))
            {
                levels.Add([]);
            }

            levels[^1].Add(column);
        }

        var named = levels.FindAll(level => level.Exists(column => _columns[column].Role == ColumnRole.Name));
        if (named.Count < levels.Count && levels.Count > 1)
        {
            throw new VocabularyException(
                $"{grid.Name}: There are more columns of codes than of names, so it is unclear which is "
                + "the row's own. Say what the columns are, as in --columns parent,code,name.");
        }

        // A single code belongs to the row, wherever its column stands.
        return layout.Find(ColumnRole.Code).Count() == 1
            ? levels.ConvertAll(level => level.Except(layout.Find(ColumnRole.Code)).ToList())
            : levels;
    }

    private Entry NewEntry(Row row, IEnumerable<int> columns)
    {
        var entry = new Entry(new Place(grid.Name, "row", row.Number));
        Fill(entry, row, columns);
        return entry;
    }

    private void Fill(Entry entry, Row row, IEnumerable<int> columns)
    {
        var takesParents = draft.Options.Allows(ParentSource.Column);
        foreach (var column in columns.Where(column => takesParents || _columns[column].Role != ColumnRole.Parent))
        {
            entry.Fill(_columns[column], row[column], draft);
        }
    }

    /// <summary>
    /// Cells beyond the last column are the rest of a text with a separator in it, if that column is one of texts.
    /// </summary>
    private Row Mended(Row row)
    {
        var (last, place) = (_columns.Length - 1, new Place(grid.Name, "row", row.Number));
        if (row.Cells.Length <= _columns.Length || row.Width <= _columns.Length)
        {
            return row;
        }

        if (grid.Separator is { } separator && _columns[last].Property is not null)
        {
            draft.Understood.Add($"{place}: A separator in the last cell is taken as a part of its text.");
            return row with { Cells = [.. row.Cells[..last], string.Join(separator, row.Cells[last..row.Width])] };
        }

        draft.Problems.Add($"{place}: The row has more cells than the table has columns. The last are not imported: "
            + $"{Tidy.Quote(string.Join(", ", row.Cells[_columns.Length..row.Width]))}. Put a text with a separator in quotes.");
        return row;
    }

    private void ReadRows()
    {
        int[] all = [.. Enumerable.Range(0, _columns.Length)];
        var (level, name) = (layout.Find(ColumnRole.Level).FirstOrDefault(-1), layout.Find(ColumnRole.Name).FirstOrDefault());
        var hasParents = layout.Find(ColumnRole.Parent).Any() && draft.Options.Allows(ParentSource.Column);
        var isCoded = layout.Find(ColumnRole.Code).FirstOrDefault(-1) is >= 0 and var code
            && 2 * layout.Body.Count(row => row[code].Length > 0) > layout.Body.Count;
        var entries = new List<(Entry Entry, int Depth)>();
        foreach (var row in layout.Body.Select(Mended))
        {
            var entry = NewEntry(row, all);
            var depth = level < 0 ? Outline.Indentation(row.Cells.ElementAtOrDefault(name) ?? "")
                : int.TryParse(row[level], CultureInfo.InvariantCulture, out var stated) ? stated
                : -1;
            if (depth < 0
                || (entry is { Code: null, Iri: null } && (entry.Name is null || (isCoded && level < 0 && !hasParents))))
            {
                var lack = depth < 0 ? "no level" : isCoded ? "no code" : "no name";
                draft.LeaveOut(entry.Place, $"The row {Tidy.Quote(Tidy.Text(string.Join(' ', row.Cells)))} has {lack}.");
                continue;
            }

            entry.IsPlaced = hasParents;
            entries.Add((entry, depth));
        }

        draft.Entries.AddRange(entries.Select(entry => entry.Entry));
        var source = hasParents ? ParentSource.Column : level >= 0 ? ParentSource.Level : ParentSource.Indentation;

        // Where there are codes, a space before a name is more often a slip than an outline.
        var isStated = source != ParentSource.Indentation || !isCoded || draft.Options.Parents == source;
        if (hasParents || (isStated && draft.Options.Allows(source) && IsInTreeOrder(entries) && Outline.Nest(entries)))
        {
            var origin = hasParents ? "the parent column" : level >= 0 ? "the levels" : "indentation";
            draft.Understood.Add($"{grid.Name}: Parents come from {origin}.");
        }
        else if (draft.Options.Parents is ParentSource.Column or ParentSource.Level or ParentSource.Indentation)
        {
            throw new VocabularyException(
                $"{grid.Name}: The table gives no parents in the way that --parents names. Check --columns.");
        }
    }

    /// <summary>Levels tell nothing of parents in a table that lists one level after another.</summary>
    private bool IsInTreeOrder(List<(Entry Entry, int Depth)> entries) => draft.Options.Parents != ParentSource.Auto
        || entries.Count < 2 || entries[0].Depth < entries[1].Depth || entries.TrueForAll(entry => entry.Entry.Code is null)
        || entries.Zip(entries.Skip(1)).Any(pair => pair.Second.Depth < pair.First.Depth);

    /// <summary>A level that a row leaves empty before a filled one is that of the row above.</summary>
    private void ReadPaths(List<List<int>> levels)
    {
        var others = Enumerable.Range(0, _columns.Length).Except(levels.SelectMany(level => level)).ToList();
        var path = new (Entry? Entry, string Cells)[levels.Count];
        foreach (var row in layout.Body.Select(Mended))
        {
            string[] cells = [.. levels.Select(level => string.Join('\t', level.Select(column => row[column])).Trim())];
            var deepest = Array.FindLastIndex(cells, cell => cell.Length > 0);
            Entry? above = null;
            for (var level = 0; level <= deepest; level++)
            {
                if (cells[level].Length > 0 && (cells[level] != path[level].Cells || level == deepest))
                {
                    var entry = NewEntry(row, levels[level]);
                    var isStated = draft.Options.Allows(ParentSource.Level);
                    (entry.Parent, entry.IsPlaced) = (isStated ? above : null, isStated);
                    entry.IsGroup = level < deepest && entry.Code is null && draft.Rule.FixesHierarchy;
                    Array.Clear(path, level, path.Length - level);
                    path[level] = (entry, cells[level]);
                    draft.Entries.Add(entry);
                }

                above = path[level].Entry ?? above;
            }

            if (above is null)
            {
                draft.LeaveOut(new Place(grid.Name, "row", row.Number), "The row has no name.");
                continue;
            }

            Fill(above, row, others);
        }
    }
}
