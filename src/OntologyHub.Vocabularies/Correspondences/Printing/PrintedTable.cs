using System.Globalization;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Correspondences.Suggesting;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>One side of a printed line.</summary>
/// <param name="Rubric">Null for a range.</param>
/// <param name="Name">With any mark for sub-rubrics after it.</param>
internal sealed record PrintedEnd(Rubric? Rubric, string Code, string Name);

/// <param name="Continues">It has the source of the line above it.</param>
internal sealed record PrintedLine(PrintedEnd Source, Correspondence Row, PrintedEnd Target, bool Continues);

/// <param name="Name">What XML calls it.</param>
internal sealed record PrintedColumn(string Name, string Header, Func<PrintedLine, string?> Cell);

/// <summary>A table as commands and routes give it.</summary>
internal sealed record TableView(string From, string To, string Title, int Total, IEnumerable<RowView> Correspondences)
{
    public static TableView Of(PrintedTable table) => new(
        table.Pair.From.Scheme.Id,
        table.Pair.To.Scheme.Id,
        table.Title,
        table.Rows.Count,
        table.Rows.Select(row => RowView.Of(row, table.Languages, table.Origin)));
}

/// <summary>Some correspondences of a pair, made ready to be written in any format.</summary>
/// <param name="rows">In the order in which they are to stand.</param>
internal sealed class PrintedTable(SchemePair pair, IReadOnlyList<Correspondence> rows, IReadOnlyList<string> languages)
{
    /// <summary>The codes that the papers give to any table of correspondences.</summary>
    private static readonly (string Scheme, string Russian, string English, string Code)[] OwnCodes =
        [("udc", "УДК", "UDC", "025.44/.47"), ("bbk", "ББК", "BBK", "78.364.11"), ("grnti", "ГРНТИ", "GRNTI", "20.23.15")];

    public SchemePair Pair => pair;

    public IReadOnlyList<Correspondence> Rows => rows;

    public IReadOnlyList<string> Languages => languages;

    public TableWording Words { get; } = TableWording.For(languages);

    /// <summary>The papers' layout: a heading, and ranges of siblings. Without it there is a header and a row for each pair.</summary>
    public bool IsForReading { get; init; }

    /// <summary>What the rows do not say of themselves.</summary>
    public Origin Origin { get; init; } = pair.Main.Origin;

    /// <summary>Whether the rows are the stored table's, which then gives its title.</summary>
    public bool IsStated { get; init; } = true;

    public string Title => (IsStated ? LanguageChoice.Best(pair.Own.Titles, [.. languages, Words.Language])?.Lexical : null) ?? Words.Title(pair);

    /// <summary>The lines under the title.</summary>
    public IEnumerable<(string Name, string Label, string Text)> Heading => new (string Name, string Label, string? Text)[]
    {
        ("method", Words.Say("Метод", "Method"), Origin.Method is { } method ? Methods.NameOf(method, Words.Language) : null),
        ("codes", Words.Say("Индексы", "Codes"), string.Join("; ", OwnCodes.Select(Codes))),
        ("author", Words.Say("Исполнитель", "Author"), Origin.Author),
        ("date", Words.Say("Дата", "Date"), Origin.Date),
        ("version", Words.Say("Версия", "Version"), Origin.Version),
        ("legend", Words.Say("Обозначения", "Legend"), Words.Legend),
    }.Where(line => line.Text is not null).Select(line => (line.Name, line.Label, line.Text!));

    public IReadOnlyList<PrintedLine> Lines => field ??= [.. Runs().SelectMany(run => run.Rows.Select((row, at) =>
        new PrintedLine(SourceOf(run.Sources, row), row, EndOf(row.Target, row.IsReversed ? row : null), at > 0 && SameMark(row, run.Rows[at - 1]))))];

