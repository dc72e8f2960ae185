using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>A scheme's triples with an edit under way. Each step sees those before it.</summary>
internal sealed class WorkingCopy(ITripleSource stored) : ITripleSource
{
    private readonly Dictionary<Term, List<Quad>> _touched = [];
    private readonly Dictionary<(Term Predicate, Term Value), HashSet<Term>> _linked = [];

    public NetChange Change { get; } = new();

    public IEnumerable<Quad> About(Term subject) => _touched.GetValueOrDefault(subject) ?? Stored(subject);

    public IEnumerable<Term> Subjects(Iri predicate, Term value) => stored.Subjects(predicate, value)
        .Union(_linked.GetValueOrDefault((predicate, value)) ?? [])
        .Where(subject => !Change.Removed.Contains(new Quad(subject, predicate, value)));

    public bool Holds(Term subject, Iri predicate, Term value) => About(subject).Contains(new Quad(subject, predicate, value));

    public void Add(Term subject, Iri predicate, Term value) => Add([new Quad(subject, predicate, value)]);

    public void Add(IEnumerable<Quad> triples)
    {
        foreach (var triple in triples.ToList().Where(triple => !Own(triple.Subject).Contains(triple)))
        {
            Own(triple.Subject).Add(triple);
            Change.Record(triple, isAdded: true);
            _linked.TryAdd((triple.Predicate, triple.Object), []);
            _linked[(triple.Predicate, triple.Object)].Add(triple.Subject);
        }
    }

    public void Remove(Term subject, Iri predicate, Term value) => Remove([new Quad(subject, predicate, value)]);

    public void Remove(IEnumerable<Quad> triples)
    {
        foreach (var triple in triples.ToList().Where(triple => Own(triple.Subject).Remove(triple)))
        {
            Change.Record(triple, isAdded: false);
            _linked.GetValueOrDefault((triple.Predicate, triple.Object))?.Remove(triple.Subject);
        }
    }

    private IEnumerable<Quad> Stored(Term subject) => stored.About(subject).Select(quad => quad with { Graph = null });

    private List<Quad> Own(Term subject) =>
        _touched.TryGetValue(subject, out var own) ? own : _touched[subject] = [.. Stored(subject)];
}
