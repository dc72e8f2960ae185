using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Expressions;

/// <summary>Turns an expression into a tree of evaluators.</summary>
internal static class ExpressionCompiler
{
    /// <param name="bind">
    /// Asked first at every node, from the top down. It must answer for variables and EXISTS, and may answer for anything else.
    /// </param>
    public static Evaluator Compile(Expression expression, Func<Expression, Evaluator?> bind)
    {
        return bind(expression) ?? expression switch
        {
            ConstantExpression constant => new ConstantEvaluator(Value.FromTerm(constant.Term)),
            OrExpression any => new Connective(All(any.Operands), decisive: true),
            AndExpression all => new Connective(All(all.Operands), decisive: false),
            NotExpression not => new Negation(One(not.Operand)),
            ComparisonExpression { Operator: ComparisonOperator.Equal or ComparisonOperator.NotEqual } equality =>
                new Equality(One(equality.Left), One(equality.Right), equality.Operator == ComparisonOperator.Equal),
            ComparisonExpression comparison => new Inequality(One(comparison.Left), One(comparison.Right), comparison.Operator),
            InExpression membership => new Membership(One(membership.Operand), All(membership.Candidates)),
            ArithmeticExpression chain =>
                new ArithmeticChain(One(chain.First), [.. chain.Steps.Select(step => (step.Operator, One(step.Operand)))]),
            SignExpression { Negative: true } sign => new UnaryCall((in a, _) => Arithmetic.Negate(a), One(sign.Operand)),
            SignExpression sign => new UnaryCall((in a, _) => Arithmetic.Plus(a), One(sign.Operand)),
            BoundExpression bound => new BoundTest(One(new VariableExpression(bound.Variable))),
            BuiltInCall call => BuiltIns.Get(call.Name).Create(All(call.Arguments), call.BaseIri),
            FunctionCall { Extension: { } extension } call => new ExtensionCall(extension, All(call.Arguments)),
            FunctionCall call => BuiltIns.Find(call.Function) is { } function && function.Accepts(call.Arguments.Count)
                ? function.Create(All(call.Arguments), null)
                : new ConstantEvaluator(Value.Error),
            _ => throw new InvalidOperationException($"Nothing was bound to a {expression.GetType().Name}."),
        };

        Evaluator One(Expression operand) => Compile(operand, bind);

        Evaluator[] All(IReadOnlyList<Expression> operands) => [.. operands.Select(One)];
    }
}
