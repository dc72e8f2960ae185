using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// A subquery or the pattern of a MINUS, which must be evaluated on its own, but of which a few solutions need only a little.
/// It is planned for each batch, with the batch's keys as VALUES, until that has cost as much as the whole would.
/// </summary>
internal sealed class KeyedPattern : IPartialTable
{
    /// <summary>What planning and one key's seeks are taken to cost, in the unit of estimates.</summary>
    private const double PlanningCost = 100_000, KeyCost = 1_000;

    private readonly Planner _planner;
    private readonly Pattern _pattern;
    private readonly Scope _scope;
    private readonly Variable[] _keys;
    private double _budget;

    private KeyedPattern(Planner planner, Pattern pattern, Scope scope, Variable[] keys, double budget) =>
        (_planner, _pattern, _scope, _keys, _budget) = (planner, pattern, scope, keys, budget);

    public Pipeline? LastPlan { get; private set; }

    /// <summary>Null where it would change the answer, or would not pay.</summary>
    /// <param name="whole">The plan of the pattern with no keys.</param>
    public static KeyedPattern? Of(Planner planner, Pattern pattern, Scope scope, PlanBuilder outer, PlanBuilder whole,
        Variable[] shared)
    {
        var budget = planner.Query.Options.Tuning.KeyedBudget ?? whole.Cost;
        Variable[] keys = [.. KeysOf(planner, pattern, scope).Intersect(shared).Where(outer.Certain.Contains)];
        return keys.Length > 0 && CostFor(outer.Rows) < budget && IsRepeatable(pattern)
            ? new KeyedPattern(planner, pattern, scope, keys, budget)
            : null;
    }

    /// <summary>The variables by which the pattern's solutions can be had a part at a time.</summary>
    public static IEnumerable<Variable> KeysOf(Planner planner, Pattern pattern, Scope scope) =>
        scope.Given.IsEmpty && scope.Graph.Variable is null && pattern is GroupPattern or SelectPattern { Offset: 0, Limit: null }
            ? planner.Facts.Certain(pattern)
            : [];

    public static double CostFor(double rows) => PlanningCost + (rows * KeyCost);

    public Pipeline? PlanFor(Batch batch)
    {
        if ((_budget -= CostFor(batch.Count)) < 0)
        {
            return null;
        }

        var (columns, terms) = (batch.IndexesOf(_keys), _planner.Query.Terms);
        var rows = Enumerable.Range(0, batch.Count)
            .Select(row => Array.ConvertAll(columns, column => batch.Column(column)[row]))
            .DistinctBy(key => string.Join(' ', key));
        var values = new ValuesPattern(_keys, [.. rows.Select(key => Array.ConvertAll(key, terms.TermOf))]);
        var plan = _planner.PlanAlone(
            _pattern is SelectPattern select
                ? select with { Where = new([select.Where, values], []) }
                : new GroupPattern([_pattern, values], []),
            _scope);
        _budget -= plan.Cost;
        return LastPlan = plan.Build();
    }

    /// <summary>Whether two evaluations for one key give the same solutions.</summary>
    private static bool IsRepeatable(Pattern pattern) => pattern switch
    {
        GroupPattern group => group.Elements.All(IsRepeatable) && group.Filters.All(IsRepeatable),
        OptionalPattern optional => IsRepeatable(optional.Group),
        MinusPattern minus => IsRepeatable(minus.Group),
        GraphPattern graph => IsRepeatable(graph.Group),
        UnionPattern union => union.Branches.All(IsRepeatable),
        BindPattern bind => IsRepeatable(bind.Expression),
        SelectPattern select => IsRepeatable(select.Where) && select.Bindings.All(IsRepeatable) && select.Having.All(IsRepeatable)
            && select.OrderBy.All(key => IsRepeatable(key.Expression))
            && (select.Grouping is not { } grouping
            || (grouping.Bindings.All(IsRepeatable) && grouping.Aggregates.All(IsRepeatable))),
        _ => pattern is TriplePattern or PathPattern or ValuesPattern,
    };

    private static bool IsRepeatable(Aggregate aggregate) =>
        aggregate.Function is not (AggregateFunction.Sample or AggregateFunction.GroupConcat)
        && (aggregate.Argument is null || IsRepeatable(aggregate.Argument));

    private static bool IsRepeatable(Expression expression) => !PlannedExpression.IsVolatile(expression)
        && ExpressionTree.Nodes(expression).OfType<ExistsExpression>().All(exists => IsRepeatable(exists.Group));
}
