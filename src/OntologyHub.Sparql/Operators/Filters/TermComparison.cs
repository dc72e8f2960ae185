using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Compares variables and constants by their ids and stored keys, without reading the terms.</summary>
/// <param name="makeGeneral">Makes the test for the pairs that ids and keys do not settle.</param>
internal sealed class TermComparison(Run run, Batch batch, ComparisonExpression comparison, Func<Condition> makeGeneral)
    : Condition
{
    private readonly QueryTerms _terms = run.Terms;
    private readonly ComparisonOperator _operator = comparison.Operator;
    private readonly Operand _left = Operand.Of(comparison.Left, run.Terms, batch);
    private readonly Operand _right = Operand.Of(comparison.Right, run.Terms, batch);

    // One bit each for less, equal and greater, so that the outcome is a shift and not a branch.
    private readonly int _accepted = comparison.Operator switch
    {
        ComparisonOperator.Less => 0b001,
        ComparisonOperator.Equal => 0b010,
        ComparisonOperator.LessOrEqual => 0b011,
        ComparisonOperator.Greater => 0b100,
        ComparisonOperator.NotEqual => 0b101,
        _ => 0b110,
    };

    private Condition? _general;

    public static bool Suits(ComparisonExpression comparison) =>
        comparison is { Left: VariableExpression or ConstantExpression, Right: VariableExpression or ConstantExpression };

    /// <summary>
    /// Against a constant, a run of one term is tested once. A scan that is sorted on the variable is all runs.
    /// </summary>
    public override int Select(Span<int> rows)
    {
        if ((_left.Id == 0) == (_right.Id == 0))
        {
            return base.Select(rows);
        }

        ReadOnlySpan<int> ids = batch.Column(_left.Id == 0 ? _left.Column : _right.Column).AsSpan(0, rows.Length);
        var count = 0;
        for (int start = 0, end; start < ids.Length; start = end)
        {
            var length = start + 1 < ids.Length && ids[start + 1] == ids[start] ? ids[start..].IndexOfAnyExcept(ids[start]) : 1;
            end = length < 0 ? ids.Length : start + length;
            for (var row = Test(start) == Truth.True ? start : end; row < end; row++)
            {
                rows[count++] = row;
            }
        }

        return count;
    }

    public override Truth Test(int row)
    {
        var left = _left.Id != 0 ? _left.Id : batch.Column(_left.Column)[row];
        var right = _right.Id != 0 ? _right.Id : batch.Column(_right.Column)[row];
        if (left == 0 || right == 0)
        {
            return Truth.Error;
        }

        var leftKey = _left.Id != 0 ? _left.Key : _terms.KeyOf(left);
        var rightKey = _right.Id != 0 ? _right.Key : _terms.KeyOf(right);
        if (TermOrder.AreComparable(leftKey, rightKey))
        {
            var outcome = (leftKey.Number >= rightKey.Number ? 1 : 0) + (leftKey.Number > rightKey.Number ? 1 : 0);
            return (Truth)(((_accepted >> outcome) & 1) * (int)Truth.True);
        }

        if (_operator is ComparisonOperator.Equal or ComparisonOperator.NotEqual && EqualityIsIdentity(left, right))
        {
            return TruthOf((left == right) == (_operator == ComparisonOperator.Equal));
        }

        return (_general ??= makeGeneral()).Test(row);
    }

    private bool EqualityIsIdentity(int left, int right) => (_terms.KindOf(left), _terms.KindOf(right))
        is (TermKind.Iri or TermKind.BlankNode, _) or (_, TermKind.Iri or TermKind.BlankNode)
        or (TermKind.SimpleLiteral, TermKind.SimpleLiteral);

    private readonly record struct Operand(int Column, int Id, ValueKey Key)
    {
        public static Operand Of(Expression expression, QueryTerms terms, Batch batch)
        {
            if (expression is VariableExpression variable)
            {
                return new Operand(batch.IndexOf(variable.Variable), Id: 0, Key: default);
            }

            var id = terms.IdOf(((ConstantExpression)expression).Term);
            return new Operand(Column: -1, id, terms.KeyOf(id));
        }
    }
}
