using System.Globalization;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>One side of a printed line.</summary>
/// <param name="Name">With any mark for sub-rubrics after it.</param>
internal sealed record PrintedEnd(string Code, string Name);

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

    /// <summary>
    /// The papers' layout: a heading, and ranges of siblings. Without it there is a header and a row for each pair.
    /// </summary>
    public bool IsForReading { get; init; }

    /// <summary>What the rows do not say of themselves.</summary>
    public Origin Origin { get; init; } = pair.Main.Origin;

    /// <summary>Whether the rows are the stored table's, which then gives its title.</summary>
    public bool IsStated { get; init; } = true;

    public string Title =>
        (IsStated ? LanguageChoice.Best(pair.Own.Titles, [.. languages, Words.Language])?.Lexical : null) ?? Words.Title(pair);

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

    public IReadOnlyList<PrintedLine> Lines => field ??=
        [.. Ranges.Runs(pair, rows, collapses: IsForReading).SelectMany(LinesOf)];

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
            new("confidence", Words.Say("Уверенность", "Confidence"),
                line => line.Row.Confidence?.ToString(CultureInfo.InvariantCulture)),
            new("method", Words.Say("Метод", "Method"),
                line => OriginOf(line).Method is { } way ? Methods.NameOf(way, Words.Language) : null),
            new("author", Words.Say("Исполнитель", "Author"), line => OriginOf(line).Author),
            new("date", Words.Say("Дата", "Date"), line => OriginOf(line).Date),
            new("version", Words.Say("Версия", "Version"), line => OriginOf(line).Version),
        }.Where(column => Lines.Any(line => column.Cell(line) is not null)),
    ];

    /// <summary>The mark for sub-rubrics, if the row has one at that end.</summary>
    public string MarkOf(Correspondence row, bool ofSource) =>
        row.WithSubrubrics && row.IsReversed != ofSource ? Words.Subrubrics(row.SubrubricRange) : "";

    private Origin OriginOf(PrintedLine line) => IsForReading ? line.Row.Origin : line.Row.Origin.Or(Origin);

    private string Codes((string Scheme, string Russian, string English, string Code) usual)
    {
        var own = pair.Main.Subjects.Select(Scheme.Named(pair.BaseIri, usual.Scheme).CodeOf).OfType<string>();
        return $"{Words.Say(usual.Russian, usual.English)} {string.Join(", ", own.DefaultIfEmpty(usual.Code))}";
    }

    private PrintedEnd EndOf(Correspondence row, bool isSource)
    {
        var end = isSource ? row.Source : row.Target;
        return new PrintedEnd(Words.KeyOf(end), $"{end.Name(languages)?.Lexical} {MarkOf(row, isSource)}".Trim());
    }

    private IEnumerable<PrintedLine> LinesOf(Run run)
    {
        PrintedEnd? above = null;
        foreach (var row in run.Rows)
        {
            var source = run.Sources is [var first, .., var last]
                ? new PrintedEnd(Ranges.Written(first, last), $"{Words.RangeOf(first.Parents[0])} {MarkOf(row, true)}".Trim())
                : EndOf(row, isSource: true);
            yield return new PrintedLine(source, row, EndOf(row, isSource: false), source == above);
            above = source;
        }
    }
}
