using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>Plans a query's or subquery's modifiers, on a builder that is at its start.</summary>
internal sealed class SelectPlanner(Planner planner, PlanBuilder builder, Scope scope)
{
    /// <summary>Jumping from key to key beats reading when a key has more rows than this.</summary>
    private const double RowsPerJump = 200;

    private const double HashCost = 15;
    private const double SortCost = 100;

    public void Add(SelectPattern select)
    {
        planner.ExpectReadingOf(
        [
            .. select.Grouping?.Bindings.Select(key => key.Expression) ?? [],
            .. select.Grouping?.Aggregates.Select(aggregate => aggregate.Argument).OfType<Expression>() ?? [],
            .. select.OrderBy.Select(key => key.Expression),
        ]);

        // With no grouping, trailing VALUES is one more thing to join, and may be the best to start from.
        var joinsValuesEarly = select is { Values: not null, Grouping: null, Having: [] };
        var where = joinsValuesEarly ? new GroupPattern([select.Where, select.Values!], []) : select.Where;
        if (!TryCountRanges(where, select))
        {
            planner.Add(builder, where, scope);
            if (select.Grouping is not null)
            {
                AddGrouping(select.Grouping, select.Where);
            }
        }

        foreach (var filter in PendingFilter.Split(select.Having, scope))
        {
            ExpressionPlanner.AddFilter(planner, builder, filter);
        }

        if (select.Values is not null && !joinsValuesEarly)
        {
            ValuesItem.Of(select.Values, planner.Query.Terms).AddTo(builder);
        }

        foreach (var binding in select.Bindings)
        {
            ExpressionPlanner.AddBind(planner, builder, binding, scope);
        }

        AddOrderAndLimits(select);
    }

    /// <summary>Answers a count, or a list of distinct keys, over one triple pattern from the index's bounds alone.</summary>
    private bool TryCountRanges(GroupPattern where, SelectPattern select)
    {
        var grouping = select.Grouping ?? (select is { Distinct: true, Bindings: [], Having: [], Projection: [var only] }
            && select.OrderBy.All(key => key.Expression == new VariableExpression(only)) ? new Grouping([], [only], []) : null);
        if (grouping is not { Bindings: [], Keys.Count: <= 1 } || !scope.Given.IsEmpty || planner.Query.Options.Infer
            || where is not { Filters: [], Elements: [TriplePattern pattern] })
        {
            return false;
        }

        var pool = new JoinPool(planner, []);
        pool.Add(pattern, scope);
        var key = grouping.Keys is [var first] ? first : null;
        if (pool.Items is not [TripleItem triple] || (key is not null && !triple.Variables.Contains(key))
            || triple.RepeatsVariable
            || !grouping.Aggregates.All(aggregate => CountsEveryMatch(aggregate, triple))
            || triple.ScanSortedOn(key) is not { } scan)
        {
            return false;
        }

        var groups = key is null ? 1 : triple.DomainOf(Array.IndexOf(triple.Variables, key));
        if (key is not null && groups > 16 && groups * RowsPerJump > triple.Count)
        {
            return false;
        }

        Variable[] counts = [.. grouping.Aggregates.Select(aggregate => aggregate.Result)];
        builder.Add(new CountScanStep(scan, key, counts), new Estimate(groups, groups * RowsPerJump));
        builder.Bind([.. counts, .. grouping.Keys], [.. counts, .. grouping.Keys]);
        return true;
    }

    private static bool CountsEveryMatch(Aggregate aggregate, TripleItem triple) =>
        aggregate is { Function: AggregateFunction.Count, Distinct: false }
        && (aggregate.Argument is null
            || (aggregate.Argument is VariableExpression counted && triple.Variables.Contains(counted.Variable)));

    private void AddGrouping(Grouping grouping, GroupPattern where)
    {
        foreach (var binding in grouping.Bindings)
        {
            ExpressionPlanner.AddBind(planner, builder, binding, scope);
        }

        var inlining =
            new BindInlining(where with { Elements = [.. where.Elements, .. grouping.Bindings] }, scope.Given.Contains);
        PlannedAggregate[] aggregates =
        [
            .. grouping.Aggregates.Select(aggregate => new PlannedAggregate(aggregate, aggregate switch
            {
                { Argument: { } argument } => [VariableFor(inlining.Apply(argument))],
                { Distinct: true } => [.. Variables.InScope(where).Where(variable => !variable.IsHidden)],
                _ => [],
            })),
        ];
        Variable[] keys = [.. grouping.Keys.Distinct()];
        builder.Add(new GroupStep(keys, aggregates), new Estimate(DistinctRows(keys), builder.Rows * HashCost));
        builder.KeepOnly(keys);
        builder.Bind(
            grouping.Aggregates.Where(aggregate => aggregate.Function == AggregateFunction.Count)
                .Select(aggregate => aggregate.Result),
            grouping.Aggregates.Select(aggregate => aggregate.Result));
        if (scope.Graph.Variable is { } graph)
        {
            // An EXISTS in HAVING or SELECT still reads the active graph.
            var start = new PlanBuilder([graph]).Build();
            builder.Add(new HashJoinStep(start, [graph], shared: []), new Estimate(builder.Rows, 0));
            builder.Bind([graph], [graph]);
        }
    }

    private void AddOrderAndLimits(SelectPattern select)
    {
        (Variable Variable, bool Descending)[] keys =
            [.. select.OrderBy.Select((key, place) => (SortKey(key, place), key.Descending))];
        var projected = select.Projection.ToHashSet();
        var isDistinctFirst = select.Distinct && keys.All(key => projected.Contains(key.Variable));
        if (isDistinctFirst)
        {
            AddDistinct(select.Projection);
        }

        if (keys.Length > 0)
        {
            var top = select.Limit <= long.MaxValue - select.Offset && (isDistinctFirst || !select.Distinct)
                ? select.Offset + select.Limit
                : null;
            builder.Add(
                new SortStep(keys, top), new Estimate(Math.Min(builder.Rows, top ?? double.MaxValue), builder.Rows * SortCost));
        }

        if (select.Distinct && !isDistinctFirst)
        {
            AddDistinct(select.Projection);
        }

        if (select.Offset > 0 || select.Limit is not null)
        {
            var rows = Math.Min(Math.Max(0, builder.Rows - select.Offset), select.Limit ?? double.MaxValue);
            builder.Add(new SliceStep(select.Offset, select.Limit), new Estimate(rows, 0));
        }

        builder.Add(new ProjectStep(select.Projection), new Estimate(builder.Rows, 0));
        builder.KeepOnly(select.Projection);

        Variable SortKey(OrderKey key, int place) => ExpressionPlanner.VariableFor(
            planner,
            builder,
            key.Expression,
            scope,
            BindStep.SortKey,
            place == 0 && select is { Distinct: false, Limit: > 0 and <= TopKeys.MostWanted, Offset: <= TopKeys.MostWanted }
                ? ((int)(select.Offset + select.Limit), key.Descending)
                : null);
    }

    private void AddDistinct(IReadOnlyList<Variable> variables) =>
        builder.Add(new DistinctStep(variables), new Estimate(DistinctRows(variables), builder.Rows * HashCost));

    private Variable VariableFor(Expression expression) =>
        ExpressionPlanner.VariableFor(planner, builder, expression, scope, "value");

    private double DistinctRows(IEnumerable<Variable> variables) => Math.Min(
        Math.Max(1, builder.Rows), variables.Aggregate(1.0, (rows, variable) => rows * Math.Max(1, builder.DomainOf(variable))));
}
