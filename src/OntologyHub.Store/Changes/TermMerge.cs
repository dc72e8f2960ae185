using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>
/// Merges the terms that a state still uses with those of some chunks into one new dictionary. Every input is already sorted, so
/// it needs memory only for the tables from old numbers to new ids.
/// </summary>
internal sealed class TermMerge : IDisposable
{
    private readonly StoreState _state;
    private readonly IReadOnlyList<Chunk> _chunks;
    private readonly int[] _tableStarts;
    private readonly ScratchArray<int> _tables;

    public TermMerge(StoreState state, IReadOnlyList<Chunk> chunks, ScratchSpace scratch)
    {
        _state = state;
        _chunks = chunks;
        _tableStarts = new int[chunks.Count + 1];
        _tableStarts[0] = state.Index.DeltaTerms.End;
        for (var i = 0; i < chunks.Count; i++)
        {
            _tableStarts[i + 1] = checked(_tableStarts[i] + chunks[i].TermCount + 1);
        }

        _tables = scratch.Allocate<int>(_tableStarts[^1]);
        _tables.Span.Clear();
    }

    /// <summary>For each id of the state: before <see cref="Write"/>, a mark if it is to be kept; after it, its new id.</summary>
    public Span<int> StateIds => _tables.Span[.._tableStarts[0]];

    public static void Mark(ReadOnlySpan<IdQuad> quads, Span<int> used)
    {
        foreach (ref readonly var quad in quads)
        {
            (used[quad.A], used[quad.B], used[quad.C], used[quad.G]) = (1, 1, 1, 1);
        }
    }

    public static void Renumber(Span<IdQuad> quads, ReadOnlySpan<int> ids)
    {
        foreach (ref var quad in quads)
        {
            quad = quad.Map(ids);
        }
    }

    public ReadOnlySpan<int> ChunkIds(int chunk) => _tables.Span[_tableStarts[chunk].._tableStarts[chunk + 1]];

    public void Write(DictionaryWriter dictionary, CancellationToken cancellation)
    {
        StateIds[0] = 0;
        var runs =
            new PriorityQueue<Run, Run>(Comparer<Run>.Create((x, y) => x.Current.Bytes.SequenceCompareTo(y.Current.Bytes)));
        runs.EnqueueRange(OpenRuns().Where(run => run.MoveNext()).Select(run => (run, run)));
        var tables = _tables.Span;
        for (var run = runs.Count > 0 ? runs.Dequeue() : null; run is not null;)
        {
            cancellation.ThrowIfCancellationRequested();
            tables[run.TableSlot] = dictionary.Add(run.Current);
            run = run.MoveNext() ? runs.EnqueueDequeue(run, run) : runs.Count > 0 ? runs.Dequeue() : null;
        }

        dictionary.Complete();
    }

    public void Dispose() => _tables.Dispose();

    private IEnumerable<Run> OpenRuns()
    {
        var indexed = _state.Index.Dictionary.End;
        var later = _state.Index.DeltaTerms;
        var byBytes = Comparer<int>.Create((x, y) => later[x].Bytes.SequenceCompareTo(later[y].Bytes));
        yield return new StateRun(_state.NewTermReader(), Kept(1, indexed).GetEnumerator());
        yield return new StateRun(_state.NewTermReader(), Kept(indexed, _tableStarts[0]).Order(byBytes).GetEnumerator());
        for (var i = 0; i < _chunks.Count; i++)
        {
            yield return new ChunkRun(_chunks[i].ReadTerms()) { TableSlot = _tableStarts[i] };
        }
    }

    private IEnumerable<int> Kept(int from, int to) => Enumerable.Range(from, to - from).Where(id => StateIds[id] != 0);

    private abstract class Run
    {
        /// <summary>Where the new id of the current term goes.</summary>
        public int TableSlot { get; set; }

        public abstract Utf8Term Current { get; }

        public abstract bool MoveNext();
    }

    private sealed class StateRun(TermReader terms, IEnumerator<int> ids) : Run
    {
        public override Utf8Term Current => terms.Read(TableSlot);

        public override bool MoveNext()
        {
            var moved = ids.MoveNext();
            TableSlot = moved ? ids.Current : 0;
            return moved;
        }
    }

    private sealed class ChunkRun(ChunkTerms terms) : Run
    {
        public override Utf8Term Current => terms.Current;

        public override bool MoveNext()
        {
            TableSlot++;
            return terms.MoveNext();
        }
    }
}
