using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Changes;

/// <summary>Changes to apply in one step: those that a changeset asks for, or those of a run of commits.</summary>
/// <param name="fromJournal">
/// The journal records only real changes, so a quad's removals and additions alternate, and their counts tell where it ends up
/// with no need to know their order.
/// </param>
internal sealed class ChangeBatch(ScratchSpace scratch, bool fromJournal) : IDisposable
{
    public ChunkSpool Removals { get; } = new(scratch);

    public ChunkSpool Additions { get; } = new(scratch);

    /// <summary>Graphs that lose what they held. Null is the unnamed one.</summary>
    public HashSet<Term?> ClearedGraphs { get; } = [];

    /// <summary>For a graph that is created or dropped, whether it exists afterwards even if it is empty.</summary>
    public Dictionary<Term, bool> GraphExistence { get; } = [];

    /// <summary>Whether the store holds a quad afterwards. Clearing its graph counts as one removal.</summary>
    public bool Keeps(bool wasHeld, int removals, int additions) => fromJournal
        ? (wasHeld ? 1 : 0) + additions > removals
        : additions > 0 || (wasHeld && removals == 0);

    public void Dispose()
    {
        Removals.Dispose();
        Additions.Dispose();
    }
}
