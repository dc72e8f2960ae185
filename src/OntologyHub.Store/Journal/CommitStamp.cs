namespace OntologyHub.Store.Journal;

/// <summary>
/// Names one state of one journal. The id is random, so an index from another store, or from a history that a restored backup
/// replaced, never passes for this one. Version 0 is the empty store.
/// </summary>
internal readonly record struct CommitStamp(long Version, long Id)
{
    public CommitStamp Next() => new(Version + 1, Random.Shared.NextInt64(1, long.MaxValue));
}
