using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Tables;

/// <summary>Which rows of a table are its data, and what each column holds.</summary>
internal sealed class TableLayout
{
    private const int MostTitleRows = 30;
    private const int SampleRows = 2000;

    private readonly Grid _grid;
    private readonly Draft _draft;

    public TableLayout(Grid grid, Draft draft)
    {
        (_grid, _draft) = (grid, draft);
        var (start, header) = FindStart();
        (Titles, Header) = (grid.Rows[..start], header);
        Body = [.. grid.Rows.Skip(start + (header is null ? 0 : 1)).Where(row => header?.Cells.SequenceEqual(row.Cells) != true)];
        var captions = header?.Cells[..header.Width];
        if (header is not null && Body is [var second, _, ..] && NamesLanguages(header, second))
        {
            captions = Joined(header, second);
            Body.RemoveAt(0);
        }

        if (Body is [_, .., var last] && IsTotal(last))
        {
            draft.Understood.Add($"{grid.Name}: The total in row {last.Number} is passed over.");
            Body.Remove(last);
        }

        var named = draft.Options.Columns ?? captions ?? [];
        var width = named.Count > 0 ? Math.Max(named.Count, UsualWidth()) : WidthWithoutHeader();
        Columns = [.. Enumerable.Range(0, width).Select(column => Column.Named(named.ElementAtOrDefault(column) ?? ""))];
        if (draft.Options.Columns is null)
        {
            Complete();
        }
        else if (Columns.Take(named.Count).FirstOrDefault(column => column.Role == ColumnRole.Unknown) is { } unknown)
        {
            throw new VocabularyException($"--columns has \"{unknown.Header}\". Use {Column.RoleNames}, or - to leave one out.");
        }

        SettleIdentifiers();
    }

    public List<Row> Titles { get; }

    public Row? Header { get; }

    public List<Row> Body { get; }

    public Column[] Columns { get; }

    /// <summary>Whether anything but guesswork says that this is a table of a scheme.</summary>
    public bool IsRecognised => Find(ColumnRole.Name).Any() && (Header is not null || Find(ColumnRole.Code).Any());

    public IEnumerable<int> Find(ColumnRole role) =>
        Enumerable.Range(0, Columns.Length).Where(column => Columns[column].Role == role);

    /// <summary>Gives each column of texts a language. Those of one script share the file's.</summary>
    public void SetLanguages(SourceFile file)
    {
        var open = Enumerable.Range(0, Columns.Length).Where(i => Columns[i] is { Language: null, Property: not null }).ToList();
        var names = open.Where(column => Columns[column].Role == ColumnRole.Name).ToList();
        var fileName = Path.GetFileName(file.Name);
        var guesses = names.ToDictionary(column => column, column => Languages.Guess(Values(column), fileName));
        var differs = guesses.Values.OfType<string>().Distinct().Count() > 1;
        var main = names.Count == 0 || differs ? names.Take(1) : names;
        var common = names.Count == 0
            ? file.StatedLanguage ?? Columns.FirstOrDefault(column => column.Role == ColumnRole.Name)?.Language
            : Languages.Of(file, main.SelectMany(Values), _draft);
        foreach (var column in open)
        {
            var isOther = differs && guesses.TryGetValue(column, out var guess) && guess != guesses[names[0]];
            Columns[column] = Columns[column] with { Language = isOther ? guesses[column] : common };
        }
    }

    /// <summary>A header's second row, as «на русском» and «на английском» under one merged cell.</summary>
    private static bool NamesLanguages(Row header, Row below) => below.Filled > 1
        && below.Cells.All(cell => cell.Trim() == "" || Column.Named(cell) is { Role: ColumnRole.Name, Language: not null })
        && Enumerable.Range(0, below.Width).Any(column => header[column] == "" && below[column] != "");

    private static string[] Joined(Row header, Row below) =>
    [
        .. Enumerable.Range(0, Math.Max(header.Width, below.Width)).Select(column => below[column] == ""
            ? header[column]
            : $"{header.Cells.Take(column + 1).LastOrDefault(cell => cell.Trim() != "")} {below[column]}"),
    ];

    private static bool IsTotal(Row row) =>
        row.Cells.Select(cell => cell.Trim(' ', ':')).Where(cell => cell != "").ToList() is [var word, .. var numbers]
        && word.ToLowerInvariant() is "итого" or "всего" or "total" or "барлығы"
        && numbers.Count > 0
        && numbers.TrueForAll(number => number.All(char.IsAsciiDigit));

    private IEnumerable<string> Values(int column) =>
        Body.Select(row => row[column]).Where(cell => cell.Length > 0).Take(SampleRows);

    private double Share(int column, Func<string, bool> test) =>
        Values(column).Select(cell => test(cell) ? 1.0 : 0).DefaultIfEmpty().Average();

    private bool HoldsCodes(int column) => Share(column, cell => Codes.Fits(cell, _draft.Rule)) >= 0.7;

    private int UsualWidth() => Body.CountBy(row => row.Width).DefaultIfEmpty().MaxBy(width => width.Value).Key;

    /// <summary>In text, a few rows that are wider than the rest have a separator in a name.</summary>
    private int WidthWithoutHeader() => _grid.Separator is null || Body.Count == 0
        ? Body.Select(row => row.Width).DefaultIfEmpty().Max()
        : Body.CountBy(row => row.Cells.Length).MaxBy(width => width.Value).Key;

