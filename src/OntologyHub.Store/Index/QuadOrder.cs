namespace OntologyHub.Store.Index;

/// <summary>
/// The orders in which the index keeps its quads. The graph sorts last in each, so a triple that several graphs hold stands in
/// one run. Each order follows from the one before by a stable sort on one column.
/// </summary>
internal enum QuadOrder
{
    Spo,
    Pso,
    Ops,
    Pos,
}

internal static class QuadOrders
{
    public const int Count = 4;

    /// <summary>
    /// An order whose first columns are the known positions. For subject and object alone, only the subject leads.
    /// </summary>
    public static QuadOrder StartingWith(bool subject, bool predicate, bool @object) => (subject, predicate, @object) switch
    {
        (false, true, true) => QuadOrder.Pos,
        (_, true, _) => QuadOrder.Pso,
        (false, false, true) => QuadOrder.Ops,
        _ => QuadOrder.Spo,
    };

    /// <summary>Which of subject (0), predicate (1) and object (2) a column of this order holds.</summary>
    public static int PositionOf(this QuadOrder order, int column) => new IdQuad(0, 1, 2, 3).In(order)[column];
}