    /// <summary>Those after the note are there only if a row has them.</summary>
    public IReadOnlyList<PrintedColumn> Columns => field ??=
    [
        new("source", Words.ShortName(pair.Snapshot, pair.From.Scheme), line => line.Source.Code),
        new("sourceName", Words.Say("Наименование", "Name"), line => line.Source.Name),
        new("type", Words.Say("Связь", "Type"), line => line.Row.Type.Mark(Words.Language)),
        new("weight", Words.Say("Вес", "Weight"), line => line.Row.Weight?.ToString(CultureInfo.InvariantCulture)),
        new("target", Words.ShortName(pair.Snapshot, pair.To.Scheme), line => line.Target.Code),
        new("targetName", Words.Say("Наименование", "Name"), line => line.Target.Name),
        new("note", Words.Say("Примечание", "Note"), line => line.Row.Note),
        .. new PrintedColumn[]
        {
            new("confidence", Words.Say("Уверенность", "Confidence"), line => line.Row.Confidence?.ToString(CultureInfo.InvariantCulture)),
            new("method", Words.Say("Метод", "Method"), line => OriginOf(line).Method is { } way ? Methods.NameOf(way, Words.Language) : null),
            new("author", Words.Say("Исполнитель", "Author"), line => OriginOf(line).Author),
            new("date", Words.Say("Дата", "Date"), line => OriginOf(line).Date),
            new("version", Words.Say("Версия", "Version"), line => OriginOf(line).Version),
        }.Where(column => Lines.Any(line => column.Cell(line) is not null)),
    ];

    /// <summary>What a pair states, with or without what follows from it. A pair that states nothing has only that.</summary>
    public static PrintedTable ForReading(SchemePair pair, IReadOnlyList<string> languages, bool withDerived = false)
    {
        var stated = pair.Rows.Select(row => row.Ends).ToHashSet();
        var derived = withDerived || stated.Count == 0
            ? OfDerived(pair, languages, [], via: null).Rows
            : [];
        var all = pair.Sorted(pair.Rows.Concat(derived.Where(row => !stated.Contains(row.Ends))));
        return new PrintedTable(pair, all, languages) { IsForReading = true };
    }

    /// <summary>The pair's own table, or failing that whatever is stated between its schemes.</summary>
    public static PrintedTable ForExchange(SchemePair pair, IReadOnlyList<string> languages) =>
        pair.Own.Exists || pair.Rows.Count > 0
            ? new PrintedTable(pair, pair.Sorted(pair.Own.Exists ? pair.Own.Rows : pair.Rows), languages)
            : throw new VocabularyException(
                $"There is no table between {pair.From.Scheme.Id} and {pair.To.Scheme.Id}. \"ontohub list\" shows the tables.", Refusal.NotFound);

    /// <param name="codes">Those of the sources. With none, all are taken.</param>
    public static PrintedTable OfDerived(SchemePair pair, IReadOnlyList<string> languages, IReadOnlyList<string> codes, string? via)
    {
        var translator = new Translator(pair.Snapshot, pair.BaseIri, pair.Cancellation);
        var rows = translator.Derive(pair, Sources(pair, codes), TableWording.For(languages), via is null ? null : translator.Known(via));
        return new PrintedTable(pair, pair.Sorted(rows), languages) { IsStated = false, Origin = Origin.None };
    }

    /// <inheritdoc cref="OfDerived"/>
    public static PrintedTable OfSuggestions(
        SchemePair pair, IReadOnlyList<string> languages, IReadOnlyList<string> codes, int top, bool onlyUnmapped)
    {
        var sources = Sources(pair, codes).Where(source => !onlyUnmapped || !pair.BySource.Contains(source));
        var rows = new Suggester(pair, languages).ForAll([.. sources], top);
        return new PrintedTable(pair, rows, languages) { IsStated = false, Origin = Origin.None };
    }

    /// <summary>The mark for sub-rubrics, if the row has one at that end.</summary>
    public string MarkOf(Correspondence row, bool ofSource) =>
        row.WithSubrubrics && row.IsReversed != ofSource ? Words.Subrubrics(row.SubrubricRange) : "";

    private static IEnumerable<Rubric> Sources(SchemePair pair, IReadOnlyList<string> codes) =>
        codes.Count == 0 ? pair.From.InUse : codes.Select(new CodeFinder(pair.Snapshot, pair.From).Require).Distinct();

    private static bool SameMark(Correspondence one, Correspondence other) =>
        (one.WithSubrubrics && !one.IsReversed, one.IsReversed ? null : one.SubrubricRange)
        == (other.WithSubrubrics && !other.IsReversed, other.IsReversed ? null : other.SubrubricRange);