    private (int Start, Row? Header) FindStart()
    {
        var (rows, stated) = (_grid.Rows, _draft.Options.HeaderRow);
        if (stated > 0)
        {
            return rows.FindIndex(row => row.Number == stated) is >= 0 and var at
                ? (at, rows[at])
                : throw new VocabularyException($"{_grid.Name}: Row {stated} is empty, so it cannot be the header.");
        }

        var top = rows.Take(MostTitleRows).ToList();
        var firstCoded = top.FindIndex(row => row.Filled > 1 && !Column.IsHeader(row)
            && Codes.Fits(row.Cells.First(cell => cell.Trim() != "").Trim(), _draft.Rule));
        var isWide = 2 * rows.Count(row => row.Filled > 1) >= rows.Count;
        var headers = top.Take(firstCoded < 0 ? 5 : firstCoded).Where(row => Column.IsHeader(row) && (row.Filled > 1 || !isWide));
        if (stated is null && headers.MaxBy(row => row.Filled) is { } header)
        {
            return (top.IndexOf(header), header);
        }

        // Headers in words that we do not know: a row with no code, just above those that have one.
        var start = isWide ? top.FindIndex(row => row.Filled > 1 || Codes.Fits(row[0], _draft.Rule)) : 0;
        var isUnknown = stated is null && firstCoded > 0 && top[firstCoded - 1] is { Filled: > 1 } above
            && !above.Cells.Any(cell => Codes.Fits(cell.Trim(), _draft.Rule));
        return isUnknown ? (firstCoded - 1, top[firstCoded - 1]) : (Math.Max(0, start), null);
    }

    private void Set(int column, ColumnRole role) => Columns[column] = Columns[column] with { Role = role };

    /// <summary>Goes by the cells where the headers say nothing, or say what the cells contradict.</summary>
    private void Complete()
    {
        foreach (var column in Enumerable.Range(0, Columns.Length))
        {
            Set(column, Columns[column].Role switch
            {
                _ when !Values(column).Any() => ColumnRole.Skipped,
                ColumnRole.Level when Share(column, cell => cell.Length <= 2 && cell.All(char.IsAsciiDigit)) < 0.7 =>
                    ColumnRole.Unknown,
                ColumnRole.Name when !Find(ColumnRole.Code).Any() && Find(ColumnRole.Name).Count() > 1 && HoldsCodes(column) =>
                    ColumnRole.Code,
                var role => role,
            });
        }

        var coded = Find(ColumnRole.Unknown).Where(HoldsCodes).ToList();
        var texts = Find(ColumnRole.Unknown).Except(coded).Where(column => Share(column, IriReference.IsValid) < 0.5).ToList();
        if (!Find(ColumnRole.Code).Any() && !Find(ColumnRole.Id).Any())
        {
            AssignCodes(coded, texts);
        }

        if (!Find(ColumnRole.Name).Any())
        {
            AssignNames(texts.Count > 0 ? texts : [.. Find(ColumnRole.Note).Take(1)]);
        }
    }

    private void AssignCodes(List<int> coded, List<int> texts)
    {
        if (coded.Count > 1 && coded.TrueForAll(column => texts.Contains(column + 1)) && !Counts(coded[0]) && !IsLevel(coded[0]))
        {
            coded.ForEach(column => Set(column, ColumnRole.Code));
            return;
        }

        var code = coded.OrderBy(Counts).ThenByDescending(column => Values(column).Distinct().Count()).FirstOrDefault(-1);
        var known = code < 0 ? [] : Body.Select(row => row[code]).ToHashSet();
        foreach (var column in coded)
        {
            Set(column, column == code ? ColumnRole.Code
                : Counts(column) ? ColumnRole.Number
                : IsLevel(column) ? ColumnRole.Level
                : Share(column, known.Contains) >= 0.7 ? ColumnRole.Parent
                : ColumnRole.Unknown);
        }
    }

    private bool Counts(int column) => Values(column).Index().All(cell => cell.Item.TrimEnd('.') == $"{cell.Index + 1}");

    private bool IsLevel(int column) => Body.Count > 3 && Body.TrueForAll(row => row[column] is [>= '0' and <= '9'])
        && Body[0][column] is "0" or "1"
        && Body.Zip(Body.Skip(1)).All(pair => pair.Second[column][0] <= pair.First[column][0] + 1)
        && Body.Zip(Body.Skip(1)).Any(pair => pair.Second[column][0] < pair.First[column][0]);

    /// <summary>More columns of text are the levels of a path if each repeats or leaves gaps, or else other languages.</summary>
    private void AssignNames(List<int> texts)
    {
        var isPath = Find(ColumnRole.Code).Count() > 1
            || texts.SkipLast(1).All(column => Values(column).Distinct().Count() < 0.7 * Math.Min(Body.Count, SampleRows));
        foreach (var column in isPath ? texts : texts.DistinctBy(column => Languages.Guess(Values(column))))
        {
            Set(column, ColumnRole.Name);
        }

        if (Header is null && texts.Count > 1 && Find(ColumnRole.Name).Count() == 1
            && Share(texts[1], Values(texts[0]).ToHashSet().Contains) > 0.7)
        {
            Set(texts[1], ColumnRole.Parent);
        }
    }

    private void SettleIdentifiers()
    {
        var numbers = Find(ColumnRole.Number).Where(column => !Counts(column) || Find(ColumnRole.Parent).Any()).ToList();
        if (!Find(ColumnRole.Code).Any())
        {
            (Find(ColumnRole.Id).ToList() is [_, ..] ids ? ids : numbers).ForEach(column => Set(column, ColumnRole.Code));
        }

        // The name of a parent beside its code says nothing more.
        var parents = Find(ColumnRole.Parent).OrderByDescending(HoldsCodes).ToList();
        foreach (var column in parents.Skip(1).Where(column => !HoldsCodes(column)))
        {
            Set(column, ColumnRole.Skipped);
        }
    }
}
