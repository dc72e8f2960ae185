using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Binds a variable to whether a pipeline makes anything of each solution.</summary>
internal sealed class ExistsStep(Pipeline inner, Variable result, Variable number) : Step
{
    public override IEnumerable<Variable> Reads => inner.Start;

    public override IEnumerable<Pipeline> Branches => [inner];

    /// <summary>The inner pipeline starts from the solution at hand, never from the run's.</summary>
    public override bool ReadsStart => false;

    public override bool IsDivisible => inner.IsDivisible;

    public override string Describe() => $"Exists as {result}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Exists(run, input, demand, inner, result, number);

    private sealed class Exists(Run run, Operator input, Demand demand, Pipeline inner, Variable result, Variable number)
        : ExtendingOperator(run, input, demand, result)
    {
        private static readonly Demand Nothing = new([], IgnoresRepeats: true);

        private readonly int _true = run.Terms.IdOf(new Literal("true", Xsd.Boolean));
        private readonly int _false = run.Terms.IdOf(new Literal("false", Xsd.Boolean));
        private readonly int[] _columns = input.Output.IndexesOf(inner.Start);
        private readonly KeyTable _asked = new(run, inner.Start.Count);
        private int[] _answers = [];
        private NumberedBranch? _branch;
        private bool _goesRowByRow = inner.ReadsStart || inner.Start.Count == 0;

        protected override void Compute(Span<int> ids)
        {
            _goesRowByRow = _goesRowByRow || !TryWholeBatch(ids);
            if (!_goesRowByRow)
            {
                return;
            }

            _asked.Add([.. _columns.Select(Input.Column)], ids);
            Run.Grow(ref _answers, _asked.Count);
            for (var row = 0; row < ids.Length; row++)
            {
                ref var answer = ref _answers[ids[row]];
                ids[row] = answer = answer != 0 ? answer : Ask(row);
            }
        }

        private bool TryWholeBatch(Span<int> ids)
        {
            _branch ??= new NumberedBranch(Run, inner, Input, Nothing, number);
            _branch.Offer();
            ids.Fill(_false);
            for (var matches = 0; _branch.TryRead(); matches += _branch.Output.Count)
            {
                if (matches > Run.Query.Options.Tuning.ExistsMatchesPerRow * ids.Length)
                {
                    return false;
                }

                foreach (var row in _branch.InputRows)
                {
                    ids[row] = _true;
                }
            }

            return true;
        }

        private int Ask(int row)
        {
            using var once =
                Run.Child(inner.Start.Zip(_columns).ToDictionary(pair => pair.First, pair => Input.Column(pair.Second)[row]));
            return inner.Open(once, Nothing).TryRead() ? _true : _false;
        }
    }
}
