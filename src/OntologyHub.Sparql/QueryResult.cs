using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql;

/// <summary>
/// A running query. It does its work as it is read, by one thread and once, and holds its snapshot until disposed.
/// </summary>
public abstract class QueryResult : IDisposable
{
    private protected QueryResult(RunningQuery query) => Query = query;

    internal RunningQuery Query { get; }

    public void Dispose()
    {
        Query.Dispose();
        GC.SuppressFinalize(this);
    }
}

public sealed class SelectResult : QueryResult
{
    internal SelectResult(RunningQuery query, SolutionReader solutions)
        : base(query) => Solutions = solutions;

    public SolutionReader Solutions { get; }
}

public sealed class AskResult : QueryResult
{
    private bool? _value;

    internal AskResult(RunningQuery query)
        : base(query)
    {
    }

    public bool Value => _value ??= Query.TryRead();
}

/// <summary>The result of CONSTRUCT or DESCRIBE.</summary>
public sealed class GraphResult : QueryResult
{
    private readonly Action<IQuadSink> _write;

    internal GraphResult(RunningQuery query, Action<IQuadSink> write)
        : base(query) => _write = write;

    /// <summary>Streams the triples, each once.</summary>
    public void WriteTo(IQuadSink sink)
    {
        Query.ThrowIfDisposed();
        _write(sink);
    }
}
