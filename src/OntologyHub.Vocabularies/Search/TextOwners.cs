namespace OntologyHub.Vocabularies.Search;

/// <summary>A code, a label or a note, and the concept whose it is.</summary>
internal sealed record ConceptText(GraphConcepts Source, Concept Concept, Iri Property, Literal Text);

/// <summary>Leads from the quads that the text index finds to concepts. One thread uses it.</summary>
internal sealed class TextOwners(Snapshot snapshot)
{
    private readonly Dictionary<ValueTuple<Term?>, GraphConcepts> _graphs = [];

    /// <summary>None for the text of something else, such as a collection. A label of SKOS-XL may serve several.</summary>
    public IEnumerable<ConceptText> Of(Quad quad)
    {
        if (!_graphs.TryGetValue(new(quad.Graph), out var source))
        {
            _graphs[new(quad.Graph)] = source = new GraphConcepts(snapshot, quad.Graph);
        }

        var owners = quad.Predicate == SkosXl.LiteralForm
            ? Skos.LabelProperties.SelectMany(
                role => source.Subjects(SkosXl.Of(role), quad.Subject).Select(owner => (owner, role)))
            : [(owner: quad.Subject, role: (Iri)quad.Predicate)];
        foreach (var (owner, role) in owners)
        {
            if (source.Find(owner) is { } concept)
            {
                yield return new ConceptText(source, concept, role, (Literal)quad.Object);
            }
        }
    }
}
