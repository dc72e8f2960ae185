using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Operators;

/// <summary>An operator that keeps some of its input's solutions, in their order.</summary>
internal abstract class SelectingOperator : Operator
{
    private readonly Operator _input;
    private readonly Carry _carry;
    private int[] _rows = [];

    protected SelectingOperator(Run run, Operator input, Demand demand)
        : base(run, demand.Among(input.Output.Variables))
    {
        _input = input;
        _carry = new Carry(input.Output, Output);
    }

    protected Batch Input => _input.Output;

    /// <summary>True when no later solution can be kept, so that the input need not be read.</summary>
    protected virtual bool IsFinished => false;

    /// <summary>Lists the rows to keep at the start of a span as long as the batch, and counts them.</summary>
    protected abstract int Select(Span<int> rows);

    protected sealed override bool TryFill()
    {
        if (IsFinished || !_input.TryRead())
        {
            return false;
        }

        Run.Grow(ref _rows, Input.Count);
        _carry.Selection(_rows.AsSpan(0, Select(_rows.AsSpan(0, Input.Count))));
        return true;
    }
}
