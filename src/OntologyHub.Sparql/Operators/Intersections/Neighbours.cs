using OntologyHub.Sparql.Execution;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>A predicate read in one direction from a variable that is bound.</summary>
internal sealed record Edge(int Predicate, QuadOrder Order, GraphFilter Graphs, Syntax.Variable From);

/// <summary>The sorted lists that an edge leads to: from the index at first, and from a table once that pays.</summary>
internal sealed class Neighbours(Run run, Edge edge)
{
    private readonly QuadCursor _cursor = run.Query.State.OpenCursor(edge.Order, edge.Graphs);
    private readonly SharedTable _shared = SharedTable.For(run, (edge.Predicate, edge.Order, edge.Graphs));
    private int[] _list = [];
    private Adjacency? _table;
    private long _size = -1;
    private long _rowsRead;

    /// <summary>To be called before each batch.</summary>
    public void Expect(int seeks)
    {
        if (_table is null)
        {
            _size = _size < 0 ? _cursor.Estimate(edge.Predicate) : _size;
            _table = _shared.After(run, seeks + (_rowsRead / Cursor.StoredRowsPerSeek), _size, Cursor.StoredRowsPerSeek, Build);
            _rowsRead = 0;
        }
    }

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<int> Of(int node)
    {
        if (_table is not null)
        {
            return _table.ValuesOf(node);
        }

        _cursor.Seek(edge.Predicate, node);
        return ReadList();
    }

    /// <summary>Writes those of some ids that a node leads to, and counts them.</summary>
    public int Intersect(int node, ReadOnlySpan<int> ids, Span<int> common)
    {
        if (_table is not null)
        {
            return SortedIds.Intersect(ids, _table.ValuesOf(node), common);
        }

        if (_cursor.Estimate(edge.Predicate, node) <= (long)ids.Length * Cursor.StoredRowsPerSeek)
        {
            return SortedIds.Intersect(ids, Of(node), common);
        }

        var count = 0;
        _rowsRead += (long)ids.Length * Cursor.StoredRowsPerSeek;
        foreach (var id in ids)
        {
            _cursor.Seek(edge.Predicate, node, id);
            common[count] = id;
            count += _cursor.Any() ? 1 : 0;
        }

        return count;
    }

    private ReadOnlySpan<int> ReadList()
    {
        run.Grow(ref _list, _cursor.UpperBound + 1);
        var count = 0;
        for (int read; (read = _cursor.Read(_list.Length - count, [], [], _list.AsSpan(count), [])) > 0;)
        {
            count += read;
        }

        _rowsRead += count;
        return _list.AsSpan(0, count);
    }

    private Adjacency Build()
    {
        _cursor.Seek(edge.Predicate);
        return new Adjacency(run, _cursor, _size, keyColumn: 1, keepsValues: true);
    }
}
