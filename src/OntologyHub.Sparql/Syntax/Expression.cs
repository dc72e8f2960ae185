namespace OntologyHub.Sparql.Syntax;

/// <summary>An expression. Chains of one precedence are lists, so that a long flat expression is a shallow tree.</summary>
internal abstract record Expression;

internal sealed record VariableExpression(Variable Variable) : Expression;

internal sealed record ConstantExpression(Term Term) : Expression;

internal sealed record OrExpression(IReadOnlyList<Expression> Operands) : Expression;

internal sealed record AndExpression(IReadOnlyList<Expression> Operands) : Expression;

internal sealed record NotExpression(Expression Operand) : Expression;

internal sealed record ComparisonExpression(ComparisonOperator Operator, Expression Left, Expression Right) : Expression;

/// <summary>NOT IN is a <see cref="NotExpression"/> around this.</summary>
internal sealed record InExpression(Expression Operand, IReadOnlyList<Expression> Candidates) : Expression;

/// <summary>Operators of one precedence, applied from the left.</summary>
internal sealed record ArithmeticExpression(Expression First, IReadOnlyList<ArithmeticStep> Steps) : Expression;

internal sealed record ArithmeticStep(ArithmeticOperator Operator, Expression Operand);

internal sealed record SignExpression(bool Negative, Expression Operand) : Expression;

internal sealed record BoundExpression(Variable Variable) : Expression;

/// <summary>NOT EXISTS is a <see cref="NotExpression"/> around this.</summary>
internal sealed record ExistsExpression(GroupPattern Group) : Expression;

/// <summary>A function that has a keyword, named in capitals. URI and isURI are given as IRI and ISIRI.</summary>
/// <param name="BaseIri">The base in force, which IRI() resolves against.</param>
internal sealed record BuiltInCall(string Name, IReadOnlyList<Expression> Arguments, string? BaseIri = null) : Expression;

/// <summary>A cast or an extension function.</summary>
internal sealed record FunctionCall(Iri Function, IReadOnlyList<Expression> Arguments) : Expression
{
    /// <summary>The host's function of that name, if it has one.</summary>
    public Func<Store.Snapshot, IReadOnlyList<Term>, Term?>? Extension { get; init; }
}

internal enum ComparisonOperator
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

internal enum ArithmeticOperator
{
    Add,
    Subtract,
    Multiply,
    Divide,
}
