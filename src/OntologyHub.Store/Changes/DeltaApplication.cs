using System.Runtime.InteropServices;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>Applies a small batch to a state's delta, at a cost that does not depend on the size of the index.</summary>
internal static class DeltaApplication
{
    public static StoreState Apply(StoreState state, ChangeBatch batch, CommitStamp stamp, Patch? patch)
    {
        var terms = state.NewTermReader();
        var mentions = new Dictionary<IdQuad, (int Removals, int Additions)>();
        foreach (var quad in QuadsOf(batch.Additions, state, terms))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(mentions, quad, out _).Additions++;
        }

        var cleared = state.FindGraphs(batch.ClearedGraphs).Where(graph => graph.Count > 0).Select(graph => graph.Id);
        foreach (var quad in QuadsOf(batch.Removals, state, terms).Concat(state.Scan(GraphFilter.QuadsOf(cleared))))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(mentions, quad, out _).Removals++;
        }

        var tally = new GraphTally(patch);
        var changes = new List<DeltaEntry>();
        var cursor = state.OpenCursor(QuadOrder.Spo, GraphFilter.AllQuads);
        foreach (var (quad, (removals, additions)) in mentions)
        {
            var wasHeld = Holds(cursor, quad);
            if (batch.Keeps(wasHeld, removals, additions) != wasHeld)
            {
                changes.Add(new DeltaEntry(quad, Removed: wasHeld));
                tally.Record(quad, added: !wasHeld);
            }
        }

        var graphs = tally.Update(state.Graphs, state.InternGraphs(batch.GraphExistence), stamp.Id);
        return state.With(changes, graphs, stamp);
    }

    private static bool Holds(QuadCursor cursor, IdQuad quad)
    {
        Span<int> graphs = stackalloc int[16];
        cursor.Seek(quad.A, quad.B, quad.C);
        for (int count; (count = cursor.Read(graphs.Length, [], [], [], graphs)) > 0;)
        {
            if (graphs[..count].Contains(quad.G))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<IdQuad> QuadsOf(ChunkSpool spool, StoreState state, TermReader terms) =>
        spool.Read().SelectMany(chunk =>
        {
            var ids = new int[chunk.TermCount + 1];
            var reader = chunk.ReadTerms();
            for (var number = 1; reader.MoveNext(); number++)
            {
                ids[number] = state.Intern(reader.Current, terms);
            }

            var quads = new IdQuad[chunk.QuadCount];
            chunk.ReadQuads(ids, quads);
            return quads;
        });
}
