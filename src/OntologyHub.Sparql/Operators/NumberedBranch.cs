using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// An open pipeline that takes a whole batch, and tells for each of its solutions which row of the batch it extends.
/// </summary>
internal sealed class NumberedBranch
{
    private static readonly int[] Numbers = [.. Enumerable.Range(0, Batch.MaxRows)];

    private readonly Feed _feed;
    private readonly Operator _last;
    private readonly Carry _into;
    private readonly int _numberColumn;

    /// <param name="number">A variable that nothing else in the query uses.</param>
    public NumberedBranch(Run run, Pipeline pipeline, Batch input, Demand demand, Variable number)
    {
        Variable[] fed = [.. input.Variables.Where(pipeline.Start.Contains)];
        _feed = new Feed(run, [.. fed, number]);
        _feed.Output.Columns[^1] = Numbers;
        _into = new Carry(input, _feed.Output, fed.Length);
        _last = pipeline.Open(run, _feed, demand.With(number));
        _numberColumn = _last.Output.IndexOf(number);
    }

    public Batch Output => _last.Output;

    public ReadOnlySpan<int> InputRows => Output.Columns[_numberColumn].AsSpan(0, Output.Count);

    public void Offer()
    {
        _into.AllRows();
        _feed.Offer(_feed.Output.Count);
    }

    public bool TryRead() => _last.TryRead();
}
