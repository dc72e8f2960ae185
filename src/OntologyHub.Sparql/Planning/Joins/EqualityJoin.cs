using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// Patterns that share no variable with the rest of their group and are tied to it only by a filter such as
/// <c>LCASE(?a) = LCASE(?b)</c>. They are evaluated apart and hash-joined on the two sides, in place of a cross product.
/// </summary>
/// <param name="Own">The side of the equation that these patterns bind.</param>
internal sealed record EqualityJoin(List<JoinItem> Items, Expression Own, Expression Other)
{
    /// <summary>Takes such patterns out of a pool. Each join comes after those that bind its other side.</summary>
    /// <param name="filters">Those whose variables are final once the pool is joined.</param>
    public static List<EqualityJoin> TakeFrom(List<JoinItem> pool, IEnumerable<PendingFilter> filters, PlanBuilder builder)
    {
        var equations = filters.SelectMany(filter => filter.Equations()).ToList();
        var joins = new List<EqualityJoin>();
        foreach (var island in equations.Count == 0 ? [] : Islands(pool))
        {
            var own = island.SelectMany(item => item.Variables).ToHashSet();
            if (own.Overlaps(builder.Possible) || !island.TrueForAll(item => item is TripleItem or PathItem or ValuesItem))
            {
                continue;
            }

            var others = pool.Except(island).SelectMany(item => item.Variables).Concat(builder.Possible).ToHashSet();
            var (left, right) = equations.Find(sides => IsWithin(sides.Left, own) && IsWithin(sides.Right, others));
            if (left is not null)
            {
                pool.RemoveAll(island.ToHashSet().Contains);
                joins.Insert(0, new EqualityJoin(island, left, right));
            }
        }

        return joins;
    }

    private static bool IsWithin(Expression side, HashSet<Variable> variables) =>
        Variables.Mentioned(side) is { Count: > 0 } mentioned && variables.IsSupersetOf(mentioned);

    /// <summary>The sets of items that variables connect, from the last written to the first.</summary>
    private static List<List<JoinItem>> Islands(List<JoinItem> pool)
    {
        var users = pool.SelectMany(item => item.Variables, (item, variable) => (item, variable))
            .ToLookup(use => use.variable, use => use.item);
        var (seenItems, seenVariables) = (new HashSet<JoinItem>(), new HashSet<Variable>());
        var islands = new List<List<JoinItem>>();
        foreach (var first in pool.AsEnumerable().Reverse().Where(seenItems.Add))
        {
            List<JoinItem> island = [first];
            for (var i = 0; i < island.Count; i++)
            {
                var neighbours = island[i].Variables.Where(seenVariables.Add).SelectMany(variable => users[variable]);
                island.AddRange([.. neighbours.Where(seenItems.Add)]);
            }

            islands.Add(island);
        }

        return islands;
    }
}
