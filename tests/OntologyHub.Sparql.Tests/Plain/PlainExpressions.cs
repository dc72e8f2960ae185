using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Tests.Plain;

/// <summary>Evaluates the expressions of one request against solutions.</summary>
internal sealed class PlainExpressions
{
    private readonly QueryEnvironment _environment = new();

    public static Term? ToTerm(Value value) => value.ToTerm(new TermBuffer()).ToTermOrNull();

    public Value Evaluate(Expression expression, Solution solution, Func<GroupPattern, bool> exists)
    {
        var evaluator = ExpressionCompiler.Compile(expression, node => node switch
        {
            VariableExpression variable => new ConstantEvaluator(Value.FromTerm(solution[variable.Variable])),
            ExistsExpression test => new ConstantEvaluator(Value.FromBoolean(exists(test.Group))),
            _ => null,
        });
        return evaluator.Evaluate(new EvaluationContext(_environment) { Solution = solution.Identity });
    }
}
