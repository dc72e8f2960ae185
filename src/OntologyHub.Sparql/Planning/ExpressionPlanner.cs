using System.Collections.Immutable;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>Plans FILTER and BIND, and before them the EXISTS tests that they hold.</summary>
internal static class ExpressionPlanner
{
    private const double BindCost = 30;

    public static void AddFilter(Planner planner, PlanBuilder builder, PendingFilter filter) =>
        builder.Add(new FilterStep(Plan(planner, builder, filter.Condition, filter.Scope)), filter.Apply(builder.Rows));

    public static void AddBind(
        Planner planner, PlanBuilder builder, BindPattern bind, Scope scope, (int Wanted, bool Descending)? top = null)
    {
        if (builder.Possible.Contains(bind.Variable))
        {
            // Only the outer solution of an EXISTS can have bound it. Then the two values must agree.
            var (value, given) = (planner.NewVariable("value"), new VariableExpression(bind.Variable));
            AddBind(planner, builder, bind with { Variable = value }, scope);
            var agrees =
                new BuiltInCall("SAMETERM", [new BuiltInCall("COALESCE", [new VariableExpression(value), given]), given]);
            AddFilter(planner, builder, new PendingFilter(agrees, scope));
            return;
        }

        var isCertain = bind.Expression is ConstantExpression
            || (bind.Expression is VariableExpression copy && builder.Certain.Contains(copy.Variable));
        var step = new BindStep(Plan(planner, builder, bind.Expression, scope), bind.Variable) { Top = top };
        builder.Add(step, new Estimate(builder.Rows, builder.Rows * BindCost));
        builder.Bind(isCertain ? [bind.Variable] : [], [bind.Variable]);
        builder.SetDomain(bind.Variable, bind.Expression is ConstantExpression ? 1 : Math.Sqrt(builder.Rows));
    }

    /// <param name="side">An expression with no EXISTS.</param>
    public static void AddEqualityKey(PlanBuilder builder, Expression side, Variable key, int errorKey)
    {
        var planned = new PlannedExpression(side, ImmutableDictionary<Expression, Variable>.Empty);
        builder.Add(new EqualityKeyStep(planned, key, errorKey), new Estimate(builder.Rows, builder.Rows * BindCost));
    }

    /// <summary>A variable that has the expression's value.</summary>
    public static Variable VariableFor(
        Planner planner, PlanBuilder builder, Expression expression, Scope scope, string purpose, (int, bool)? top = null)
    {
        if (expression is VariableExpression plain)
        {
            return plain.Variable;
        }

        var variable = planner.NewVariable(purpose);
        AddBind(planner, builder, new BindPattern(expression, variable), scope, top);
        return variable;
    }

    private static PlannedExpression Plan(Planner planner, PlanBuilder builder, Expression expression, Scope scope)
    {
        var answers = new Dictionary<Expression, Variable>(ReferenceEqualityComparer.Instance);
        foreach (var exists in ExpressionTree.Nodes(expression).OfType<ExistsExpression>())
        {
            answers[exists] = AddExists(planner, builder, exists.Group, scope);
        }

        return new PlannedExpression(expression, answers);
    }

    private static Variable AddExists(Planner planner, PlanBuilder builder, GroupPattern group, Scope scope)
    {
        var answer = planner.NewVariable("exists");
        ImmutableHashSet<Variable> reads = [.. Variables.Mentioned(group), .. scope.Graph.Variables];
        builder.AddForEachCase(reads, [answer], new Estimate(builder.Rows, 0), target =>
        {
            var inner = target.Fork(reads);
            planner.Add(inner, group, scope with { Given = inner.Certain });
            target.Add(new ExistsStep(inner.Build(), answer, planner.NewVariable("row")), new Estimate(target.Rows, inner.Cost));
        });
        builder.Bind([answer], [answer]);
        return answer;
    }
}
