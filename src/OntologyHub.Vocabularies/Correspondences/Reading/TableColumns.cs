using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Works out what each column of a table holds: by its header where that is clear, and else by its cells.</summary>
internal sealed partial class TableColumns
{
    private const int Sample = 300, HeadingRows = 30;

    /// <summary>The beginnings of the words by which a header is known.</summary>
    private static readonly (TableField Field, string[] Starts)[] Headers =
    [
        (TableField.Weight, ["вес", "weight", "count", "частот", "frequency"]),
        (TableField.Confidence, ["уверен", "confidence", "relevance"]),
        (TableField.Note, ["примеч", "коммент", "note", "comment", "remark"]),
        (TableField.Method, ["метод", "способ", "method"]),
        (TableField.Author, ["автор", "исполнител", "author", "creator"]),
        (TableField.Date, ["дата", "date", "created"]),
        (TableField.Version, ["верси", "version"]),
        (TableField.Type,
            ["связь", "связи", "тип", "вид", "отношен", "помет", "характер", "type", "relation", "predicate", "match"]),
    ];

    private static readonly string[] NameWords = ["назван", "наимен", "name", "label", "caption", "title"];
    private static readonly string[] CodeWords = ["код", "индекс", "шифр", "рубрик", "code", "notation", "id", "uri", "iri"];
    private static readonly string[] FromWords = ["from", "source", "subject", "исходн", "src"];
    private static readonly string[] ToWords = ["to", "target", "object", "сопостав", "целев", "tgt"];

    private readonly Grid _grid;
    private readonly SideReader[] _sides;
    private readonly string[][] _schemeNames;

    public TableColumns(Grid grid, TableDraft draft, SideReader source, SideReader target)
    {
        (_grid, _sides) = (grid, [source, target]);
        _schemeNames = Array.ConvertAll(_sides, side => TableWording.NamesOf(draft.Pair.Snapshot, side.Codes.Tree.Scheme)
            .Select(name => string.Join(' ', WordsOf(name.Lexical))).ToArray());
        Header = FindHeader();
        Body = Header is null
            ? [.. grid.Rows.SkipWhile(row => !row.Cells.Any(IsCodeCell) || row.Filled < 2)]
            : grid.Rows[(grid.Rows.IndexOf(Header) + 1)..];
        Body.RemoveAll(
            row => row.Filled > 1 && !row.Cells.Any(IsCodeCell) && row.Cells.All(cell => cell.Trim() == "" || IsHeading(cell)));
        Body = draft.Options.Columns is null ? Body.ConvertAll(row => WithinHeader(row, draft)) : Body;
        Fields = draft.Options.Columns is { } given ? [.. given] : Guess();
    }

    public static string Names { get; } = string.Join(", ", Enum.GetValues<TableField>().Skip(1).Select(NameOf));

    public Row? Header { get; }

    public List<Row> Body { get; }

    public TableField[] Fields { get; }

    /// <summary>The headers name the two schemes the other way round.</summary>
    public bool IsTurned { get; private set; }

    public bool IsRecognised => Fields.Any(each => each is TableField.From or TableField.FromName)
        && Fields.Any(each => each is TableField.To or TableField.ToName);

    public static string NameOf(TableField field) =>
        field == TableField.Skipped ? "-" : string.Join('-', WordsOf(field.ToString()));

    /// <summary>The field that a word of a heading introduces, as «Дата» does.</summary>
    public static TableField FieldOf(string header) => Array.Find(Headers, each => Has(WordsOf(header), each.Starts)).Field;

