using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Operators;

/// <summary>An open pipeline that takes rows of an operator's input and gives rows of its output.</summary>
internal sealed class Branch
{
    private readonly Feed _feed;
    private readonly Operator _last;
    private readonly Carry _into;
    private readonly Carry _outOf;

    public Branch(Run run, Pipeline pipeline, Batch input, Batch output, Demand demand)
    {
        _feed = new Feed(run, input.Variables);
        _last = pipeline.Open(run, _feed, demand);
        _into = new Carry(input, _feed.Output);
        _outOf = new Carry(_last.Output, output);
    }

    public void OfferAll()
    {
        _into.AllRows();
        _feed.Offer(_feed.Output.Count);
    }

    public void Offer(ReadOnlySpan<int> rows)
    {
        _into.Selection(rows);
        _feed.Offer(rows.Length);
    }

    /// <summary>Puts the next batch in the output, until what was offered is used up.</summary>
    public bool TryRead()
    {
        if (!_last.TryRead())
        {
            return false;
        }

        _outOf.AllRows();
        return true;
    }
}
