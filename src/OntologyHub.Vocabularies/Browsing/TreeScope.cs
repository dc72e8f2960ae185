namespace OntologyHub.Vocabularies.Browsing;

/// <summary>Whose links make a tree.</summary>
/// <param name="Iri">The scheme's. Null for concepts that are in none.</param>
/// <param name="Scheme">Set if it has a graph of its own. Else its concepts are those that say they are in it.</param>
internal sealed record TreeScope(Iri? Iri, Scheme? Scheme)
{
    public static TreeScope Of(Scheme scheme) => new(scheme.Iri, scheme);

    /// <summary>The trees that have a concept, the one that minted it first.</summary>
    public static List<TreeScope> Holding(Snapshot snapshot, string baseIri, Iri resource)
    {
        var said = new[] { RdfNs.Type, Skos.InScheme, Skos.TopConceptOf, Skos.Broader }
            .SelectMany(property => snapshot.MatchQuads(resource, property, null))
            .ToList();
        List<TreeScope> kept =
        [
            .. said.Select(quad => quad.Graph).Distinct().Select(graph => Scheme.OfGraph(baseIri, graph)).OfType<Scheme>()
                .Where(scheme => scheme.IsLoaded(snapshot) && new ConceptFinder(snapshot, scheme).IsConcept(resource))
                .OrderBy(scheme => scheme.CodeOf(resource) is null).ThenBy(scheme => scheme.Id, StringComparer.Ordinal)
                .Select(Of),
        ];
        if (kept.Count > 0 || !SchemeContent.IsConcept(said.Select(quad => quad with { Graph = null }), resource, snapshot))
        {
            return kept;
        }

        var schemes = said.Where(quad => quad.Predicate == Skos.InScheme || quad.Predicate == Skos.TopConceptOf)
            .Select(quad => quad.Object).Concat(snapshot.Subjects(Skos.HasTopConcept, resource)).OfType<Iri>();
        var ordered = schemes.Distinct().OrderBy(iri => iri.Value, StringComparer.Ordinal);
        return [.. ordered.DefaultIfEmpty().Select(iri => new TreeScope(iri, null))];
    }

    /// <summary>The tree of a skos:ConceptScheme, or null if the resource is none.</summary>
    public static TreeScope? Named(Snapshot snapshot, string baseIri, Iri resource) =>
        snapshot.MatchQuads(resource, RdfNs.Type, Skos.ConceptScheme).ToList() is [_, ..] typings
            ? typings.Select(quad => Scheme.OfGraph(baseIri, quad.Graph)).OfType<Scheme>().MinBy(scheme => scheme.Iri != resource)
                is { } scheme ? Of(scheme) : new TreeScope(resource, null)
            : null;
}
