using System.Runtime.CompilerServices;

namespace OntologyHub.Store.Index;

/// <summary>
/// Reads a range of one order of a snapshot: the index's rows with the delta applied, in the wanted graphs. One thread uses it.
/// Seeks in rising order are cheapest, because each starts where the last one ended.
/// </summary>
internal sealed class QuadCursor(Permutation rows, Delta delta, GraphFilter graphs) : Cursor
{
    private const int MergeRows = 256;

    private int _row;
    private int _rowEnd;
    private int _change;
    private int _changeEnd;
    private IdQuad _lastMerged;
    private int[]? _mergeBuffer;

    // The last seek: for each column that it fixed, the id and the rows that hold it.
    private Levels _levels;
    private int _depth;
    private bool _keyHasChanges;

    /// <summary>At least as many quads as are left to read.</summary>
    public int UpperBound => _rowEnd - _row + _changeEnd - _change;

    public override bool MayHaveMore => UpperBound > 0;

    public override long Estimate(params ReadOnlySpan<int> prefix)
    {
        Seek(prefix);
        return UpperBound;
    }

    public override void Seek(params ReadOnlySpan<int> prefix)
    {
        var isNewKey = _depth == 0 || prefix.IsEmpty || _levels[0].Id != prefix[0];
        int low = 0, high = graphs.AcceptsNone ? 0 : rows.Count, known = _depth;
        for (var column = 0; column < prefix.Length; column++)
        {
            ref var level = ref _levels[column];
            var id = prefix[column];
            if (column >= known || level.Id != id)
            {
                ref readonly var ids = ref rows.Column(column);
                low = column < known && level.Id < id ? ids.LowerBoundNear(level.High, high, id) : ids.LowerBound(low, high, id);
                level = new Level(id, low, ids.LowerBoundNear(low, high, id + 1));
                known = 0;
            }

            (low, high) = (level.Low, level.High);
        }

        (_row, _rowEnd, _depth) = (low, high, prefix.Length);
        (_change, _changeEnd, _lastMerged) = (0, 0, default);
        if (delta.Count > 0 && !graphs.AcceptsNone)
        {
            SeekChanges(isNewKey);
        }
    }

    /// <summary>After a seek on up to two ids, keeps to the quads whose next id is in a range that excludes its end.</summary>
    public void Narrow(int from, int to)
    {
        _row = rows.Column(_depth).LowerBound(_row, _rowEnd, from);
        _rowEnd = rows.Column(_depth).LowerBound(_row, _rowEnd, to);
        NarrowChanges(PrefixWith(_depth, from), PrefixWith(_depth, to));
    }

    public override int Read(int limit, Span<int> a, Span<int> b, Span<int> c, Span<int> g)
    {
        while (_row < _rowEnd || _change < _changeEnd)
        {
            var count = PlainRows(limit);
            if (count > 0)
            {
                Decode(0, a, count);
                Decode(1, b, count);
                Decode(2, c, count);
                Decode(3, g, count);
                _row += count;
                return count;
            }

            count = Merge(limit, a, b, c, g);
            if (count > 0)
            {
                return count;
            }
        }

        return 0;
    }

