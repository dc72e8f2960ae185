using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Sends each batch through a pipeline, and then adds the rows that it made nothing of.</summary>
/// <param name="binds">The variables that the pipeline may bind where the input does not.</param>
internal sealed class OptionalStep(Pipeline inner, IReadOnlyCollection<Variable> binds, Variable number) : Step
{
    public override IEnumerable<Variable> Reads => inner.Start;

    public override IEnumerable<Pipeline> Branches => [inner];

    public override string Describe() => "Optional";

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        var bound = demand.Among(binds);
        var branch = new NumberedBranch(run, inner, input.Output, demand with { Variables = [.. bound] }, number);
        return new LeftJoin(run, input, branch, demand.Among(input.Output.Variables.Except(bound)), bound);
    }

    private sealed class LeftJoin : Operator
    {
        private readonly Operator _input;
        private readonly NumberedBranch _branch;
        private readonly Carry _leftOnly;
        private readonly Carry _whole;
        private readonly int[] _innerColumns;
        private int[] _isMatched = [];
        private bool _isMidBatch;

        public LeftJoin(Run run, Operator input, NumberedBranch branch, Variable[] left, Variable[] right)
            : base(run, [.. left, .. right])
        {
            (_input, _branch) = (input, branch);
            _leftOnly = new Carry(input.Output, Output, left.Length);
            _whole = new Carry(input.Output, Output);
            _innerColumns = branch.Output.IndexesOf(right);
        }

        protected override bool TryFill()
        {
            if (!_isMidBatch)
            {
                if (!_input.TryRead())
                {
                    return false;
                }

                Run.Grow(ref _isMatched, _input.Output.Count);
                Array.Clear(_isMatched);
                _branch.Offer();
            }

            _isMidBatch = _branch.TryRead();
            if (_isMidBatch)
            {
                GiveMatches();
            }
            else
            {
                GiveUnmatched();
            }

            return true;
        }

        private void GiveMatches()
        {
            foreach (var row in _branch.InputRows)
            {
                _isMatched[row] = 1;
            }

            _leftOnly.Rows(_branch.InputRows);
            for (var i = 0; i < _innerColumns.Length; i++)
            {
                Output.Columns[Output.Columns.Length - _innerColumns.Length + i] = _branch.Output.Column(_innerColumns[i]);
            }
        }

        private void GiveUnmatched()
        {
            // The marks are not needed again, so the list of rows overwrites them.
            var count = 0;
            for (var row = 0; row < _input.Output.Count; row++)
            {
                if (_isMatched[row] == 0)
                {
                    _isMatched[count++] = row;
                }
            }

            _whole.Selection(_isMatched.AsSpan(0, count));
        }
    }
}
