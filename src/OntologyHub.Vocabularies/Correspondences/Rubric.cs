namespace OntologyHub.Vocabularies.Correspondences;

internal enum RubricKind
{
    /// <summary>A concept that its scheme holds.</summary>
    Held,

    /// <summary>A concept that a table is about to add to its scheme.</summary>
    New,

    /// <summary>A correspondence names it, and its scheme lacks it.</summary>
    Missing,

    /// <summary>A UDC number of several parts, which only a concordance describes.</summary>
    Compound,
    Set,
}

/// <summary>One end of a correspondence. Two are equal when their IRIs are.</summary>
internal sealed class Rubric(Term iri, RubricKind kind) : IEquatable<Rubric>
{
    private readonly int _hash = iri.GetHashCode();

    public Term Iri => iri;

    public RubricKind Kind => kind;

    public string Id => IdOf(iri);

    /// <summary>Its notation, or the end of its IRI where that alone identifies it.</summary>
    public string? Code { get; set; }

    /// <summary>What a table calls it.</summary>
    public string Key => Code ?? Id;

    /// <summary>Its place in <see cref="RubricTree.All"/>, or -1.</summary>
    public int Place { get; set; } = -1;

    public IReadOnlyList<Literal> Names { get; init; } = [];

    public IReadOnlyList<Literal> Synonyms { get; init; } = [];

    public bool IsExcluded { get; init; }

    public IReadOnlyList<Term> Replacements { get; init; } = [];

    public List<Rubric> Parents { get; init; } = [];

    /// <summary>Those in use, in the order of their codes.</summary>
    public List<Rubric> Children { get; } = [];

    /// <summary>The branches of a set, or the classes of a compound number.</summary>
    public IReadOnlyList<Rubric> Members { get; init; } = [];

    public IReadOnlyList<Rubric> Exceptions { get; init; } = [];

    /// <summary>The nearest first.</summary>
    public IReadOnlyList<Rubric> Ancestors => field ??= [.. Reachable.Nearest(this, rubric => rubric.Parents).Skip(1)];

    public static string IdOf(Term term) => term is Iri named ? named.Value : term.ToString();

    /// <summary>How a table writes a set: 579* 582.23*, or Е4* кроме Е491.</summary>
    public static string SetCode(IEnumerable<Rubric> members, IReadOnlyList<Rubric> exceptions)
    {
        static IEnumerable<string> Keys(IEnumerable<Rubric> some) => some.Select(one => one.Key).Order(StringComparer.Ordinal);
        return string.Join(' ', Keys(members).Select(key => key + "*"))
            + (exceptions.Count > 0 ? " кроме " + string.Join(", ", Keys(exceptions)) : "");
    }

    public Literal? Name(IReadOnlyList<string> languages) => Names is [var only] ? only : LanguageChoice.Best(Names, languages);

    public string Caption(IReadOnlyList<string> languages) => $"{Key} {Name(languages)?.Lexical}".TrimEnd();

    /// <summary>Whether the other is this or lies wholly inside it.</summary>
    public bool Contains(Rubric other) => Equals(other) || (other.Kind == RubricKind.Set
        ? other.Members.Count > 0 && other.Members.All(Contains)
        : kind == RubricKind.Set
            ? Members.Any(member => member.Contains(other)) && !Exceptions.Any(other.IsInLineWith)
            : other.Ancestors.Contains(this));

    public bool IsAbove(Rubric other) => Contains(other) && !other.Contains(this);

    /// <summary>Whether one of the two contains the other.</summary>
    public bool IsInLineWith(Rubric other) => Contains(other) || other.Contains(this);

    public bool Equals(Rubric? other) => ReferenceEquals(this, other) || (other?._hash == _hash && other.Iri == iri);

    public override bool Equals(object? obj) => Equals(obj as Rubric);

    public override int GetHashCode() => _hash;

    public override string ToString() => Key;
}
