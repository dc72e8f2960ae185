using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Binds a variable to an expression's value. An error leaves it unbound.</summary>
internal sealed class BindStep(PlannedExpression value, Variable variable) : Step
{
    /// <summary>The purpose of a hidden variable that only ORDER BY reads.</summary>
    public const string SortKey = "order";

    /// <summary>For the first key of ORDER BY, how many solutions are wanted and from which end.</summary>
    public (int Wanted, bool Descending)? Top { get; init; }

    public override IEnumerable<Variable> Reads => value.Reads;

    public override bool IsDivisible => !PlannedExpression.IsVolatile(value.Expression);

    public override string Describe() => $"Bind {value} as {variable}";

    public override Demand Requires(Demand demand) => !demand.Variables.Contains(variable) && IsDivisible
        ? demand
        : demand.With(Reads) with { IgnoresRepeats = demand.IgnoresRepeats && IsDivisible };

    /// <summary>A value that no later step wants is not computed.</summary>
    public override Operator Open(Run run, Operator input, Demand demand) => !demand.Variables.Contains(variable) && IsDivisible
        ? new Unwanted(run, input, demand, variable)
        : new Binding(run, input, demand, value, variable)
        {
            Top = Top is var (wanted, descending) ? new TopKeys(run, wanted, descending) : null,
        };

    private sealed class Unwanted(Run run, Operator input, Demand demand, Variable variable)
        : ExtendingOperator(run, input, demand, variable)
    {
        protected override void Compute(Span<int> ids) => ids.Clear();
    }

    private sealed class Binding : ExtendingOperator
    {
        private readonly RowEvaluator _evaluator;
        private readonly ResultMemo? _memo;
        private readonly int _constant;
        private readonly int? _copied;
        private readonly bool _isSortKey;

        public Binding(Run run, Operator input, Demand demand, PlannedExpression value, Variable variable)
            : base(run, input, demand, variable)
        {
            _evaluator = new RowEvaluator(run, Input, value);
            _isSortKey = variable.Name.StartsWith($"{Variable.HiddenMark}{SortKey}/", StringComparison.Ordinal);
            _constant = run.Terms.IdOf((value.Expression as ConstantExpression)?.Term);
            if (value.OnlyInput is { } only)
            {
                _copied = value.Expression is VariableExpression or ExistsExpression ? Input.IndexOf(only) : null;
                _memo = new ResultMemo(run, Input, Input.IndexOf(only), value.IgnoresText, Evaluate);
            }
        }

        public TopKeys? Top { get; init; }

        protected override void Compute(Span<int> ids)
        {
            if (_constant != 0)
            {
                ids.Fill(_constant);
            }
            else if (_copied is { } column)
            {
                Input.Column(column).AsSpan(0, ids.Length).CopyTo(ids);
            }
            else if (_memo is not null)
            {
                _memo.GetAll(ids);
            }
            else
            {
                for (var row = 0; row < ids.Length; row++)
                {
                    ids[row] = Evaluate(row);
                }
            }
        }

        private int Evaluate(int row)
        {
            var value = _evaluator.Evaluate(row, FirstSolution + row);
            return Top?.IdOf(value) ?? (_isSortKey ? Run.Terms.SortKeyOf(value) : Run.Terms.IdOf(value));
        }
    }
}
