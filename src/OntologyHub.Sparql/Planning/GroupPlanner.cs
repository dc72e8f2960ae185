using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// Plans one group as stages. A stage is a pool of joins, or one OPTIONAL, MINUS or BIND. A join moves ahead of those whenever
/// they cannot tell, and a filter runs as soon as its variables are final.
/// </summary>
internal sealed class GroupPlanner(Planner planner, PlanBuilder builder, Scope scope)
{
    private readonly List<PendingFilter> _filters = [];
    private readonly List<(JoinPool? Pool, Pattern? Ordered, Variable[] Shared)> _stages = [];
    private readonly Dictionary<Variable, int> _lastStageToBind = [];

    /// <summary>Whether an element's meaning depends on what precedes it.</summary>
    public static bool IsOrdered(Pattern element) => element is OptionalPattern or MinusPattern or BindPattern;

    public void Add(GroupPattern group)
    {
        var inlining = new BindInlining(group, builder.Possible.Contains);
        _filters.AddRange(PendingFilter.Split(group.Filters, scope)
            .Select(filter => new PendingFilter(inlining.Apply(filter.Condition), scope)));
        planner.ExpectReadingOf(group.Elements.OfType<BindPattern>().Select(bind => bind.Expression));
        DivideIntoStages([.. group.Elements.Select(ConstantAsValues)]);
        Run();
    }

    /// <summary>As VALUES, a constant is one more thing to join, and patterns can be sought by it.</summary>
    private static Pattern ConstantAsValues(Pattern element) =>
        element is BindPattern { Expression: ConstantExpression constant } bind
        ? new ValuesPattern([bind.Variable], [[constant.Term]])
        : element;

    private void DivideIntoStages(IReadOnlyList<Pattern> elements)
    {
        var pool = NewPool();
        HashSet<Variable> certain = [.. scope.Given], own = [], sensitive = [];
        var hasVolatile = false;
        var tracksVariables = elements.Any(IsOrdered);
        foreach (var element in elements)
        {
            var binds = tracksVariables ? Variables.InScope(element) : [];
            if (IsOrdered(element))
            {
                sensitive.UnionWith(PatternFacts.SensitiveIn(element).Where(variable => !certain.Contains(variable)));
                hasVolatile |= PatternFacts.IsVolatile(element);
                Variable[] shared = element is MinusPattern minus
                    ? [.. Variables.InScope(minus.Group).Where(own.Contains).Except(scope.Given)]
                    : [];
                _stages.Add((null, element, shared));
            }
            else
            {
                if (hasVolatile || binds.Any(sensitive.Contains))
                {
                    (pool, hasVolatile) = (NewPool(), false);
                    sensitive.Clear();
                }

                pool.Add(element, scope);
            }

            if (tracksVariables)
            {
                certain.UnionWith(planner.Facts.Certain(element));
                own.UnionWith(binds);
            }
        }

        _stages[0].Pool!.RequireGraph(scope);
    }

    private JoinPool NewPool()
    {
        var pool = new JoinPool(planner, _filters);
        _stages.Add((pool, null, []));
        return pool;
    }

    private void Run()
    {
        foreach (var (stage, (pool, ordered, _)) in _stages.Index())
        {
            pool?.AddCandidatesOfFilters();
            pool?.AddCopiesOfFilters(builder, scope);
            foreach (var variable in pool?.Items.SelectMany(item => item.Variables) ?? Variables.InScope(ordered!))
            {
                _lastStageToBind[variable] = stage;
            }
        }

        AddReadyFilters(stagesDone: 0);
        foreach (var (stage, (pool, ordered, shared)) in _stages.Index())
        {
            planner.Query.Limits.Check();
            switch (ordered)
            {
                case OptionalPattern optional:
                    AddOptional(optional.Group);
                    break;
                case MinusPattern minus:
                    AddMinus(minus.Group, shared);
                    break;
                case BindPattern bind:
                    ExpressionPlanner.AddBind(planner, builder, bind, scope);
                    break;
                default:
                    AddJoins(pool!, stage);
                    break;
            }

            AddReadyFilters(stagesDone: stage + 1);
        }
    }