    private static bool AreAlike(List<Correspondence> ones, List<Correspondence> others) => ones.Count == others.Count
        && ones.Zip(others).All(both => both.First with { Source = both.Second.Source, Iri = both.Second.Iri, PrintedAs = both.Second.PrintedAs } == both.Second);

    private Origin OriginOf(PrintedLine line) => IsForReading ? line.Row.Origin : line.Row.Origin.Or(Origin);

    private string Codes((string Scheme, string Russian, string English, string Code) usual)
    {
        var own = pair.Main.Subjects.Select(Scheme.Named(pair.BaseIri, usual.Scheme).CodeOf).OfType<string>();
        return $"{Words.Say(usual.Russian, usual.English)} {string.Join(", ", own.DefaultIfEmpty(usual.Code))}";
    }

    private PrintedEnd EndOf(Rubric rubric, Correspondence? marked) => new(
        rubric,
        Words.KeyOf(rubric),
        $"{rubric.Name(languages)?.Lexical} {(marked is { WithSubrubrics: true } ? Words.Subrubrics(marked.SubrubricRange) : "")}".Trim());

    private PrintedEnd SourceOf(List<Rubric> sources, Correspondence row)
    {
        if (sources is not [var first, .., var last])
        {
            return EndOf(row.Source, row.IsReversed ? null : row);
        }

        var shared = first.Key.AsSpan(0, first.Key.AsSpan().CommonPrefixLength(last.Key)).LastIndexOfAny('.', '-');
        var ending = shared > 0 && SideReader.LastOf(first.Key, last.Key[shared..]) == last.Key ? last.Key[shared..] : last.Key;
        var under = first.Parents is [var parent, ..] ? Words.RangeOf(parent) : "";
        return new PrintedEnd(null, $"{first} / {ending}", $"{under} {MarkOf(row, ofSource: true)}".Trim());
    }

    /// <summary>Each source with its rows, and consecutive siblings that have the same rows as one.</summary>
    private List<(List<Rubric> Sources, List<Correspondence> Rows)> Runs()
    {
        var runs = new List<(List<Rubric> Sources, List<Correspondence> Rows)>();
        var open = new Dictionary<IReadOnlyList<Rubric>, (int Run, int Place)>();
        var places = new Dictionary<IReadOnlyList<Rubric>, Dictionary<Rubric, int>>();
        foreach (var own in rows.GroupBy(row => row.Source, (source, same) => (Source: source, Rows: same.ToList())))
        {
            pair.Cancellation.ThrowIfCancellationRequested();
            if (!MayBeInRange(own.Source))
            {
                runs.Add(([own.Source], own.Rows));
                continue;
            }

            var siblings = pair.From.Siblings(own.Source);
            var place = (places.GetValueOrDefault(siblings) ?? (places[siblings] = siblings.Index().ToDictionary(each => each.Item, each => each.Index)))[own.Source];
            if (open.TryGetValue(siblings, out var last) && last.Place == place - 1 && AreAlike(runs[last.Run].Rows, own.Rows))
            {
                runs[last.Run].Sources.Add(own.Source);
                open[siblings] = last with { Place = place };
            }
            else
            {
                open[siblings] = (runs.Count, place);
                runs.Add(([own.Source], own.Rows));
            }
        }

        return runs;
    }

    /// <summary>
    /// In a fragment of a scheme, a range would claim rubrics that are not loaded. In UDC the slash has its own meaning. The codes of
    /// a thesaurus or of top rubrics do not show what lies between two of them.
    /// </summary>
    private bool MayBeInRange(Rubric source) => IsForReading && !pair.From.IsPartial && !pair.From.Rule.IsUdc
        && source is { Kind: RubricKind.Held, IsExcluded: false, Code: [.., >= '0' and <= '9'] code, Parents: [{ IsExcluded: false } parent] }
        && !code.Contains('/', StringComparison.Ordinal) && code.LastIndexOfAny(['.', '-']) is > 0 and var end
        && parent.Children.Count > 1 && parent.Children[0].Key.StartsWith(code[..(end + 1)], StringComparison.Ordinal)
        && parent.Children[^1].Key.StartsWith(code[..(end + 1)], StringComparison.Ordinal);
}
