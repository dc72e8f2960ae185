using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// A group, union, GRAPH or subquery that stays a unit. Either the solutions so far run through it, or it is evaluated on its own
/// and hash-joined.
/// </summary>
internal sealed class NestedItem(Planner planner, Pattern pattern, Scope scope)
    : JoinItem(Syntax.Variables.InScope(pattern).Concat(pattern is GraphPattern ? [] : scope.Graph.Variables))
{
    private PlanBuilder Alone => field ??= planner.EstimateAlone(pattern, scope);

    private int[] Keys =>
        field ??= [.. KeyedPattern.KeysOf(planner, pattern, scope).Select(key => Array.IndexOf(Variables, key))];

    /// <summary>Whether every solution of it binds a variable.</summary>
    public bool AlwaysBinds(Variable variable) => planner.Facts.Certain(pattern).Contains(variable);

    public override double DomainOf(int variable) => Math.Max(1, Math.Min(Alone.Rows, Alone.DomainOf(Variables[variable])));

    public override Estimate Join(double rows, ReadOnlySpan<double> domains)
    {
        var found = rows * FanOut(Alone.Rows, domains);
        var hashed = Alone.Cost + ((Alone.Rows + rows) * HashCost) + (found * RowCost);
        if (!domains.ContainsAnyExcept(0))
        {
            return new Estimate(found, hashed);
        }

        if (pattern is SelectPattern)
        {
            var isKeyed = false;
            foreach (var key in Keys)
            {
                isKeyed |= domains[key] > 0;
            }

            return new Estimate(found, isKeyed ? Math.Min(hashed, KeyedPattern.CostFor(rows) + (found * HashCost)) : hashed);
        }

        return new Estimate(
            found, Math.Min(hashed, (rows * 2 * SeekCost) + (found * Math.Min(SeekCost, Alone.Cost / Alone.Rows))));
    }

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        if (ShouldTakeInput(builder, domains))
        {
            planner.Add(builder, pattern, scope);
            return;
        }

        var alone = planner.PlanAlone(pattern, scope);
        var found = builder.Rows * FanOut(alone.Rows, domains);
        Variable[] binds = [.. Variables.Where(alone.Possible.Contains)];
        Variable[] shared = [.. binds.Where(builder.Possible.Contains)];
        var keyed = pattern is SelectPattern ? KeyedPattern.Of(planner, pattern, scope, builder, alone, shared) : null;
        var step = new HashJoinStep(alone.Build(), binds, shared, keyed);
        builder.Add(step, new Estimate(found, alone.Cost + ((alone.Rows + builder.Rows) * HashCost)));
        builder.Bind(binds.Where(alone.Certain.Contains), binds);
    }

    /// <summary>
    /// A scan that is fed many solutions turns itself into a table, so feeding one that shares a variable is never far off.
    /// </summary>
    private bool ShouldTakeInput(PlanBuilder builder, double[] domains)
    {
        if (builder.IsAtStart)
        {
            return pattern is not SelectPattern || builder.Possible.IsEmpty;
        }

        return (builder.Rows <= 1 || domains.Any(domain => domain > 0)) && planner.Facts.TakesInput(pattern, IsInInput);

        bool IsInInput(Variable variable) => builder.Possible.Contains(variable) && !scope.Given.Contains(variable);
    }
}
