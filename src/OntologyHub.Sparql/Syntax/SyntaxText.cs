namespace OntologyHub.Sparql.Syntax;

/// <summary>Writes expressions and paths for people to read in plans. The pattern of an EXISTS is left out.</summary>
internal static class SyntaxText
{
    private static readonly string[] Comparisons = ["=", "!=", "<", "<=", ">", ">="];
    private static readonly string[] Operations = ["+", "-", "*", "/"];

    public static string Of(Expression expression) => expression switch
    {
        VariableExpression variable => variable.Variable.ToString(),
        ConstantExpression constant => Of(constant.Term),
        OrExpression any => string.Join(" || ", any.Operands.Select(Operand)),
        AndExpression all => string.Join(" && ", all.Operands.Select(Operand)),
        NotExpression { Operand: ExistsExpression exists } => $"NOT {Of(exists)}",
        NotExpression { Operand: InExpression membership } =>
            $"{Operand(membership.Operand)} NOT IN {List(membership.Candidates)}",
        NotExpression not => $"!{Operand(not.Operand)}",
        ComparisonExpression comparison =>
            $"{Operand(comparison.Left)} {Comparisons[(int)comparison.Operator]} {Operand(comparison.Right)}",
        InExpression membership => $"{Operand(membership.Operand)} IN {List(membership.Candidates)}",
        ArithmeticExpression chain => Operand(chain.First)
            + string.Concat(chain.Steps.Select(step => $" {Operations[(int)step.Operator]} {Operand(step.Operand)}")),
        SignExpression sign => (sign.Negative ? "-" : "+") + Operand(sign.Operand),
        BoundExpression bound => $"BOUND({bound.Variable})",
        ExistsExpression => "EXISTS { … }",
        BuiltInCall call => call.Name + List(call.Arguments),
        FunctionCall call => Of(call.Function) + List(call.Arguments),
        _ => throw new NotSupportedException(expression.GetType().Name),
    };

    public static string Of(PropertyPath path) => path switch
    {
        LinkPath link => link.Predicate.ToString(),
        InversePath { Path: InversePath } twice => $"^({Of(twice.Path)})",
        InversePath inverse => $"^{Step(inverse.Path)}",
        SequencePath sequence => string.Join('/', sequence.Steps.Select(Step)),
        AlternativePath alternative => string.Join('|', alternative.Choices.Select(Step)),
        RepeatedPath repeated => (repeated.Path is LinkPath or NegatedPath ? Of(repeated.Path) : $"({Of(repeated.Path)})")
            + (!repeated.AllowsMany ? "?" : repeated.AllowsZero ? "*" : "+"),
        NegatedPath negated => $"!({string.Join('|', negated.Excluded)})",
        _ => throw new NotSupportedException(path.GetType().Name),
    };

    private static string Of(Term term) => term switch
    {
        Literal literal when literal.Datatype == Xsd.Integer && literal.Lexical.Length > 0
            && literal.Lexical.All(char.IsAsciiDigit) =>
            literal.Lexical,
        Literal { Lexical: "true" or "false" } literal when literal.Datatype == Xsd.Boolean => literal.Lexical,
        Literal { Language: null } literal when literal.Datatype != Xsd.String =>
            $"{new Literal(literal.Lexical)}^^{Of(literal.Datatype)}",
        Iri iri when iri.Value.StartsWith(Xsd.Namespace, StringComparison.Ordinal) => $"xsd:{iri.Value[Xsd.Namespace.Length..]}",
        _ => term.ToString(),
    };

    private static string List(IReadOnlyList<Expression> items) => $"({string.Join(", ", items.Select(Of))})";

    private static string Operand(Expression operand) => operand is OrExpression or AndExpression or ComparisonExpression
        or InExpression or ArithmeticExpression or NotExpression or SignExpression
        ? $"({Of(operand)})"
        : Of(operand);

    private static string Step(PropertyPath step) => step is SequencePath or AlternativePath ? $"({Of(step)})" : Of(step);
}
