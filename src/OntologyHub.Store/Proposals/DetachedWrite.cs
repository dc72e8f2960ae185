using OntologyHub.Store.Changes;
using OntologyHub.Store.History;
using OntologyHub.Store.Journal;

namespace OntologyHub.Store.Proposals;

/// <summary>What a transaction would have committed, in the journal's own form.</summary>
internal sealed record DetachedWrite(
    long BaseVersion, long Added, long Removed, IReadOnlyList<StoredChunk> Chunks, IReadOnlyDictionary<string, string> Settings)
{
    public NetChange Quads() => new([.. Read(ChangeAction.AddQuads)], [.. Read(ChangeAction.RemoveQuads)]);

    /// <summary>The graphs that it creates or drops, and whether each then exists.</summary>
    public IEnumerable<(Term Graph, bool Exists)> Graphs()
    {
        foreach (var chunk in Chunks.Where(chunk => chunk.Action is ChangeAction.CreateGraphs or ChangeAction.DropGraphs))
        {
            for (var graphs = new Chunk(chunk.Decompress()).ReadTerms(); graphs.MoveNext();)
            {
                yield return (graphs.Current.ToTerm(), chunk.Action == ChangeAction.CreateGraphs);
            }
        }
    }

    private IEnumerable<Quad> Read(ChangeAction action) => Chunks.Where(chunk => chunk.Action == action)
        .SelectMany(chunk => StoreHistory.Select(new Chunk(chunk.Decompress()), new ChangeFilter()));
}
