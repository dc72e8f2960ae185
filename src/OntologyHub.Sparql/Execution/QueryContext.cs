using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Inference;
using OntologyHub.Store;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Execution;

/// <summary>What all parts of one running query share. It keeps its snapshot open.</summary>
internal sealed class QueryContext : IDisposable
{
    private readonly Snapshot _snapshot;
    private long _solutions;

    public QueryContext(Snapshot snapshot, SparqlOptions options, Limits limits)
    {
        _snapshot = snapshot.Hold();
        Options = options;
        Limits = limits;
        Terms = new QueryTerms(State, limits);
        Environment = new QueryEnvironment(limits.Token) { Snapshot = _snapshot };
        try
        {
            Entailment = options.Infer ? new Entailment(State, Terms, limits) : null;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Snapshot Snapshot => _snapshot;

    public StoreState State => _snapshot.State;

    public SparqlOptions Options { get; }

    public Limits Limits { get; }

    public QueryTerms Terms { get; }

    public QueryEnvironment Environment { get; }

    /// <summary>Null without inference.</summary>
    public Entailment? Entailment { get; }

    /// <summary>Reads the triples that patterns match: the stored ones, and with inference all that follow from them.</summary>
    public Cursor OpenCursor(QuadOrder order, GraphFilter graphs) =>
        Entailment?.OpenCursor(order, graphs) ?? State.OpenCursor(order, graphs);

    /// <summary>The first of some numbers that no other solution of the query has.</summary>
    public long NumberSolutions(int count) => Interlocked.Add(ref _solutions, count) - count;

    public void Dispose()
    {
        Terms.Dispose();
        _snapshot.Dispose();
    }
}
