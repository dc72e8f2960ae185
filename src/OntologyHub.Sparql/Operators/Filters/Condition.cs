using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>SPARQL's three truth values, in an order that makes AND the least of its operands and OR the greatest.</summary>
internal enum Truth
{
    False,
    Error,
    True,
}

/// <summary>
/// A test of a batch's rows. It works on ids where it can, and evaluates the expression in full where it cannot.
/// </summary>
internal abstract class Condition
{
    public static Condition For(Run run, Batch batch, PlannedExpression planned)
    {
        return planned.Expression switch
        {
            BoundExpression bound => new IsBound(batch, batch.IndexOf(bound.Variable)),
            NotExpression not => new Negation(Of(not.Operand)),
            ComparisonExpression comparison when TermComparison.Suits(comparison) =>
                new TermComparison(run, batch, comparison, () => Evaluated(run, batch, planned)),
            AndExpression all when !IsOneMemo() => new Connective([.. all.Operands.Select(Of)], decisive: Truth.False),
            OrExpression any when !IsOneMemo() => new Connective([.. any.Operands.Select(Of)], decisive: Truth.True),
            _ => Evaluated(run, batch, planned),
        };

        Condition Of(Expression operand) => For(run, batch, planned with { Expression = operand });

        bool IsOneMemo() => planned.OnlyInput is not null && ExpressionTree.Operands(planned.Expression).Count > 4;
    }

    public abstract Truth Test(int row);

    /// <summary>Lists the rows that pass at the start of a span as long as the batch, and counts them.</summary>
    public virtual int Select(Span<int> rows)
    {
        var count = 0;
        for (var row = 0; row < rows.Length; row++)
        {
            rows[count] = row;
            count += Test(row) == Truth.True ? 1 : 0;
        }

        return count;
    }

    protected static Truth TruthOf(bool holds) => holds ? Truth.True : Truth.False;

    private static Condition Evaluated(Run run, Batch batch, PlannedExpression planned)
    {
        var whole = new Whole(run, new RowEvaluator(run, batch, planned));
        return planned.OnlyInput is { } variable
            ? new Memoised(new ResultMemo(run, batch, batch.IndexOf(variable), planned.IgnoresText, row => (int)whole.Test(row)))
            : whole;
    }

    private sealed class Whole(Run run, RowEvaluator evaluator) : Condition
    {
        private long _solution = run.Query.NumberSolutions(int.MaxValue);

        public override Truth Test(int row) =>
            evaluator.Evaluate(row, _solution++).EffectiveBoolean is { } holds ? TruthOf(holds) : Truth.Error;
    }

    private sealed class Memoised(ResultMemo memo) : Condition
    {
        public override Truth Test(int row) => (Truth)memo.Get(row);

        public override int Select(Span<int> rows)
        {
            memo.GetAll(rows);
            var count = 0;
            for (var row = 0; row < rows.Length; row++)
            {
                var passes = rows[row] == (int)Truth.True ? 1 : 0;
                rows[count] = row;
                count += passes;
            }

            return count;
        }
    }

    private sealed class IsBound(Batch batch, int column) : Condition
    {
        public override Truth Test(int row) => TruthOf(batch.Column(column)[row] != 0);
    }

    private sealed class Negation(Condition operand) : Condition
    {
        public override Truth Test(int row) => (Truth)(Truth.True - operand.Test(row));
    }

    private sealed class Connective(Condition[] operands, Truth decisive) : Condition
    {
        public override Truth Test(int row)
        {
            var result = (Truth)(Truth.True - decisive);
            foreach (var operand in operands)
            {
                var truth = operand.Test(row);
                if (truth == decisive)
                {
                    return truth;
                }

                result = truth == Truth.Error ? truth : result;
            }

            return result;
        }
    }
}
