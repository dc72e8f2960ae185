using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Planning;

namespace OntologyHub.Shacl.Constraints;

/// <summary>Runs a query for many sets of pre-bound values: all through one pipeline, wherever that means the same.</summary>
/// <param name="given">The pre-bound variables.</param>
/// <param name="wanted">The other variables that a solution is to show.</param>
internal sealed class PreBoundQuery(ValidationRun run, Variable[] given, Variable[] wanted)
{
    /// <summary>Each solution as the values that it started from, and then the wanted ones.</summary>
    public List<int[]> Solve(SelectPattern query, IReadOnlyList<int[]> starts)
    {
        if (starts.Count == 0)
        {
            return [];
        }

        if (query.Grouping is { Keys.Count: > 0 } grouping)
        {
            query = query with { Grouping = grouping with { Keys = [.. grouping.Keys.Union(given)] } };
        }

        query = query with { Projection = [.. query.Projection.Union(given)] };
        if (query is { Limit: null, Offset: 0, Grouping: null or { Keys.Count: > 0 } })
        {
            var together = new PlanBuilder([]);
            new ValuesItem("Pre-bound", given, starts).AddTo(together);
            if (Plan(together, query with { OrderBy = [] }) is { ReadsStart: false } pipeline)
            {
                return Collect(pipeline, start: []);
            }
        }

        var each = Plan(new PlanBuilder([.. given]), query);
        return [.. starts.SelectMany(start => Collect(each, start))];
    }

    private Pipeline Plan(PlanBuilder builder, SelectPattern query)
    {
        new SelectPlanner(new Planner(run.Query, run.Dataset), builder, new Scope(run.Dataset.Default, [.. given])).Add(query);
        return builder.Build();
    }

    /// <param name="start">Empty when the pipeline has its own.</param>
    private List<int[]> Collect(Pipeline pipeline, int[] start)
    {
        using var once = run.Memory.Child(given.Zip(start).ToDictionary());
        var last = pipeline.Open(once, new Demand([.. given, .. wanted]));
        var columns = last.Output.IndexesOf([.. given, .. wanted]);
        var solutions = new List<int[]>();
        while (last.TryRead())
        {
            for (var row = 0; row < last.Output.Count; row++)
            {
                var solution = new int[columns.Length];
                for (var i = 0; i < columns.Length; i++)
                {
                    solution[i] = i < start.Length ? start[i] : last.Output.Column(columns[i])[row];
                }

                solutions.Add(solution);
            }
        }

        return solutions;
    }
}
