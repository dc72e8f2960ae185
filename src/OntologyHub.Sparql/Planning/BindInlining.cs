using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// Puts a BIND's expression in place of its variable, in what reads that after the group. A value that passes straight from one
/// function to the next needs no id, which costs a search of the dictionary and memory until the request ends.
/// </summary>
internal sealed class BindInlining
{
    /// <summary>Each use computes the expression again, and a chain of them would double with each link.</summary>
    private const int MostUses = 2;

    private readonly Dictionary<Variable, Expression> _definitions = [];

    /// <param name="isBoundOutside">Whether the solutions that enter the group may bind a variable.</param>
    public BindInlining(GroupPattern group, Func<Variable, bool> isBoundOutside)
    {
        var boundLater = new HashSet<Variable>();
        foreach (var element in group.Elements.Any(element => element is BindPattern) ? group.Elements.Reverse() : [])
        {
            if (element is BindPattern { Expression: BuiltInCall or ArithmeticExpression } bind && IsPlain(bind.Expression)
                && !isBoundOutside(bind.Variable) && !boundLater.Contains(bind.Variable)
                && !Variables.Mentioned(bind.Expression)
                .Any(variable => variable == bind.Variable || boundLater.Contains(variable)))
            {
                _definitions[bind.Variable] = bind.Expression;
            }

            boundLater.UnionWith(Variables.InScope(element));
        }
    }

    public Expression Apply(Expression expression)
    {
        var uses = ExpressionTree.Nodes(expression).OfType<VariableExpression>()
            .Count(use => _definitions.ContainsKey(use.Variable));
        return uses is 0 or > MostUses || expression is VariableExpression || !IsPlain(expression)
            ? expression
            : ExpressionTree.Replace(expression, leaf =>
            leaf is VariableExpression use ? _definitions.GetValueOrDefault(use.Variable, leaf) : leaf);
    }

    private static bool IsPlain(Expression expression) =>
        !PlannedExpression.IsVolatile(expression) && !ExpressionTree.Nodes(expression).Any(node => node is ExistsExpression);
}
