using System.Collections.Immutable;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>A condition that waits until its variables have their final values.</summary>
internal sealed class PendingFilter
{
    private readonly double _selectivity;

    public PendingFilter(Expression condition, Scope scope)
    {
        (Condition, Scope) = (condition, scope);
        HasExists = ExpressionTree.Nodes(condition).OfType<ExistsExpression>().Any();
        Needs = [.. Variables.Mentioned(condition), .. HasExists ? scope.Graph.Variables : []];
        IsVolatile = PlannedExpression.IsVolatile(condition);
        ReadsText = !HasExists && ReadsTextIn(condition);
        CostPerRow = HasExists ? 200 : ReadsText ? 150 : 6;
        _selectivity = condition switch
        {
            NotExpression or ComparisonExpression { Operator: ComparisonOperator.NotEqual } => 0.8,
            BuiltInCall { Name: "REGEX" or "CONTAINS" or "STRSTARTS" or "STRENDS" } => 0.1,
            _ => 0.4,
        };
    }

    public Expression Condition { get; }

    public Scope Scope { get; }

    public Variable[] Needs { get; }

    /// <summary>
    /// Its answer differs from call to call, so it must see exactly the solutions that the query's text gives it.
    /// </summary>
    public bool IsVolatile { get; }

    public bool HasExists { get; }

    public bool ReadsText { get; }

    /// <summary>Whether it is quicker on solutions that are sorted on its variable.</summary>
    public bool PrefersSorted => ReadsText
        || (Needs.Length == 1 && Condition is ComparisonExpression comparison && TermComparison.Suits(comparison));

    public double CostPerRow { get; }

    public static bool ReadsTextIn(Expression expression) =>
        !new PlannedExpression(expression, ImmutableDictionary<Expression, Variable>.Empty).IgnoresText
        && ExpressionTree.Nodes(expression).Any(node => node is BuiltInCall or FunctionCall or ArithmeticExpression);

    /// <summary>A solution passes <c>a &amp;&amp; b</c> just when it passes both, so each can run as early as it may.</summary>
    public static IEnumerable<PendingFilter> Split(IEnumerable<Expression> conditions, Scope scope) =>
        conditions.SelectMany(
            condition => condition is AndExpression all ? Split(all.Operands, scope) : [new PendingFilter(condition, scope)]);

    /// <summary>For a test that two expressions are equal, the two, in both orders.</summary>
    public IEnumerable<(Expression Left, Expression Right)> Equations() => Condition switch
    {
        ComparisonExpression { Operator: ComparisonOperator.Equal } test => [(test.Left, test.Right), (test.Right, test.Left)],
        BuiltInCall { Name: "SAMETERM", Arguments: [var left, var right] } => [(left, right), (right, left)],
        _ => [],
    };

    public Estimate Apply(double rows) => new(rows * _selectivity, rows * CostPerRow);

    /// <summary>
    /// For a test that a variable is one of some IRIs or strings, which the index can look up: those terms.
    /// </summary>
    /// <param name="isResource">Whether a variable can be no literal, so that its STR can only be an IRI's.</param>
    public (Variable Variable, Term[] Terms)? Candidates(Func<Variable, bool> isResource) => CandidatesOf(Condition, isResource);

    private static (Variable Variable, Term[] Terms)? CandidatesOf(Expression condition, Func<Variable, bool> isResource)
    {
        switch (condition)
        {
            case ComparisonExpression { Operator: ComparisonOperator.Equal } test:
                return OneOf(test.Left, [test.Right]) ?? OneOf(test.Right, [test.Left]);
            case BuiltInCall { Name: "SAMETERM", Arguments: [var left, var right] }:
                return OneOf(left, [right]) ?? OneOf(right, [left]);
            case InExpression test:
                return OneOf(test.Operand, test.Candidates);
            case OrExpression any:
                var parts = any.Operands.Select(operand => CandidatesOf(operand, isResource)).ToList();
                return parts[0] is var (variable, _) && parts.TrueForAll(part => part?.Variable == variable)
                    ? (variable, [.. parts.SelectMany(part => part!.Value.Terms)])
                    : null;
            default:
                return null;
        }

        (Variable, Term[])? OneOf(Expression operand, IReadOnlyList<Expression> candidates)
        {
            Term[] terms = [.. candidates.OfType<ConstantExpression>().Select(constant => constant.Term).Where(EqualsOnlyItself)];
            return terms.Length < candidates.Count ? null : operand switch
            {
                VariableExpression tested => (tested.Variable, terms),
                BuiltInCall { Name: "STR", Arguments: [VariableExpression tested] } when isResource(tested.Variable) =>
                    (tested.Variable, [.. terms.OfType<Literal>().Select(text => new Iri(text.Lexical))]),
                _ => null,
            };
        }
    }

    /// <summary>Apart from the case of its language tag.</summary>
    private static bool EqualsOnlyItself(Term term) =>
        term is Iri or Literal { Language: not null } || (term is Literal literal && literal.Datatype == Xsd.String);
}
