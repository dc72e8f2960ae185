namespace OntologyHub.Vocabularies.Schemes;

/// <summary>The triples of one scheme, whether they are in memory or in a snapshot.</summary>
internal interface ITripleSource
{
    IEnumerable<Quad> About(Term subject);

    IEnumerable<Term> Subjects(Iri predicate, Term value);
}

/// <summary>A scheme's graph, read as it is asked for. It suits a few concepts; <see cref="SchemeContent"/> suits all.</summary>
/// <param name="graph">Null for all graphs together.</param>
internal sealed class StoredTriples(Snapshot snapshot, Iri? graph) : ITripleSource
{
    private readonly Dictionary<Term, List<Quad>> _read = [];

    public IEnumerable<Quad> About(Term subject) =>
        _read.TryGetValue(subject, out var known) ? known : _read[subject] = [.. Match(subject, null, null)];

    public IEnumerable<Term> Subjects(Iri predicate, Term value) => Match(null, predicate, value).Select(quad => quad.Subject);

    private IEnumerable<Quad> Match(Term? subject, Term? predicate, Term? value) => graph is null
        ? snapshot.Match(subject, predicate, value)
        : snapshot.MatchQuads(subject, predicate, value).Where(quad => quad.Graph == graph);
}
