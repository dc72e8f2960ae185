namespace OntologyHub.Vocabularies.Schemes;

/// <summary>The triples of one scheme, whether they are in memory or in a snapshot.</summary>
internal interface ITripleSource
{
    IEnumerable<Quad> About(Term subject);

    IEnumerable<Term> Subjects(Iri predicate, Term value);
}

/// <summary>A scheme's graph, read as it is asked for. It suits a few concepts; <see cref="SchemeContent"/> suits all.</summary>
internal sealed class StoredTriples(Snapshot snapshot, Iri graph) : ITripleSource
{
    private readonly Dictionary<Term, List<Quad>> _read = [];

    public IEnumerable<Quad> About(Term subject) => _read.TryGetValue(subject, out var known)
        ? known
        : _read[subject] = [.. snapshot.MatchQuads(subject, null, null).Where(quad => quad.Graph == graph)];

    public IEnumerable<Term> Subjects(Iri predicate, Term value) =>
        snapshot.MatchQuads(null, predicate, value).Where(quad => quad.Graph == graph).Select(quad => quad.Subject);
}
