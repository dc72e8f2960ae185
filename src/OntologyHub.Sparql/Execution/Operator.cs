using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>
/// A running step, which gives solutions a batch at a time. One that streams keeps nothing when its input runs dry, and goes on
/// if more arrives. That is how a pipeline inside OPTIONAL, UNION or EXISTS serves batch after batch.
/// </summary>
internal abstract class Operator(Run run, IEnumerable<Variable> variables)
{
    private int _batchSize = Math.Min(32, run.Query.Options.Tuning.BatchRows);

    /// <summary>Holds the solutions after a read that succeeded, until the next read.</summary>
    public Batch Output { get; } = new(run, [.. variables]);

    /// <summary>The step whose count of actual rows this operator keeps.</summary>
    public Step? Step { get; set; }

    protected Run Run { get; } = run;

    protected int FullBatchSize => Run.Query.Options.Tuning.BatchRows;

    /// <summary>Moves to the next batch, which is never empty.</summary>
    public bool TryRead()
    {
        do
        {
            Run.Query.Limits.Check();
            if (Run.IsAbandoned)
            {
                throw new OperationCanceledException();
            }

            if (!(StackGuard.HasRoom ? TryFill() : StackGuard.Continue(TryFill)))
            {
                return false;
            }
        }
        while (Output.Count == 0);

        Step?.Count(Output.Count);
        return true;
    }

    /// <summary>Fills <see cref="Output"/>, perhaps with no rows. False when the input has run dry.</summary>
    protected abstract bool TryFill();

    /// <summary>
    /// How many rows to make next. It starts small, so that a look-up or a LIMIT does not pay for a full batch.
    /// </summary>
    protected int NextBatchSize()
    {
        if (Output.Count >= _batchSize)
        {
            GrowBatches();
        }

        return _batchSize;
    }

    /// <summary>Has the next batch be larger, for an operator that may drop some of the rows that it made.</summary>
    protected void GrowBatches() => _batchSize = Math.Min(4 * _batchSize, FullBatchSize);
}
