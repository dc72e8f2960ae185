namespace OntologyHub.Sparql.Execution;

/// <summary>An idle process collects nothing, so the memory of one huge query would otherwise stay with it.</summary>
internal static class HeapRelease
{
    /// <summary>A request that held this much is worth a full collection.</summary>
    public const long ThresholdBytes = 256L << 20;

    // The wait lets the caller drop the query's objects, and folds several requests into one collection.
    private static readonly TimeSpan Wait = TimeSpan.FromSeconds(2);
    private static readonly Timer Timer =
        new(_ => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true));

    public static void Schedule() => Timer.Change(Wait, Timeout.InfiniteTimeSpan);
}
