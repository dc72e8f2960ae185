using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Inference;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// What the index tells of a triple pattern: its matches, counted from the bounds of their range, and their spread.
/// </summary>
internal readonly record struct PatternStatistics(double Count, double Subjects, double Predicates, double Objects)
{
    public double this[int position] => position switch { 0 => Subjects, 1 => Predicates, _ => Objects };

    /// <param name="ids">The subject, predicate and object; 0 for a variable.</param>
    public static PatternStatistics Of(QueryContext query, ReadOnlySpan<int> ids)
    {
        var order = QuadOrders.StartingWith(ids[0] != 0, ids[1] != 0, ids[2] != 0);
        ReadOnlySpan<int> prefix = [ids[order.PositionOf(0)], ids[order.PositionOf(1)], ids[order.PositionOf(2)], 0];
        double count = query.OpenCursor(order, GraphFilter.Union).Estimate(prefix[..prefix.IndexOf(0)]);
        var index = query.State.Index;
        return new PatternStatistics(
            count,
            Spread(ids[2] != 0 ? count : Distinct(ids[1], QuadOrder.Pso, QuadOrder.Spo)),
            Spread(index[QuadOrder.Pso].DistinctKeys),
            Spread(ids[0] != 0 ? count : Distinct(ids[1], QuadOrder.Pos, QuadOrder.Ops)));

        double Distinct(int predicate, QuadOrder afterPredicate, QuadOrder overall) => predicate == 0
            ? index[overall].DistinctKeys
            : query.Entailment?.RolesBelow(new Role(predicate, IsInverse: afterPredicate == QuadOrder.Pos))
                .Sum(role => (double)index[role.IsInverse ? QuadOrder.Pos : QuadOrder.Pso].DistinctAfter(role.Property))
                ?? index[afterPredicate].DistinctAfter(predicate);

        // The index knows nothing of a predicate that only the delta has.
        double Spread(double distinct) => Math.Max(1, distinct > 0 ? Math.Min(distinct, count) : count);
    }
}
