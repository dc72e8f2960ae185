namespace OntologyHub.Server.Hubs;

/// <summary>
/// Finds what to call a resource for one reader: in a language asked for, untagged, in Russian, in English, in any.
/// </summary>
/// <param name="asked">Language tags in lower case, the most wanted first.</param>
internal sealed class LabelReader(Snapshot snapshot, IEnumerable<string> asked)
{
    private const int MostOfOneProperty = 500;
    private const int FewTriples = 40;

    private static readonly Iri Notation = new(Ns.Skos + "notation");
    private static readonly Iri XlLabel = new(Ns.SkosXl + "prefLabel");
    private static readonly Iri XlForm = new(Ns.SkosXl + "literalForm");

    private static readonly Iri[] Properties =
    [
        new(Ns.Skos + "prefLabel"), XlLabel, new(Ns.Rdfs + "label"), new(Ns.DcTerms + "title"), new(Ns.Dc + "title"),
        new(Ns.Foaf + "name"), new(Ns.Schema + "name"), XlForm,
    ];

    private readonly List<string> _languages = [.. asked, "", "ru", "en"];
    private (Term Subject, List<Quad> Triples)? _last;

    public bool IsDescribed(Term resource) => FirstTriples(resource).Count > 0;

    /// <summary>Every label of a resource, those of the better properties first.</summary>
    public IEnumerable<Literal> All(Term resource) => Properties
        .SelectMany(property => property == XlLabel
            ? Values(resource, XlLabel).SelectMany(label => Values(label, XlForm))
            : Values(resource, property))
        .OfType<Literal>()
        .Where(label => !string.IsNullOrWhiteSpace(label.Lexical));

    public Literal? Best(IEnumerable<Literal> texts) => texts.MinBy(text => Rank(text.Language));

    /// <summary>Whether a text is untagged or in a language asked for.</summary>
    public bool IsWanted(Literal text) => Rank(text.Language) <= Rank(null);

    public string? NotationOf(Term resource) => Values(resource, Notation).OfType<Literal>().FirstOrDefault()?.Lexical;

    /// <summary>Lower is better. An exact tag beats one that only shares its language, as en-GB does with en.</summary>
    public int Rank(string? language)
    {
        var tag = language?.ToLowerInvariant() ?? "";
        var place = _languages.FindIndex(wanted => Primary(wanted).SequenceEqual(Primary(tag)));
        return place < 0 ? int.MaxValue : (2 * place) + (_languages[place] == tag ? 0 : 1);
    }

    private static ReadOnlySpan<char> Primary(string tag) =>
        tag.IndexOf('-', StringComparison.Ordinal) is >= 0 and var end ? tag.AsSpan(0, end) : tag;

    /// <summary>One look at the index serves, unless a resource has many triples and is asked by property.</summary>
    private List<Quad> FirstTriples(Term subject) => _last is var (known, triples) && known == subject
        ? triples
        : (_last = (subject, [.. snapshot.Match(subject, null, null).Take(FewTriples)])).Value.Triples;

    private IEnumerable<Term> Values(Term subject, Iri property) =>
        (FirstTriples(subject) is { Count: < FewTriples } all
            ? all.Where(triple => triple.Predicate == property)
            : snapshot.Match(subject, property, null).Take(MostOfOneProperty))
        .Select(triple => triple.Object);
}
