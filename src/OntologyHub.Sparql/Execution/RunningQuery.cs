using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;

namespace OntologyHub.Sparql.Execution;

/// <summary>A pattern being evaluated, with all that must be let go afterwards.</summary>
internal sealed class RunningQuery : IDisposable
{
    private readonly Operator _last;
    private readonly Limits? _ownLimits;
    private bool _isDisposed;

    /// <param name="plan">Makes the plan for the query's context.</param>
    /// <param name="ownsLimits">False when the limits span more than this pattern, as an update's do.</param>
    public RunningQuery(
        Snapshot snapshot,
        SparqlOptions options,
        Limits limits,
        bool ownsLimits,
        Func<QueryContext, Pipeline> plan,
        Demand demand)
    {
        _ownLimits = ownsLimits ? limits : null;
        try
        {
            Run = new Run(new QueryContext(snapshot, options, limits));
            Pipeline = plan(Run.Query);
            _last = Pipeline.Open(Run, demand);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Run Run { get; }

    public Pipeline Pipeline { get; }

    public Batch Output => _last.Output;

    public int ColumnOf(Variable variable) => Output.IndexOf(variable);

    public bool TryRead()
    {
        ThrowIfDisposed();
        try
        {
            return _last.TryRead();
        }
        catch (OperationCanceledException) when (Run.Query.Limits.TimedOut)
        {
            throw Run.Query.Limits.TimeoutError();
        }
    }

    /// <summary>After disposal the index may be unmapped, so nothing may read it.</summary>
    public void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(_isDisposed, this);

    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            Run?.Dispose();
            Run?.Query.Dispose();
            _ownLimits?.Dispose();
        }
    }
}
