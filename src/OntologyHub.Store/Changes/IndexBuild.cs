using System.Collections.Immutable;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>
/// Writes a new index from a state and a batch. A large import, a merge of the delta and a rebuild from the journal are all this.
/// </summary>
internal sealed class IndexBuild(StoreState state, ChangeBatch batch, ScratchSpace scratch, CancellationToken cancellation)
{
    /// <param name="patch">Moved to the new ids, and given the batch's real changes.</param>
    public void Write(IndexFileWriter file, CommitStamp stamp, Patch? patch)
    {
        // A new index would give the damage good checksums.
        if (!state.Index.IsSound)
        {
            throw new StoreException("The index was damaged, and is being rebuilt from the journal. Nothing is lost. Try again.");
        }

        using var quads = scratch.Allocate<IdQuad>(state.Count + batch.Additions.QuadCount);
        var (graphs, sorter) = MergeTermsAndQuads(file, quads, stamp, patch);
        file.WriteRegion<CommitStamp>([stamp]);
        file.WriteRegion<GraphEntry>([.. graphs.Values]);
        WritePermutations(file, quads, sorter);
        file.Complete();
    }

    private (ImmutableSortedDictionary<int, GraphEntry> Graphs, QuadSorter Sorter) MergeTermsAndQuads(
        IndexFileWriter file, ScratchArray<IdQuad> merged, CommitStamp stamp, Patch? patch)
    {
        var existence = state.InternGraphs(batch.GraphExistence);
        IReadOnlyList<Chunk> removed = batch.Removals.Read(), chunks = [.. removed, .. batch.Additions.Read()];
        using var held = ReadState();
        using var terms = new TermMerge(state, chunks, scratch);
        TermMerge.Mark(held.Span, terms.StateIds);
        patch?.MarkTerms(terms.StateIds);
        foreach (var graph in state.Graphs.Keys.Concat(existence.Keys))
        {
            terms.StateIds[graph] = 1;
        }

        var dictionary = new DictionaryWriter(file);
        terms.Write(dictionary, cancellation);
        patch?.Renumber(terms.StateIds);
        TermMerge.Renumber(held.Span, terms.StateIds);
        using var removals = ReadChunks(chunks, 0, removed.Count, terms);
        using var additions = ReadChunks(chunks, removed.Count, chunks.Count, terms);
        var sorter = new QuadSorter(scratch, dictionary.End);
        foreach (var quads in new[] { held, removals, additions })
        {
            cancellation.ThrowIfCancellationRequested();
            sorter.Sort(quads);
        }

        var cleared = state.FindGraphs(batch.ClearedGraphs).Select(graph => terms.StateIds[graph.Id]).ToHashSet();
        var tally = new GraphTally(patch);
        patch?[ChangeAction.AddQuads].Reserve(additions.Length);
        merged.Truncate(Merge(held.Span, removals.Span, additions.Span, merged.Span, cleared, tally));
        var graphs = tally.Update(
            state.Graphs.Values.Select(graph => graph with { Id = terms.StateIds[graph.Id] })
                .ToImmutableSortedDictionary(graph => graph.Id, graph => graph),
            existence.ToDictionary(graph => terms.StateIds[graph.Key], graph => graph.Value),
            stamp.Id);
        return (graphs, sorter);
    }

    private ScratchArray<IdQuad> ReadState()
    {
        var quads = scratch.Allocate<IdQuad>(state.Count);
        var target = quads.Span;
        var count = 0;
        foreach (var quad in state.Scan(GraphFilter.AllQuads))
        {
            target[count++] = quad;
        }

        return quads;
    }

    private ScratchArray<IdQuad> ReadChunks(IReadOnlyList<Chunk> chunks, int from, int to, TermMerge terms)
    {
        var quads = scratch.Allocate<IdQuad>(chunks.Take(from..to).Sum(chunk => (long)chunk.QuadCount));
        var starts = new int[to - from + 1];
        for (var i = from; i < to; i++)
        {
            starts[i - from + 1] = starts[i - from] + chunks[i].QuadCount;
        }

        Parallel.For(from, to, i => chunks[i].ReadQuads(terms.ChunkIds(i), quads.Span[starts[i - from]..]));

        return quads;
    }

    private int Merge(
        ReadOnlySpan<IdQuad> held,
        ReadOnlySpan<IdQuad> removals,
        ReadOnlySpan<IdQuad> additions,
        Span<IdQuad> merged,
        HashSet<int> cleared,
        GraphTally tally)
    {
        var count = 0;
        while (!held.IsEmpty || !additions.IsEmpty)
        {
            var quad = additions.IsEmpty || (!held.IsEmpty && held[0] < additions[0]) ? held[0] : additions[0];
            var wasHeld = Take(ref held, quad) > 0;
            var removed = Take(ref removals, quad) + (cleared.Count > 0 && cleared.Contains(quad.G) ? 1 : 0);
            var isKept = batch.Keeps(wasHeld, removed, Take(ref additions, quad));
            if (isKept)
            {
                merged[count++] = quad;
            }

            if (isKept != wasHeld)
            {
                tally.Record(quad, added: isKept);
            }
        }

        return count;
    }

    /// <summary>Moves past a quad, and says how often it stood there.</summary>
    private static int Take(ref ReadOnlySpan<IdQuad> quads, IdQuad quad)
    {
        var count = 0;
        for (; !quads.IsEmpty && quads[0] <= quad; quads = quads[1..])
        {
            count += quads[0] == quad ? 1 : 0;
        }

        return count;
    }

    private void WritePermutations(IndexFileWriter file, ScratchArray<IdQuad> quads, QuadSorter sorter)
    {
        using var other = scratch.Allocate<IdQuad>(quads.Length);
        var (sorted, next) = (quads, other);
        foreach (var order in Enum.GetValues<QuadOrder>())
        {
            cancellation.ThrowIfCancellationRequested();

            // Packing one order and sorting it into the next both only read it.
            var (source, target) = (sorted, next);
            var sorting = Enum.IsDefined(order + 1)
                ? Task.Run(() => sorter.SortStably(source.Span, target.Span, (order + 1).PositionOf(0)), CancellationToken.None)
                : Task.CompletedTask;
            try
            {
                PermutationWriter.Write(file, source.Span, order);
            }
            finally
            {
                sorting.GetAwaiter().GetResult();
            }

            (sorted, next) = (next, sorted);
        }
    }
}
