using System.Runtime.CompilerServices;
using Lucene.Net.Index;
using OntologyHub.Store.History;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;

namespace OntologyHub.Text.Index;

/// <summary>
/// Gives a reader that has every text of a snapshot. The index follows the present, so for an older snapshot, a past edition or
/// an update in progress, the texts that the present lacks are indexed in memory beside it.
/// </summary>
internal sealed class ShelfReaders(QuadStore store, Shelf shelf, Action<string> notify) : IDisposable
{
    private readonly ShelfFollower _follower = new(store, shelf, notify);
    private readonly JournalReader _journal = new(store.Database);
    private readonly ConditionalWeakTable<StoreState, SavedShelf> _supplements = [];

    public Shelf Shelf => shelf;

    /// <summary>The caller disposes it.</summary>
    public IndexReader Open(Snapshot snapshot, CancellationToken cancellation)
    {
        using var now = _journal.Holds(snapshot.State.Stamp) ? snapshot.Hold() : store.Read();
        var (reader, stamp) = _follower.Acquire(now.State.Stamp, cancellation);
        try
        {
            IndexReader[] parts = stamp == snapshot.State.Stamp
                ? [reader]
                : [reader, Supplement(snapshot, now, stamp, cancellation)];
            return new MultiReader(parts, closeSubReaders: false);
        }
        finally
        {
            reader.DecRef();
        }
    }

    public void Dispose() => _follower.Dispose();

    /// <summary>Tests a quad of one state, in the order PSO, for being absent from another.</summary>
    private static Func<IdQuad, bool> AbsentFrom(StoreState other, StoreState own)
    {
        var (from, to) = (own.NewTermReader(), other.NewTermReader());
        var cursor = other.OpenCursor(QuadOrder.Pso, GraphFilter.AllQuads);
        return quad =>
        {
            var (property, subject, text, graph) = (Translate(quad.A), Translate(quad.B), Translate(quad.C), Translate(quad.G));
            if (property == 0 || subject == 0 || text == 0 || (graph == 0 && quad.G != 0))
            {
                return true;
            }

            cursor.Seek(property, subject, text);
            return !cursor.ReadAll(batchSize: 2).Any(found => found.G == graph);
        };

        int Translate(int id) => id == 0 || own.Index == other.Index ? id : to.Find(from.Read(id));
    }

    private DirectoryReader Supplement(Snapshot snapshot, Snapshot now, CommitStamp indexed, CancellationToken cancellation)
    {
        if (_supplements.TryGetValue(snapshot.State, out var known) && known.Stamp == indexed)
        {
            return known.Reader;
        }

        var (own, present) = (snapshot.State, now.State);
        var revisions = now.Graphs.Append(now.FindGraph(null)!).ToHashSet();
        var differing = snapshot.Graphs.Append(snapshot.FindGraph(null)!).Where(graph => !revisions.Contains(graph));
        var graphs = GraphFilter.QuadsOf(own.FindGraphs(differing.Select(graph => graph.Name)).Select(graph => graph.Id));
        var missing = graphs.AcceptsNone ? [] : shelf.Read(snapshot, graphs, AbsentFrom(present, own));
        var texts = new ChangeFilter { Predicates = shelf.Properties };
        IEnumerable<Quad> removedSince = indexed.Version > present.Stamp.Version
            ? store.History.Net(present.Stamp.Version, indexed.Version, texts, cancellation).Removed
            : [];
        var reader = ShelfWriter.InMemory(shelf, missing.Concat(removedSince), cancellation);
        _supplements.AddOrUpdate(own, new SavedShelf(reader, indexed));
        return reader;
    }
}
