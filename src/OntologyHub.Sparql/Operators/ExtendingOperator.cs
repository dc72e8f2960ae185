using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>An operator that gives each solution of its input one more variable.</summary>
internal abstract class ExtendingOperator : Operator
{
    private readonly Operator _input;
    private readonly Carry _carry;

    protected ExtendingOperator(Run run, Operator input, Demand demand, Variable variable)
        : base(run, [.. demand.Among(input.Output.Variables.Where(other => other != variable)), variable])
    {
        _input = input;
        _carry = new Carry(input.Output, Output, Output.Variables.Length - 1);
    }

    protected Batch Input => _input.Output;

    /// <summary>The number of the batch's first solution. A run of extensions shares it, as BNODE with a name needs.</summary>
    protected long FirstSolution { get; private set; }

    /// <summary>Gives the variable's id for each row of the input.</summary>
    protected abstract void Compute(Span<int> ids);

    protected sealed override bool TryFill()
    {
        if (!_input.TryRead())
        {
            return false;
        }

        FirstSolution = _input is ExtendingOperator before ? before.FirstSolution : Run.Query.NumberSolutions(Input.Count);
        _carry.AllRows();
        Compute(Output.Writable(Output.Variables.Length - 1, Input.Count).AsSpan(0, Input.Count));
        return true;
    }
}
