using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Gives each solution a hash of an expression's value that equal values share, for a hash join to meet on. The column holds no
/// term, so only that join may read it, and the filter itself must still run.
/// </summary>
/// <param name="errorKey">
/// The key of an error: 1 on one side of the join and 2 on the other, since an error equals nothing.
/// </param>
internal sealed class EqualityKeyStep(PlannedExpression value, Variable key, int errorKey) : Step
{
    public override IEnumerable<Variable> Reads => value.Reads;

    public override string Describe() => $"Hash {value} as {key}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Hashing(run, input, demand, key, new RowEvaluator(run, input.Output, value), errorKey);

    private static int HashOf(in Value value)
    {
        // A number may be compared as a float, so only a float's precision can count. Adding zero drops the sign of -0.
        if (value.IsNumeric)
        {
            return ((float)Numbers.ToDouble(value) + 0f).GetHashCode();
        }

        var hash = default(HashCode);
        switch (value.Kind)
        {
            case ValueKind.Boolean:
                hash.Add(value.Boolean);
                break;
            case ValueKind.Calendar:
                hash.Add(value.Calendar.Milliseconds);
                break;
            default:
                hash.AddBytes(value.Text);
                break;
        }

        return hash.ToHashCode();
    }

    private sealed class Hashing(Run run, Operator input, Demand demand, Variable key, RowEvaluator evaluator, int errorKey)
        : ExtendingOperator(run, input, demand, key)
    {
        protected override void Compute(Span<int> ids)
        {
            for (var row = 0; row < ids.Length; row++)
            {
                var value = evaluator.Evaluate(row, FirstSolution + row);
                ids[row] = value.IsError ? errorKey : Math.Max(3, HashOf(value) & int.MaxValue);
            }
        }
    }
}
