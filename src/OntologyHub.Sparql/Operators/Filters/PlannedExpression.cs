using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>An expression whose EXISTS tests have been answered by earlier steps, each in a variable.</summary>
internal sealed record PlannedExpression(Expression Expression, IReadOnlyDictionary<Expression, Variable> Answers)
{
    public IEnumerable<Variable> Reads => ExpressionTree.Nodes(Expression).Select(VariableOf).OfType<Variable>().Distinct();

    /// <summary>The one variable on which the result depends, if that is so.</summary>
    public Variable? OnlyInput => !IsVolatile(Expression) && Reads.Take(2).ToList() is [var only] ? only : null;

    /// <summary>Whether it looks at nothing of its variables but their kind, language and datatype.</summary>
    public bool IgnoresText => IgnoresTextIn(Expression);

    public static bool IsVolatile(Expression expression) =>
        ExpressionTree.Nodes(expression).Any(node => node is BuiltInCall call && BuiltIns.IsVolatile(call.Name));

    public Variable? VariableOf(Expression node) => node switch
    {
        VariableExpression variable => variable.Variable,
        BoundExpression bound => bound.Variable,
        ExistsExpression => Answers[node],
        _ => null,
    };

    public override string ToString() => SyntaxText.Of(Expression);

    private static bool IgnoresTextIn(Expression node) => node switch
    {
        BuiltInCall { Name: "LANG" or "DATATYPE" or "ISIRI" or "ISBLANK" or "ISLITERAL", Arguments: [VariableExpression] } =>
            true,
        VariableExpression or ExistsExpression => false,
        _ => ExpressionTree.Operands(node).All(IgnoresTextIn),
    };
}