    /// <summary>Reads on to the end, and counts. Rows that need no merging are not decoded.</summary>
    public int Count()
    {
        var total = 0;
        for (int read; (read = Read(int.MaxValue, [], [], [], [])) > 0;)
        {
            total += read;
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Decode(int column, Span<int> target, int count)
    {
        if (target.IsEmpty)
        {
            return;
        }

        if (count == 1)
        {
            target[0] = rows.Column(column)[_row];
        }
        else
        {
            rows.Column(column).Decode(_row, target[..count]);
        }
    }

    private void SeekChanges(bool isNewKey)
    {
        if (_depth == 0)
        {
            _changeEnd = delta.Count;
            return;
        }

        // A join seeks under one predicate many times, and most predicates have no changes.
        if (isNewKey)
        {
            var first = delta.LowerBound(PrefixWith(0, _levels[0].Id));
            _keyHasChanges = first < delta.Count && delta.From(first)[0].Quad.A == _levels[0].Id;
        }

        if (_keyHasChanges)
        {
            var last = _levels[_depth - 1].Id;
            var end = PrefixWith(_depth - 1, last + 1);
            _change = delta.LowerBound(PrefixWith(_depth - 1, last));
            _changeEnd = _change < delta.Count && delta.From(_change)[0].Quad < end ? delta.LowerBound(end) : _change;
        }
    }

    private void NarrowChanges(IdQuad from, IdQuad to)
    {
        if (_change < _changeEnd)
        {
            _change = Math.Clamp(delta.LowerBound(from), _change, _changeEnd);
            _changeEnd = Math.Clamp(delta.LowerBound(to), _change, _changeEnd);
        }
    }

    /// <summary>The least quad that starts with the sought ids before a column, and has this id in it.</summary>
    private IdQuad PrefixWith(int column, int id) => column switch
    {
        0 => new IdQuad(id, 0, 0, 0),
        1 => new IdQuad(_levels[0].Id, id, 0, 0),
        _ => new IdQuad(_levels[0].Id, _levels[1].Id, id, 0),
    };

    /// <summary>How many of the next rows can go out just as the index has them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlainRows(int limit)
    {
        var count = graphs.AcceptsAll ? Math.Min(limit, _rowEnd - _row) : RowsOfAcceptedBlocks(limit);
        if (_change < _changeEnd || _lastMerged.A != 0)
        {
            count = RowsClearOfChanges(count);
        }

        // One more row is checked, so that a run of one triple never starts among plain rows and ends among merged ones.
        while (graphs.MergesTriples && count > 0 && rows.MayRepeatTriples(_row, Math.Min(_row + count + 1, _rowEnd)))
        {
            count = count > MergeRows ? count / 2 : 0;
        }

        return count;
    }

    /// <summary>Skips the blocks that hold no wanted graph, and counts the rows of those that hold only wanted ones.</summary>
    private int RowsOfAcceptedBlocks(int limit)
    {
        while (_row < _rowEnd && CoverageAt(_row) == Coverage.None)
        {
            _row = Math.Min(_rowEnd, (_row | (PackedColumn.BlockSize - 1)) + 1);
        }

        var end = _row;
        while (end < _rowEnd && end - _row < limit && CoverageAt(end) == Coverage.All)
        {
            end = Math.Min(_rowEnd, (end | (PackedColumn.BlockSize - 1)) + 1);
        }

        return Math.Min(limit, end - _row);
    }

    private Coverage CoverageAt(int row)
    {
        var (least, greatest) = rows.Column(3).RangeOf(row >> PackedColumn.BlockShift);
        return graphs.Covers(least, greatest);
    }

    private int RowsClearOfChanges(int count)
    {
        if (count == 0 || rows[_row].HasTripleOf(_lastMerged))
        {
            return 0;
        }

        if (_change < _changeEnd)
        {
            var next = delta.From(_change)[0].Quad with { G = 0 };
            while (count > 0 && rows[_row + count - 1] >= next)
            {
                count = count > MergeRows ? count / 2 : 0;
            }
        }

        return count;
    }

    /// <summary>The general way: row by row, with changes, graphs and repeats. It may move on and yet give nothing.</summary>
    private int Merge(int limit, Span<int> a, Span<int> b, Span<int> c, Span<int> g)
    {
        var taken = Math.Min(Math.Min(MergeRows, Math.Max(limit, 8)), _rowEnd - _row);
        var buffer = DecodeForMerge(taken);
        var changes = NextChanges();
        int count = 0, row = 0;
        while (count < limit && (row < taken || (taken == 0 && !changes.IsEmpty)))
        {
            var quad =
                new IdQuad(buffer[row], buffer[MergeRows + row], buffer[(2 * MergeRows) + row], buffer[(3 * MergeRows) + row]);
            if (!changes.IsEmpty && (taken == 0 || changes[0].Quad <= quad))
            {
                var change = changes[0];
                _change++;
                changes = changes.Length > 1 ? changes[1..] : NextChanges();
                if (change.Removed)
                {
                    // The removed row is the next one, unless its whole block was skipped.
                    row += taken > 0 && change.Quad == quad ? 1 : 0;
                    continue;
                }

                quad = change.Quad;
            }
            else
            {
                row++;
            }

            if (graphs.Accepts(quad.G) && !(graphs.MergesTriples && quad.HasTripleOf(_lastMerged)))
            {
                _lastMerged = quad;
                Put(a, count, quad.A);
                Put(b, count, quad.B);
                Put(c, count, quad.C);
                Put(g, count++, quad.G);
            }
        }

        _row += row;
        return count;
    }

    private static void Put(Span<int> column, int row, int id)
    {
        if (!column.IsEmpty)
        {
            column[row] = id;
        }
    }

    private int[] DecodeForMerge(int count)
    {
        _mergeBuffer ??= new int[4 * MergeRows];
        for (var column = 0; column < 4; column++)
        {
            rows.Column(column).Decode(_row, _mergeBuffer.AsSpan(column * MergeRows, count));
        }

        return _mergeBuffer;
    }

    private ReadOnlySpan<DeltaEntry> NextChanges()
    {
        if (_change == _changeEnd)
        {
            return default;
        }

        var leaf = delta.From(_change);
        return leaf[..Math.Min(leaf.Length, _changeEnd - _change)];
    }

    private readonly record struct Level(int Id, int Low, int High);

    [InlineArray(3)]
    private struct Levels
    {
        private Level _first;
    }
}
