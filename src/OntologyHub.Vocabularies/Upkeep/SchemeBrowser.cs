using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Vocabularies.Upkeep;

/// <param name="Language">That of the label, which may not be the one asked for.</param>
internal sealed record ConceptLink(string Iri, string? Notation, string? Label, string? Language, bool Excluded, bool HasChildren)
{
    public override string ToString() =>
        ($"{Notation} {Label}".Trim() is { Length: > 0 } caption ? caption : Iri) + (Excluded ? " (excluded)" : "");
}

/// <param name="Texts">By property of SKOS, then by language, which is empty for none.</param>
/// <param name="ReplacedBy">The concepts in use to which its replacements lead.</param>
internal sealed record ConceptDetails(
    ConceptLink Concept,
    IReadOnlyDictionary<string, Dictionary<string, string[]>> Texts,
    IReadOnlyList<ConceptLink> Broader,
    IReadOnlyList<ConceptLink> Related,
    int Children,
    IReadOnlyList<ConceptLink> ReplacedBy,
    string? ExcludedIn,
    string? ExclusionReason);

internal sealed record ConceptPage(int Total, IReadOnlyList<ConceptLink> Concepts);

/// <summary>Shows a scheme's tree and its concepts.</summary>
internal sealed class SchemeBrowser(Snapshot snapshot, Scheme scheme, IReadOnlyList<string> languages)
{
    private readonly ConceptFinder _finder = new(snapshot, scheme);

    private NotationOrder Order => field ??= NotationRule.Of(snapshot, scheme).Order;

    private StringComparer Alphabet => field ??= LanguageChoice.Alphabet(languages.Count > 0 ? languages[0] : "ru");

    public ConceptDetails Show(string name)
    {
        var concept = _finder.Require(name);
        var texts = Skos.TextProperties
            .Select(property => (property, Values: concept.Texts(property).ToList()))
            .Where(said => said.Values.Count > 0)
            .ToDictionary(
                said => Skos.NameOf(said.property),
                said => said.Values.GroupBy(text => text.Language ?? "")
                    .ToDictionary(group => group.Key, group => group.Select(text => text.Lexical).ToArray()));
        return new ConceptDetails(
            LinkTo(concept),
            texts,
            [.. Sorted(concept.Broader.Select(concept.View)).Select(LinkTo)],
            [.. Sorted(concept.Related.Select(concept.View)).Select(LinkTo)],
            concept.Narrower.Count(child => !concept.View(child).IsExcluded),
            [.. ConceptFinder.Successors(concept).Select(LinkTo)],
            concept.Literals(scheme.Term("excludedIn")).FirstOrDefault()?.Lexical,
            LanguageChoice.Best(concept.Literals(scheme.Term("exclusionReason")), languages)?.Lexical);
    }

    /// <param name="parent">Null for the top of the tree.</param>
    public ConceptPage Children(string? parent, bool withExcluded, int offset, int limit, CancellationToken cancellation)
    {
        var level = new ConceptTree(snapshot, TreeScope.Of(scheme), languages, withExcluded, cancellation)
            .Children(parent is null ? null : _finder.Require(parent).Iri);
        return new ConceptPage(
            level.Length, [.. level.Skip(offset).Take(limit).Select(node => LinkTo(_finder.View(node.Concept)))]);
    }

    private IEnumerable<Concept> Sorted(IEnumerable<Concept> concepts) => Order.Sort(
        concepts.OrderBy(concept => concept.Name(languages)?.Lexical ?? concept.Id, Alphabet),
        concept => concept.Notation ?? "");

    private ConceptLink LinkTo(Concept concept)
    {
        var name = concept.Name(languages);
        var hasChildren = concept.Narrower.Any(child => !concept.View(child).IsExcluded);
        return new ConceptLink(concept.Id, concept.Notation, name?.Lexical, name?.Language, concept.IsExcluded, hasChildren);
    }
}
