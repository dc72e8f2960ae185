namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>Where a row or a table came from. A row that lacks a part has its table's.</summary>
/// <param name="Method">The code of one of the methods of correspondence.</param>
internal sealed record Origin(string? Method = null, string? Author = null, string? Date = null, string? Version = null)
{
    public static Origin None { get; } = new();

    public Origin Or(Origin other) =>
        new(Method ?? other.Method, Author ?? other.Author, Date ?? other.Date, Version ?? other.Version);

    /// <summary>Without the parts that a table says already.</summary>
    public Origin Beside(Origin table)
    {
        static string? Own(string? part, string? tables) => part == tables ? null : part;
        return new(Own(Method, table.Method), Own(Author, table.Author), Own(Date, table.Date), Own(Version, table.Version));
    }
}

/// <summary>A row of a concordance.</summary>
internal sealed record Correspondence(Rubric Source, Fit Type, Rubric Target)
{
    /// <summary>Null until it is stored, and for a plain triple that no row states.</summary>
    public Term? Iri { get; init; }

    /// <summary>The documents that carry both codes.</summary>
    public long? Weight { get; init; }

    public decimal? Confidence { get; init; }

    public string? Note { get; init; }

    public Origin Origin { get; init; } = Origin.None;

    /// <summary>
    /// The row is marked «включая все подрубрики». That changes no type: inheritance gives the sub-rubrics theirs.
    /// </summary>
    public bool WithSubrubrics { get; init; }

    /// <summary>The sub-rubrics that the mark names, where it is not for all.</summary>
    public string? SubrubricRange { get; init; }

    /// <summary>What a file had for one of its ends, where that was at odds with the scheme.</summary>
    public string? PrintedAs { get; init; }

    /// <summary>It is stated the other way round, so the mark for sub-rubrics is its target's.</summary>
    public bool IsReversed { get; init; }

    public (Rubric Source, Rubric Target) Ends => (Source, Target);

    public Correspondence Reversed() =>
        this with { Source = Target, Type = Type.Reversed(), Target = Source, IsReversed = !IsReversed };

    /// <summary>This, with what it leaves unsaid taken from another row for the same pair.</summary>
    public Correspondence Over(Correspondence other) => this with
    {
        Weight = Weight ?? other.Weight,
        Confidence = Confidence ?? other.Confidence,
        Note = Note ?? other.Note,
        Origin = Origin.Or(other.Origin),
        WithSubrubrics = WithSubrubrics || other.WithSubrubrics,
        SubrubricRange = SubrubricRange ?? other.SubrubricRange,
        PrintedAs = PrintedAs ?? other.PrintedAs,
    };

    public override string ToString() => $"{Source} {Type.Name()} {Target}";
}

internal static class Methods
{
    public const string Intellectual = "intellectual";
    public const string CoOccurrence = "co-occurrence";
    public const string Similarity = "similarity";
    public const string Merging = "merging";
    public const string Inheritance = "inheritance";
    public const string Reversal = "reversal";
    public const string Composition = "composition";

    /// <summary>Each code with its Russian and English name. A store that was made empty has no scheme of them.</summary>
    private static readonly string[][] Names =
    [
        [Intellectual, "интеллектуальный анализ", "intellectual analysis"],
        [CoOccurrence, "совместная встречаемость", "co-occurrence"],
        [Similarity, "сходство рубрик", "similarity of rubrics"],
        [Merging, "объединение таблиц", "merging of tables"],
        [Inheritance, "наследование", "inheritance"],
        [Reversal, "обращение", "reversal"],
        [Composition, "через третью схему", "composition"],
    ];

    public static string Codes => string.Join(", ", Names.Select(names => names[0]));

    public static string? Find(string text) =>
        Array.Find(Names, names => names.Contains(text, StringComparer.OrdinalIgnoreCase))?[0];

    public static string NameOf(string code, string language) =>
        Array.Find(Names, names => names[0] == code)?[language == "en" ? 2 : 1] ?? code;
}
