using System.Runtime.InteropServices;

namespace OntologyHub.Vocabularies.Quality;

/// <summary>What a property stands for in plain SKOS.</summary>
internal sealed record Meaning(Iri Property, LinkKind? Link = null, bool IsInverse = false)
{
    public bool IsNote { get; } = Skos.NoteProperties.Contains(Property);

    public bool IsText { get; } = Skos.TextProperties.Contains(Property) || Property == Rdfs.Label;

    /// <summary>Every concept has a class and a scheme, so those link it to no other vocabulary.</summary>
    public bool MayLeadOut { get; } =
        Property != RdfNs.Type && Property != Rdfs.SubClassOf && Property != Skos.InScheme && Link != LinkKind.TopOf;
}

/// <summary>Follows rdfs:subPropertyOf, in any graph of the store, up to a property that the checks know.</summary>
internal sealed class PropertyMeanings(Snapshot snapshot)
{
    private static readonly Iri SubPropertyOf = new("http://www.w3.org/2000/01/rdf-schema#subPropertyOf");
    private static readonly Dictionary<Term, Meaning> Known = FindKnown();

    private readonly Dictionary<Iri, Meaning> _found = [];

    public Meaning Of(Iri property) => CollectionsMarshal.GetValueRefOrAddDefault(_found, property, out _) ??=
        Reachable.Nearest<Term>(property, below => snapshot.Objects(below, SubPropertyOf))
            .Select(Known.GetValueOrDefault)
            .FirstOrDefault(meaning => meaning is not null)
        ?? new Meaning(property);

    private static Dictionary<Term, Meaning> FindKnown()
    {
        Iri[] plain = [.. Skos.TextProperties, Skos.Notation, Skos.InScheme, Rdfs.Label, RdfNs.Type];
        var known = plain.ToDictionary(Term (property) => property, property => new Meaning(property));
        foreach (var kind in LinkKind.All)
        {
            var (forwards, backwards) = (new Iri(Skos.Namespace + kind.Name), new Iri(Skos.Namespace + kind.InverseName));
            known[backwards] = new Meaning(backwards, kind, IsInverse: true);
            known[forwards] = new Meaning(forwards, kind);
        }

        // Files use these without stating what they are.
        foreach (var role in Skos.LabelProperties)
        {
            known[SkosXl.Of(role)] = known[role];
        }

        foreach (var kind in new[] { "Generic", "Partitive", "Instantial" })
        {
            known[new Iri($"{IsoThes.Namespace}broader{kind}")] = known[Skos.Broader];
            known[new Iri($"{IsoThes.Namespace}narrower{kind}")] = known[Skos.Narrower];
        }

        known[DcTerms.Title] = known[new Iri("http://purl.org/dc/elements/1.1/title")] = known[Rdfs.Label];
        return known;
    }
}
