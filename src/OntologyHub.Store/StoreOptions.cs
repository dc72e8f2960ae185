namespace OntologyHub.Store;

public sealed record StoreOptions
{
    /// <summary>Told of upkeep that an operator should know about, such as a damaged index being rebuilt.</summary>
    public Action<string>? OnNotice { get; init; }

    /// <summary>Lets tests reach with a few quads the paths that otherwise take many thousands.</summary>
    internal StoreTuning Tuning { get; init; } = new();
}

internal sealed record StoreTuning
{
    /// <summary>The most quads in one chunk of a changeset or patch.</summary>
    public int ChunkQuads { get; init; } = 1 << 19;

    /// <summary>Working data beyond this many bytes goes to a scratch file.</summary>
    public long SpillBytes { get; init; } = 256L << 20;

    /// <summary>The size of change up to which even an empty store uses its delta.</summary>
    public int SmallChange { get; init; } = 20_000;

    /// <summary>An index of this size is checked after the start, and not before it.</summary>
    public long SealedBytes { get; init; } = 128L << 20;

    public bool MergesInBackground { get; init; } = true;

    /// <summary>Beyond this size a change costs less as a new index than as entries of the delta.</summary>
    public long DeltaLimit(long indexedQuads) => Math.Clamp(indexedQuads / 30, SmallChange, 10L * SmallChange);

    /// <summary>The backlog at which the delta is merged. It grows with the store because a merge's cost does.</summary>
    public long MergeThreshold(long indexedQuads) => Math.Clamp(indexedQuads / 200, SmallChange / 2, 5L * SmallChange);
}
