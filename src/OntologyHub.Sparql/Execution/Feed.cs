using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>The start of a pipeline. It gives the batch that it was offered, once.</summary>
internal sealed class Feed(Run run, IEnumerable<Variable> variables) : Operator(run, variables)
{
    private bool _isFull;

    public void Offer(ReadOnlySpan<int[]> columns, int count)
    {
        columns.CopyTo(Output.Columns);
        Offer(count);
    }

    /// <summary>Offers the columns that the caller has put in <see cref="Operator.Output"/>.</summary>
    public void Offer(int count) => (Output.Count, _isFull) = (count, true);

    protected override bool TryFill()
    {
        (var wasFull, _isFull) = (_isFull, false);
        return wasFull;
    }
}
