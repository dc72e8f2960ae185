using OntologyHub.Vocabularies.Thesaurus.Indexes;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>A scheme that is being written out.</summary>
/// <param name="languages">The first is that of headings, and of formats that hold one.</param>
internal sealed class SchemeExport(
    Snapshot snapshot, Scheme scheme, IReadOnlyList<string> languages, CancellationToken cancellation)
{
    public Snapshot Snapshot => snapshot;

    public Scheme Scheme => scheme;

    public IReadOnlyList<string> Languages => languages;

    public string Language => languages.Count > 0 ? languages[0] : "ru";

    public CancellationToken Cancellation => cancellation;

    public IndexKind Index { get; init; }

    public Detail Detail { get; init; } = Detail.Categories;

    public SchemeContent Content => field ??= SchemeContent.Read(snapshot, scheme, cancellation);

    /// <summary>In the order of their codes, and else of their names.</summary>
    public IReadOnlyList<Concept> Concepts => field ??=
    [
        .. NotationRule.Of(snapshot, scheme).Order.Sort(
            Content.Concepts.Values
                .OrderBy(concept => concept.Name(languages)?.Lexical ?? "", LanguageChoice.Alphabet(Language))
                .ThenBy(concept => concept.Id, StringComparer.Ordinal),
            concept => concept.Notation ?? ""),
    ];

    public string Title => Content.View(scheme.Iri).Name(languages)?.Lexical ?? scheme.Id;

    /// <summary>A short identifier: the end of its IRI, where that tells it from the others.</summary>
    public string KeyOf(Concept concept) => ShortKeys.GetValueOrDefault(concept.Iri) ?? scheme.CodeOf(concept.Iri) ?? concept.Id;

    public Literal? ExclusionReason(Concept concept) =>
        LanguageChoice.Best(concept.Literals(scheme.Term("exclusionReason")), languages);

    public string? ExclusionYear(Concept concept) => concept.Literals(scheme.Term("excludedIn")).FirstOrDefault()?.Lexical;

    private Dictionary<Term, string> ShortKeys => field ??= Content.Concepts.Values
        .GroupBy(concept => scheme.CodeOf(concept.Iri) ?? concept.Id.Split('/', '#')[^1])
        .Where(same => same.Key != "" && same.Count() == 1)
        .ToDictionary(same => same.First().Iri, same => same.Key);
}
