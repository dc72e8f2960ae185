using System.Collections.Immutable;
using System.Globalization;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>Turns patterns into pipelines, for one query on one snapshot.</summary>
internal sealed class Planner(QueryContext query, ActiveDataset dataset)
{
    private readonly Dictionary<Pattern, PlanBuilder> _estimates = new(ReferenceEqualityComparer.Instance);
    private int _variables;

    public QueryContext Query { get; } = query;

    public ActiveDataset Dataset { get; } = dataset;

    public PatternFacts Facts { get; } = new();

    /// <summary>The variables whose text a BIND, an aggregate or a sort key will read.</summary>
    public HashSet<Variable> TextsRead { get; } = [];

    /// <summary>What property functions gave in each active graph. A pattern may be planned more than once.</summary>
    public Dictionary<(PropertyFunctionPattern Call, string Graphs, bool IsMerge), List<int[]>> Answers => field ??= [];

    public PathRewriter Paths => field ??= new PathRewriter(this);

    public Pipeline Plan(Pattern pattern) => PlanAlone(pattern, new Scope(Dataset.Default, [])).Build();

    public void ExpectReadingOf(IEnumerable<Expression> expressions) =>
        TextsRead.UnionWith(expressions.Where(PendingFilter.ReadsTextIn).SelectMany(Variables.Mentioned));

    /// <summary>A variable that nothing else in the query uses.</summary>
    public Variable NewVariable(string purpose) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{Variable.HiddenMark}{purpose}/{++_variables}"));

    /// <summary>Plans a pattern to be evaluated on its own.</summary>
    public PlanBuilder PlanAlone(Pattern pattern, Scope scope)
    {
        ImmutableHashSet<Variable> given = scope.Given.IsEmpty
            ? []
            : [.. Variables.Mentioned(pattern).Concat(scope.Graph.Variables).Where(scope.Given.Contains)];
        var builder = new PlanBuilder(given);
        Add(builder, pattern, scope with { Given = given });
        return builder;
    }

    /// <summary>A plan of the pattern on its own, to read its estimates from. Remembering it keeps deep nesting cheap.</summary>
    public PlanBuilder EstimateAlone(Pattern pattern, Scope scope) =>
        _estimates.TryGetValue(pattern, out var known) ? known : _estimates[pattern] = PlanAlone(pattern, scope);

    /// <summary>Runs a pattern on the builder's solutions. The caller has made sure that this gives their join.</summary>
    public void Add(PlanBuilder builder, Pattern pattern, Scope scope)
    {
        Query.Limits.Check();
        if (!StackGuard.HasRoom)
        {
            StackGuard.Continue(() =>
            {
                Add(builder, pattern, scope);
                return builder;
            });
            return;
        }

        switch (pattern)
        {
            case GroupPattern group:
                new GroupPlanner(this, builder, scope).Add(group);
                break;
            case UnionPattern union:
                AddUnion(builder, union, scope);
                break;
            case GraphPattern graph:
                AddGraph(builder, graph, scope);
                break;
            case SelectPattern select when scope.Graph.Variable is { } graph:
                AddSubqueryInEachGraph(builder, select, scope, graph);
                break;
            case SelectPattern select:
                new SelectPlanner(this, builder, scope).Add(select);
                break;
            default:
                throw new InvalidOperationException($"A {pattern.GetType().Name} is planned only as a part of its group.");
        }
    }

    /// <summary>The scope inside GRAPH, when its variable can serve as the active graph's. Null otherwise.</summary>
    public Scope? ScopeInside(GraphPattern pattern, Scope outer)
    {
        if (pattern.Graph is not Variable variable)
        {
            return Dataset.Named(((Constant)pattern.Graph).Term) is { } graph ? outer with { Graph = graph } : null;
        }

        // Inside the group the variable is not bound yet, and only a triple pattern cannot tell the difference.
        var rest = pattern.Group with { Elements = [.. pattern.Group.Elements.Where(element => element is not TriplePattern)] };
        return Variables.Mentioned(rest).Contains(variable) ? null : outer with { Graph = Dataset.EachNamed(variable) };
    }

    private void AddUnion(PlanBuilder builder, UnionPattern union, Scope scope)
    {
        var branches = union.Branches.Select(group =>
        {
            var branch = builder.Fork();
            Add(branch, group, scope);
            return branch;
        }).ToList();
        Variable[] binds = [.. Variables.InScope(union), .. scope.Graph.Variables];
        var step = new UnionStep([.. branches.Select(branch => branch.Build())], binds);
        builder.Add(step, new Estimate(branches.Sum(branch => branch.Rows), branches.Sum(branch => branch.Cost)));
        foreach (var variable in binds.Where(variable => !builder.Possible.Contains(variable)))
        {
            builder.SetDomain(variable, branches.Take(8).Sum(branch => branch.DomainOf(variable)));
        }

        builder.Bind([.. Facts.Certain(union), .. scope.Graph.Variables], binds);
    }

    private void AddGraph(PlanBuilder builder, GraphPattern pattern, Scope scope)
    {
        if (ScopeInside(pattern, scope) is { } inside)
        {
            Add(builder, pattern.Group, inside);
        }
        else if (pattern.Graph is Variable variable)
        {
            var active = NewVariable("graph");
            Add(builder, pattern.Group, scope with { Graph = Dataset.EachNamed(active) });
            new ValuesItem("Graph", [active, variable], [.. Dataset.NamedGraphs.Select(id => new[] { id, id })]).AddTo(builder);
        }
        else
        {
            new ValuesItem($"No graph {pattern.Graph}", [.. Variables.InScope(pattern)], []).AddTo(builder);
        }
    }

    private void AddSubqueryInEachGraph(PlanBuilder builder, SelectPattern select, Scope scope, Variable graph)
    {
        ValuesItem.GraphNames(Dataset, graph).AddTo(builder);

        // The subquery may have a variable of its own with the graph's name.
        var active = NewVariable("graph");
        ExpressionPlanner.AddBind(this, builder, new BindPattern(new VariableExpression(graph), active), scope);
        var given = scope.Given.Remove(graph).Add(active);
        var inner = new PlanBuilder(given);
        new SelectPlanner(this, inner, new Scope(scope.Graph with { Variable = active }, given)).Add(select);
        var step = new EachGraphStep(inner.Build(), select.Projection, graph);
        builder.Add(step, new Estimate(builder.Rows * inner.Rows, builder.Rows * inner.Cost));
        builder.KeepOnly([graph]);
        builder.Bind(inner.Certain, inner.Possible);
    }
}
