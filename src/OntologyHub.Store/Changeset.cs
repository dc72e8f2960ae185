using OntologyHub.Store.Changes;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store;

/// <summary>
/// Changes that are applied together: first the graphs are cleared, then the removals made, then the additions. It can be filled
/// before the write begins, and spills to disk when it grows large. One thread fills it.
/// </summary>
public sealed class Changeset : IDisposable
{
    private readonly ChangeBatch _batch;
    private readonly ChunkSink _additions;
    private readonly ChunkSink _removals;

    internal Changeset(ScratchSpace scratch, int chunkQuads)
    {
        _batch = new ChangeBatch(scratch, fromJournal: false);
        _additions = new ChunkSink(_batch.Additions, chunkQuads);
        _removals = new ChunkSink(_batch.Removals, chunkQuads);
    }

    public IQuadSink Additions => _additions;

    public IQuadSink Removals => _removals;

    /// <summary>How many quads <see cref="Additions"/> has taken, repeats included.</summary>
    public long AdditionCount => _additions.Count;

    internal bool IsEmpty =>
        _additions.Count + _removals.Count + _batch.ClearedGraphs.Count + _batch.GraphExistence.Count == 0;

    /// <summary>Removes what a graph holds, and keeps the graph. Null is the unnamed graph.</summary>
    public void ClearGraph(Term? graph) => _batch.ClearedGraphs.Add(graph);

    /// <summary>Removes a graph with what it holds. The unnamed graph, null, always exists and is only emptied.</summary>
    public void DropGraph(Term? graph)
    {
        ClearGraph(graph);
        if (graph is not null)
        {
            _batch.GraphExistence[graph] = false;
        }
    }

    /// <summary>Makes a named graph exist even if nothing is added to it.</summary>
    public void CreateGraph(Term graph)
    {
        if (graph is Literal)
        {
            throw new ArgumentException($"A literal cannot name a graph: {graph}", nameof(graph));
        }

        _batch.GraphExistence[graph] = true;
    }

    public void Dispose()
    {
        _additions.Dispose();
        _removals.Dispose();
        _batch.Dispose();
    }

    /// <summary>A graph that holds anything exists whatever this says.</summary>
    internal void SetExistence(Term graph, bool existsWhenEmpty) => _batch.GraphExistence[graph] = existsWhenEmpty;

    internal ChangeBatch Complete()
    {
        _additions.Complete();
        _removals.Complete();
        return _batch;
    }
}
