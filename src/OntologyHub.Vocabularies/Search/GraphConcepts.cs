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
    public Concept? Find(Term resource) => new Concept(resource, this) is var concept && concept.IsA(Skos.Concept)
        ? concept
        : new SchemeContent(About(resource), type => snapshot.Subjects(Rdfs.SubClassOf, type)) { IsExcerpt = true }
            .Concepts.ContainsKey(resource) ? concept : null;

    /// <summary>The concepts in use to which an excluded one leads, perhaps through others that are excluded.</summary>
    public IEnumerable<Concept> Successors(Concept excluded) =>
        Reachable.From(excluded.Replacements, next => excluded.View(next) is { IsExcluded: true } also ? also.Replacements : [])
            .Select(next => new Concept(next, this))
            .Where(concept => !concept.IsExcluded);
}
