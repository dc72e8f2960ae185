namespace OntologyHub.Vocabularies.Search;

/// <summary>The concepts of one graph, which may be any: a vocabulary that was imported as plain RDF is searched too.</summary>
internal sealed class GraphConcepts(Snapshot snapshot, Term? graph) : ITripleSource
{
    private readonly Dictionary<Term, List<Quad>> _read = [];

    public Term? Graph => graph;

    public IEnumerable<Quad> About(Term subject) => _read.TryGetValue(subject, out var known)
        ? known
        : _read[subject] = [.. snapshot.MatchQuads(subject, null, null).Where(quad => quad.Graph == graph)];

    public IEnumerable<Term> Subjects(Iri predicate, Term value) =>
        snapshot.MatchQuads(null, predicate, value).Where(quad => quad.Graph == graph).Select(quad => quad.Subject);

    /// <summary>Null for a resource that is no concept.</summary>
    public Concept? Find(Term resource) =>
        SchemeContent.IsConcept(About(resource), resource, snapshot) ? new Concept(resource, this) : null;
}
