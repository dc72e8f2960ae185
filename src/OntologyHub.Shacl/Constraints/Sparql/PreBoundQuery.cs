using System.Collections.Immutable;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Planning;

namespace OntologyHub.Shacl.Constraints;

/// <summary>
/// Runs a query for many sets of pre-bound values: all of them through one pipeline wherever that means the same.
/// </summary>
internal static class PreBoundQuery
{
    /// <summary>Each solution as the values that it started from, and then the <paramref name="wanted"/> ones.</summary>
    public static List<int[]> Solve(
        ValidationRun run, SelectPattern query, Variable[] given, IReadOnlyList<int[]> starts, IReadOnlyList<Variable> wanted)
    {
        var solutions = new List<int[]>();
        if (starts.Count == 0)
        {
            return solutions;
        }

        var scope = new Scope(run.Dataset.Default, [.. given]);
        if (query.Grouping is { Keys.Count: > 0 } grouping)
        {
            query = query with { Grouping = grouping with { Keys = [.. grouping.Keys.Union(given)] } };
        }

        query = query with { Projection = [.. query.Projection.Union(given)] };
        var demand = new Demand([.. given, .. wanted]);
        if (query is { Limit: null, Offset: 0, Grouping: null or { Keys.Count: > 0 } })
        {
            var together = new PlanBuilder([]);
            new ValuesItem("Pre-bound", given, starts).AddTo(together);
            if (Plan(together, query with { OrderBy = [] }) is { ReadsStart: false } pipeline)
            {
                Collect(pipeline, start: null);
                return solutions;
            }
        }

        var each = Plan(new PlanBuilder(scope.Given), query);
        foreach (var start in starts)
        {
            Collect(each, start);
        }

        return solutions;

        Pipeline Plan(PlanBuilder builder, SelectPattern select)
        {
            new SelectPlanner(new Planner(run.Query, run.Dataset), builder, scope).Add(select);
            return builder.Build();
        }

        void Collect(Pipeline pipeline, int[]? start)
        {
            using var once = run.Memory.Child(
                start is null ? null : given.Zip(start).ToImmutableDictionary(pair => pair.First, pair => pair.Second));
            var last = pipeline.Open(once, demand);
            var columns = last.Output.IndexesOf([.. given, .. wanted]);
            while (last.TryRead())
            {
                for (var row = 0; row < last.Output.Count; row++)
                {
                    var solution = new int[columns.Length];
                    for (var i = 0; i < columns.Length; i++)
                    {
                        solution[i] = last.Output.Column(columns[i])[row];
                    }

                    start?.CopyTo(solution, 0);
                    solutions.Add(solution);
                }
            }
        }
    }
}
