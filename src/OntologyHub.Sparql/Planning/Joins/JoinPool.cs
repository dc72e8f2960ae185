using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// Gathers the things that can be joined in any order, taking nested groups apart where their braces change nothing.
/// </summary>
/// <param name="filters">Gets the filters of the groups that are taken apart.</param>
internal sealed class JoinPool(Planner planner, List<PendingFilter> filters)
{
    public List<JoinItem> Items { get; } = [];

    public void Add(Pattern pattern, Scope scope)
    {
        planner.Query.Limits.Check();
        switch (pattern)
        {
            case TriplePattern triple:
                AddTriple(triple, scope);
                break;
            case PathPattern { Path: RepeatedPath } path:
                Items.Add(new PathItem(planner, path, scope));
                break;
            case PathPattern path:
                Add(planner.Paths.Rewrite(path), scope);
                break;
            case ValuesPattern values:
                Items.Add(ValuesItem.Of(values, planner.Query.Terms));
                break;
            case PropertyFunctionPattern call:
                Items.Add(PropertyFunctionItem.Of(planner, call, scope.Graph));
                break;
            case ServicePattern service:
                Items.Add(new ServiceItem(planner, service));
                break;
            case GroupPattern group when IsPlainJoin(group):
                filters.AddRange(PendingFilter.Split(group.Filters, scope));
                AddAll(group.Elements, scope);
                break;
            case GraphPattern graph when IsPlainJoin(graph.Group) && planner.ScopeInside(graph, scope) is { } inside:
                var first = Items.Count;
                Add(graph.Group, inside);
                RequireGraph(inside, first);
                break;
            default:
                Items.Add(new NestedItem(planner, pattern, scope));
                break;
        }
    }

    /// <summary>
    /// Sees to it that the active graph's variable ranges over the named graphs, unless a triple pattern already does.
    /// </summary>
    public void RequireGraph(Scope scope, int firstItem = 0)
    {
        if (scope.Graph.Variable is { } graph
            && !Items.Skip(firstItem).OfType<TripleItem>().Any(item => item.Graph.Variable == graph))
        {
            Items.Add(ValuesItem.GraphNames(planner.Dataset, graph));
        }
    }

    /// <summary>Turns a filter such as <c>?x = &lt;iri&gt;</c> into values that the join can start from.</summary>
    public void AddCandidatesOfFilters()
    {
        var terms = planner.Query.Terms;
        foreach (var (variable, values) in filters.Select(filter => filter.Candidates(IsResource)).OfType<(Variable, Term[])>()
            .ToList())
        {
            if (AlwaysBinds(variable))
            {
                Items.Add(ValuesItem.OneOf(variable, values.SelectMany(terms.Spellings)));
            }
        }
    }

    /// <summary>
    /// Turns a filter such as <c>?a = ?b</c> into a join, where one side is no literal and so equals only itself.
    /// </summary>
    public void AddCopiesOfFilters(PlanBuilder builder, Scope scope)
    {
        foreach (var sides in filters.Select(filter => filter.Equations().FirstOrDefault()).ToList())
        {
            Variable[] pair = sides is (VariableExpression left, VariableExpression right) && left != right
                ? [left.Variable, right.Variable] : [];
            Variable[] targets = [.. pair.Where(variable => !builder.Possible.Contains(variable) && AlwaysBinds(variable))];
            if (targets.Length > 0 && pair.All(variable => targets.Contains(variable) || builder.Certain.Contains(variable))
                && pair.Any(variable => IsResource(variable) || builder.Resources.Contains(variable)))
            {
                Items.Add(new CopyItem(planner, scope, pair, targets));
            }
        }
    }

    private bool AlwaysBinds(Variable variable) => Items.Exists(item => item.Variables.Contains(variable) && item switch
    {
        NestedItem nested => nested.AlwaysBinds(variable),
        ValuesItem values => values.AlwaysBinds(variable),
        _ => item is TripleItem or PathItem,
    });

    private bool IsResource(Variable variable) => Items.OfType<TripleItem>().Any(triple => triple.Resources.Contains(variable));

    private bool IsPlainJoin(GroupPattern group) =>
        !group.Elements.Any(GroupPlanner.IsOrdered) && planner.Facts.TakesInput(group, _ => true);

    private void AddAll(IEnumerable<Pattern> patterns, Scope scope)
    {
        foreach (var pattern in patterns)
        {
            Add(pattern, scope);
        }
    }

    private void AddTriple(TriplePattern triple, Scope scope)
    {
        var terms = planner.Query.Terms;
        var objects = triple.Object is Constant constant ? terms.Spellings(constant.Term) : [0];
        if (objects.Count > 1)
        {
            var spelling = planner.NewVariable("spelling");
            Items.Add(ValuesItem.OneOf(spelling, objects));
            AddTriple(triple with { Object = spelling }, scope);
            return;
        }

        int[] ids =
            [terms.IdOf((triple.Subject as Constant)?.Term), terms.IdOf((triple.Predicate as Constant)?.Term), objects[0]];
        Items.Add(new TripleItem(planner, triple, ids, scope.Graph));
    }
}
