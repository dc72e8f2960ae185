namespace OntologyHub.Sparql.Syntax;

/// <summary>Walks and rewrites expressions. The pattern of an EXISTS is not entered.</summary>
internal static class ExpressionTree
{
    public static IReadOnlyList<Expression> Operands(Expression expression) => expression switch
    {
        OrExpression any => any.Operands,
        AndExpression all => all.Operands,
        NotExpression not => [not.Operand],
        ComparisonExpression comparison => [comparison.Left, comparison.Right],
        InExpression membership => [membership.Operand, .. membership.Candidates],
        ArithmeticExpression chain => [chain.First, .. chain.Steps.Select(step => step.Operand)],
        SignExpression sign => [sign.Operand],
        BuiltInCall call => call.Arguments,
        FunctionCall call => call.Arguments,
        _ => [],
    };

    /// <summary>The expression and all within it.</summary>
    public static IEnumerable<Expression> Nodes(Expression expression)
    {
        var pending = new Stack<Expression>([expression]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var operand in Operands(node))
            {
                pending.Push(operand);
            }
        }
    }

    public static Expression ReplaceVariables(Expression expression, Func<Variable, Variable> replace) =>
        Replace(expression, leaf => leaf switch
        {
            VariableExpression variable => new VariableExpression(replace(variable.Variable)),
            BoundExpression bound => new BoundExpression(replace(bound.Variable)),
            _ => leaf,
        });

    /// <summary>Replaces the nodes that have no operands.</summary>
    public static Expression Replace(Expression expression, Func<Expression, Expression> replace)
    {
        return expression switch
        {
            OrExpression any => new OrExpression(All(any.Operands)),
            AndExpression all => new AndExpression(All(all.Operands)),
            NotExpression not => new NotExpression(One(not.Operand)),
            ComparisonExpression comparison => comparison with { Left = One(comparison.Left), Right = One(comparison.Right) },
            InExpression membership => new InExpression(One(membership.Operand), All(membership.Candidates)),
            ArithmeticExpression chain => new ArithmeticExpression(
                One(chain.First), [.. chain.Steps.Select(step => step with { Operand = One(step.Operand) })]),
            SignExpression sign => sign with { Operand = One(sign.Operand) },
            BuiltInCall call => call with { Arguments = All(call.Arguments) },
            FunctionCall call => call with { Arguments = All(call.Arguments) },
            _ => replace(expression),
        };

        Expression One(Expression operand) => Replace(operand, replace);

        Expression[] All(IReadOnlyList<Expression> operands) => [.. operands.Select(One)];
    }
}
