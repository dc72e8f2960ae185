using OntologyHub.Sparql.Expressions;
using OntologyHub.Store;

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
        Environment = new QueryEnvironment(limits.Token);
    }

    public StoreState State => _snapshot.State;

    public SparqlOptions Options { get; }

    public Limits Limits { get; }

    public QueryTerms Terms { get; }

    public QueryEnvironment Environment { get; }

    /// <summary>The first of some numbers that no other solution of the query has.</summary>
    public long NumberSolutions(int count) => Interlocked.Add(ref _solutions, count) - count;

    public void Dispose()
    {
        Terms.Dispose();
        _snapshot.Dispose();
    }
}