    private void AddJoins(JoinPool pool, int stage)
    {
        var final = _filters.Where(filter => !filter.IsVolatile && !filter.HasExists
            && filter.Needs.All(variable => _lastStageToBind.GetValueOrDefault(variable, -1) <= stage)).ToList();
        var equalityJoins = EqualityJoin.TakeFrom(pool.Items, final, builder);
        var order = JoinOrder.Choose(pool.Items, _filters, builder, planner.Query.Limits);
        for (var i = 0; i < order.Count; i++)
        {
            // Testing terms in the dictionary's order is worth more than seeking in the index's.
            var item = order[i];
            var reader = _filters.Find(filter => filter.PrefersSorted && filter.Needs.All(item.Variables.Contains));
            item.AddTo(builder, reader?.Needs ?? order.ElementAtOrDefault(i + 1)?.Variables ?? [.. planner.TextsRead]);
            AddReadyFilters(stagesDone: stage);
        }

        foreach (var join in equalityJoins)
        {
            AddEqualityJoin(join, final);
            AddReadyFilters(stagesDone: stage);
        }
    }

    private void AddEqualityJoin(EqualityJoin join, List<PendingFilter> finalFilters)
    {
        var binds = join.Items.SelectMany(item => item.Variables).ToHashSet();
        var apart = new PlanBuilder([]);
        var group = new GroupPlanner(planner, apart, scope);
        group.NewPool().Items.AddRange(join.Items);
        group._filters.AddRange(finalFilters.Where(filter => filter.Needs.Length > 0 && binds.IsSupersetOf(filter.Needs)));
        _filters.RemoveAll(group._filters.ToHashSet().Contains);
        group.Run();

        var key = planner.NewVariable("key");
        ExpressionPlanner.AddEqualityKey(apart, join.Own, key, errorKey: 1);
        ExpressionPlanner.AddEqualityKey(builder, join.Other, key, errorKey: 2);
        var step = new HashJoinStep(apart.Build(), binds, shared: [key]);
        builder.Add(step, new Estimate(Math.Min(builder.Rows, apart.Rows), apart.Cost));
        builder.Bind(apart.Certain, binds);
        foreach (var variable in binds)
        {
            builder.SetDomain(variable, apart.DomainOf(variable));
        }
    }

    private void AddReadyFilters(int stagesDone)
    {
        if (_filters.Count == 0)
        {
            return;
        }

        var ready = _filters.Where(IsReady).OrderBy(filter => filter.CostPerRow).ToList();
        _filters.RemoveAll(ready.ToHashSet().Contains);
        ready.ForEach(filter => ExpressionPlanner.AddFilter(planner, builder, filter));

        bool IsReady(PendingFilter filter) => stagesDone == _stages.Count || (!filter.IsVolatile && filter.Needs.All(variable =>
            builder.Certain.Contains(variable) || _lastStageToBind.GetValueOrDefault(variable, -1) < stagesDone));
    }

    private void AddOptional(GroupPattern group)
    {
        var inner = builder.Fork([.. Variables.Mentioned(group), .. scope.Graph.Variables]);

        // The filters see the left side too. The rest is a group of its own, which decides how it takes the left side in.
        var body = group with { Filters = [] };
        var takesInput =
            planner.Facts.TakesInput(body, variable => inner.Possible.Contains(variable) && !scope.Given.Contains(variable));
        planner.Add(inner, takesInput ? group : group with { Elements = [body] }, scope);
        Variable[] binds = [.. Variables.InScope(group).Where(variable => !builder.Certain.Contains(variable))];
        var step = new OptionalStep(inner.Build(), binds, planner.NewVariable("row"));
        builder.Add(step, new Estimate(Math.Max(builder.Rows, inner.Rows), inner.Cost));
        builder.Bind([], binds);
        Array.ForEach(binds, variable => builder.SetDomain(variable, inner.DomainOf(variable)));
    }

    private void AddMinus(GroupPattern group, Variable[] shared)
    {
        if (shared.Length == 0)
        {
            return;
        }

        // Where both sides always bind all that they share, MINUS is NOT EXISTS, which need not evaluate the whole pattern.
        if (group.Elements.All(element => element is TriplePattern) && planner.Facts.TakesInput(group, _ => true)
            && Variables.Mentioned(group).Where(builder.Possible.Contains).ToHashSet().SetEquals(shared)
            && shared.All(builder.Certain.Contains))
        {
            ExpressionPlanner.AddFilter(
                planner, builder, new PendingFilter(new NotExpression(new ExistsExpression(group)), scope));
            return;
        }

        var other = planner.PlanAlone(group, scope);
        var keyed = KeyedPattern.Of(planner, group, scope, builder, other, shared);
        builder.Add(new MinusStep(other.Build(), [.. shared], scope.Graph, keyed), new Estimate(builder.Rows / 2, other.Cost));
    }
}
