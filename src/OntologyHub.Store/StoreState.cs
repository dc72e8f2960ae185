using System.Collections.Immutable;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store;

/// <summary>The store at one commit: an index and the changes since. Whoever reads it must be a holder of the index.</summary>
internal sealed class StoreState
{
    private readonly Delta[] _deltas;

    public StoreState(QuadIndex index)
        : this(index, [.. Enumerable.Repeat(Delta.Empty, QuadOrders.Count)], index.Graphs, index.Stamp, index.Count)
    {
    }

    private StoreState(
        QuadIndex index, Delta[] deltas, ImmutableSortedDictionary<int, GraphEntry> graphs, CommitStamp stamp, long count)
    {
        Index = index;
        _deltas = deltas;
        Graphs = graphs;
        Stamp = stamp;
        Count = count;
        TermEnd = index.DeltaTerms.End;
    }

    public QuadIndex Index { get; }

    public CommitStamp Stamp { get; }

    public ImmutableSortedDictionary<int, GraphEntry> Graphs { get; }

    public long Count { get; }

    /// <summary>Every term's id is below it.</summary>
    public int TermEnd { get; }

    /// <summary>The work that a merge would spare queries, memory and the next start, in units of one changed quad.</summary>
    public long Backlog => Math.Max(_deltas[0].Count, Index.DeltaTerms.Count) + (4 * (Stamp.Version - Index.Stamp.Version));

    public TermReader NewTermReader() => new(Index.Dictionary, Index.DeltaTerms, TermEnd);

    public QuadCursor OpenCursor(QuadOrder order, GraphFilter graphs) => new(Index[order], _deltas[(int)order], graphs);

    public ValueKey KeyOf(int id) => id < Index.Dictionary.End ? Index.Dictionary.KeyOf(id) : Index.DeltaTerms.KeyOf(id);

    /// <summary>The quads that start with some ids in an order, each with its positions in that order.</summary>
    public IEnumerable<IdQuad> Scan(GraphFilter graphs, QuadOrder order = QuadOrder.Spo, params int[] prefix)
    {
        var cursor = OpenCursor(order, graphs);
        cursor.Seek(prefix);
        return cursor.ReadAll(Math.Clamp(cursor.UpperBound, 1, 1024));
    }

    /// <summary>The graphs of these names that exist. Null is the unnamed one.</summary>
    public IEnumerable<GraphEntry> FindGraphs(IEnumerable<Term?> names)
    {
        var terms = NewTermReader();
        foreach (var name in names)
        {
            var id = name is null ? 0 : terms.Find(Utf8Term.From(name));
            if ((id != 0 || name is null) && Graphs.TryGetValue(id, out var graph))
            {
                yield return graph;
            }
        }
    }

    /// <summary>A term's id, made if it has none. Only later states can read a new one.</summary>
    public int Intern(Utf8Term term, TermReader terms) =>
        terms.FindIndexed(term) is not 0 and var id ? id : Index.DeltaTerms.GetOrAdd(term);

    public Dictionary<int, bool> InternGraphs(Dictionary<Term, bool> existence)
    {
        var terms = NewTermReader();
        return existence.ToDictionary(graph => Intern(Utf8Term.From(graph.Key), terms), graph => graph.Value);
    }

    public StoreState With(List<DeltaEntry> changes, ImmutableSortedDictionary<int, GraphEntry> graphs, CommitStamp stamp)
    {
        var deltas = new Delta[QuadOrders.Count];
        var sorted = new DeltaEntry[changes.Count];
        for (var order = 0; order < deltas.Length; order++)
        {
            for (var i = 0; i < sorted.Length; i++)
            {
                sorted[i] = changes[i] with { Quad = changes[i].Quad.In((QuadOrder)order) };
            }

            Array.Sort(sorted, (x, y) => x.Quad.CompareTo(y.Quad));
            deltas[order] = _deltas[order].With(sorted);
        }

        return new StoreState(Index, deltas, graphs, stamp, Count + changes.Sum(change => change.Removed ? -1L : 1L));
    }
}