    public static TableField Parse(string name) => Enum.GetValues<TableField>().Cast<TableField?>()
        .FirstOrDefault(field => NameOf(field!.Value).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new VocabularyException($"A column cannot hold \"{name}\". Use {Names}, or - to leave it out.");

    private static string[] WordsOf(string header) => [.. Word().Matches(header).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>A short word must be whole: "total" is not "to", nor «вестник» «вес».</summary>
    private static bool Has(string[] words, string[] starts) => words.Any(word => starts.Any(start =>
        start.Length < 5 ? word == start || word == start + "s" : word.StartsWith(start, StringComparison.Ordinal)));

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+", RegexOptions.None, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Word();

    private bool IsHeading(string cell) => cell.Length < 80 && WordsOf(cell) is var words
        && (FieldOf(cell) != TableField.Skipped || SchemeIn(words) is not null
            || Has(words, [.. NameWords, .. CodeWords, .. FromWords, .. ToWords]));

    /// <summary>Of the rows above the first pair of codes, that with the most known words, and of those the lowest.</summary>
    private Row? FindHeader() => _grid.Rows.Take(HeadingRows)
        .TakeWhile(row => row.Cells.Count(IsCodeCell) < 2 && !row.Cells.Any(cell => cell.Length > 2 && IsType(cell)))
        .Where(row => row.Filled > 1 && !row.Cells.Any(IsCodeCell))
        .Reverse()
        .MaxBy(row => row.Cells.Count(IsHeading) is > 1 and var known ? known : 0);

    private bool IsType(string cell) => TypeWords.Read(cell) is not null && !IsHeading(cell);

    /// <summary>A header such as code1 or «ГРНТИ-2020» has a digit too.</summary>
    private bool IsCodeCell(string cell) =>
        _sides.Any(side => side.Cells.BeginsWithCode(cell)) && !(IsHeading(cell.Split(' ')[0]) && !CodeFinder.IsIri(cell));

    /// <summary>0 for the source scheme and 1 for the target. Of two names that a header has, the longer counts.</summary>
    private int? SchemeIn(string[] words)
    {
        var text = $" {string.Join(' ', words)} ";
        var lengths = Array.ConvertAll(_schemeNames, names =>
            names.Where(name => text.Contains($" {name} ", StringComparison.Ordinal)).Select(name => name.Length)
                .DefaultIfEmpty().Max());
        return lengths[0] == lengths[1] ? null : lengths[0] > lengths[1] ? 0 : 1;
    }

    private double Share(int column, Func<string, bool> fits)
    {
        var cells = Body.Take(Sample).Select(row => row[column]).Where(cell => cell.Length > 0).ToList();
        return cells.Count == 0 ? 0 : (double)cells.Count(fits) / cells.Count;
    }

    private TableField[] Guess()
    {
        var all = Enumerable.Range(0, Body.Append(Header).Max(row => row?.Width ?? 0)).ToList();
        var words = all.ConvertAll(column => WordsOf(Header?[column] ?? ""));
        var fields = all.Select(column => FieldOf(Header?[column] ?? "")).ToArray();
        var free = all.FindAll(column => fields[column] == TableField.Skipped && !Has(words[column], ["scheme", "схема"])
            && !IsCounter(column) && (Header?[column].Length > 0 || Share(column, _ => true) > 0));
        if (!fields.Contains(TableField.Type)
            && free.FindIndex(column => Share(column, cell => TypeWords.ReadAll(cell) is not null) >= 0.6) is >= 0 and var at)
        {
            fields[free[at]] = TableField.Type;
            free.RemoveAt(at);
        }

        // "Source" alone may say where a row came from, so it names a side only if another header names the other.
        int? Said(int column) => Has(words[column], FromWords) ? 0 : Has(words[column], ToWords) ? 1 : null;
        var hasBoth = free.Select(Said).OfType<int>().Distinct().Count() == 2;
        int? SideOf(int column) => (hasBoth ? Said(column) : null) ?? SchemeIn(words[column]);
        var codes = free.FindAll(column => Share(column, IsCodeCell) >= 0.5 || (!Has(words[column], NameWords)
            && (Has(words[column], CodeWords) || SchemeIn(words[column]) is not null)));
        var (left, right) = PickEnds(codes.Count > 1 ? codes : free, SideOf);
        if (left >= 0 && right >= 0)
        {
            RefuseRivals(codes.FindAll(column => Share(column, cell => IsCodeCell(cell) && !CodeFinder.IsIri(cell)) >= 0.5));
            IsTurned = left > right && !hasBoth;
            (left, right) = IsTurned ? (right, left) : (left, right);
            (fields[left], fields[right]) = (TableField.From, TableField.To);
            PlaceRest(fields, [.. free.Except([left, right])], column => SideOf(column) ^ (IsTurned ? 1 : 0));
        }

        return fields;
    }

    /// <summary>A separator that was typed in the last cell, between two codes, makes a row longer than its header.</summary>
    private Row WithinHeader(Row row, TableDraft draft)
    {
        if (_grid.Separator is null || Header is not { Cells.Length: var width } || row.Width <= width)
        {
            return row;
        }

        var last = row.Cells[(width - 1)..row.Width];
        var areCodes = last.All(cell => IsCodeCell(cell.Trim())) && FieldOf(Header[width - 1]) == TableField.Skipped;
        draft.Understood.Add(
            $"{new Place(_grid.Name, "row", row.Number)}: It is longer than the header, so its last cells are taken as one.");
        return row with { Cells = [.. row.Cells[..(width - 1)], string.Join(areCodes ? ";" : $"{_grid.Separator}", last)] };
    }

    /// <summary>Two tables side by side, or a second column of targets, would give false pairs or lose true ones.</summary>
    private void RefuseRivals(List<int> codes)
    {
        var rivals = codes.GroupBy(column => SchemeIn(WordsOf(Header?[column] ?? "")))
            .FirstOrDefault(side => side.Key is not null && side.Skip(1).Any());
        if (rivals is not null)
        {
            throw new VocabularyException(
                $"{_grid.Name}: The columns {string.Join(" and ", rivals.Select(column => column + 1))} both have codes of "
                + $"{_sides[rivals.Key!.Value].Codes.Tree.Scheme.Id}. Import one at a time with --columns, as in from,-,to.");
        }
    }

    /// <summary>The rows' numbers.</summary>
    private bool IsCounter(int column) => Header?[column] is "№" or "№ п/п" or "#" or "N" or "No" or "No."
        || (column == 0 && Header is null && Body.Count > 2 && Body.TrueForAll(row => row.Filled > 2)
            && Body.Take(Sample).Index().All(each => each.Item[0].TrimEnd('.') == $"{each.Index + 1}"));

    /// <summary>By the headers, then by which scheme has the codes, then by position.</summary>
    private (int Left, int Right) PickEnds(List<int> columns, Func<int, int?> sideOf)
    {
        int Pick(int side, int taken) => columns.Where(column => column != taken && sideOf(column) != 1 - side)
            .OrderByDescending(column => sideOf(column) == side)
            .ThenByDescending(
                column => (side == 1 || columns.Count > 2) && column > taken && column != columns[side == 0 ? ^1 : 0]
                && Share(column, cell => _sides[side].Holds(new Side(cell))) >= 0.5)
            .ThenBy(column => side == 1 && Share(column, cell => cell.All(char.IsAsciiDigit)) == 1 && column != columns[^1])
            .DefaultIfEmpty(-1).First();
        var left = Pick(0, -1);
        return (left, Pick(1, left));
    }

    private void PlaceRest(TableField[] fields, List<int> rest, Func<int, int?> sideOf)
    {
        var (left, right) = (Array.IndexOf(fields, TableField.From), Array.IndexOf(fields, TableField.To));
        foreach (var column in rest)
        {
            var (words, isNumber) = (WordsOf(Header?[column] ?? ""), Share(column, cell => cell.All(char.IsAsciiDigit)) >= 0.9);
            var side = sideOf(column) ?? (column == left + 1 ? 0 : column == right + 1 ? 1 : null);
            var isName = side is not null && Share(column, IsCodeCell) < 0.5
                && (Has(words, NameWords) || Share(side == 0 ? left : right, IsCodeCell) >= 0.5);
            var field = isNumber ? words.Length == 0 ? TableField.Weight : TableField.Skipped
                : isName ? side == 0 ? TableField.FromName : TableField.ToName
                : words.Length == 0 && column > right ? TableField.Note
                : TableField.Skipped;
            fields[column] = fields.Contains(field) ? TableField.Skipped : field;
        }
    }
}
