namespace OntologyHub.Store.Index;

/// <summary>A quad that the index lacks or, when removed, one that it holds and the store no longer does.</summary>
internal readonly record struct DeltaEntry(IdQuad Quad, bool Removed);

/// <summary>
/// The changes since an index was built, in one order. It is immutable: a change copies the leaves that it touches and the short
/// list of leaves, and shares the rest with older snapshots.
/// </summary>
internal sealed class Delta
{
    public static readonly Delta Empty = new([]);

    private const int LeafSize = 128;

    private readonly DeltaEntry[][] _leaves;
    private readonly int[] _starts;

    private Delta(DeltaEntry[][] leaves)
    {
        _leaves = leaves;
        _starts = new int[leaves.Length + 1];
        for (var leaf = 0; leaf < leaves.Length; leaf++)
        {
            _starts[leaf + 1] = _starts[leaf] + leaves[leaf].Length;
        }

        Count = _starts[^1];
    }

    public int Count { get; }

    /// <summary>The entries from a position to the end of its leaf.</summary>
    public ReadOnlySpan<DeltaEntry> From(int position)
    {
        var found = _starts.AsSpan().BinarySearch(position);
        var leaf = found >= 0 ? found : ~found - 1;
        return _leaves[leaf].AsSpan(position - _starts[leaf]);
    }

    /// <summary>The position of the first entry that does not sort before the quad.</summary>
    public int LowerBound(IdQuad quad)
    {
        var leaf = LeafFor(quad);
        return leaf == _leaves.Length ? Count : _starts[leaf] + LowerBound(_leaves[leaf], quad);
    }

    /// <param name="changes">Sorted, and each a real change: one whose quad already has an entry undoes that entry.</param>
    public Delta With(ReadOnlySpan<DeltaEntry> changes)
    {
        var leaves = new List<DeltaEntry[]>(_leaves.Length + 1);
        var copied = 0;
        while (!changes.IsEmpty)
        {
            var leaf = Math.Max(0, Math.Min(LeafFor(changes[0].Quad), _leaves.Length - 1));
            var taken = changes.Length;
            if (leaf < _leaves.Length - 1)
            {
                var last = _leaves[leaf][^1].Quad;
                taken = LowerBound(changes, last with { G = last.G + 1 });
            }

            leaves.AddRange(_leaves.AsSpan(copied..leaf));
            AddLeaves(leaves, Merge(leaf < _leaves.Length ? _leaves[leaf] : [], changes[..taken]));
            copied = Math.Min(leaf + 1, _leaves.Length);
            changes = changes[taken..];
        }

        leaves.AddRange(_leaves.AsSpan(copied));
        return new Delta([.. leaves]);
    }

    private static int LowerBound(ReadOnlySpan<DeltaEntry> entries, IdQuad quad)
    {
        int low = 0, high = entries.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = entries[middle].Quad < quad ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private static ReadOnlySpan<DeltaEntry> Merge(ReadOnlySpan<DeltaEntry> entries, ReadOnlySpan<DeltaEntry> changes)
    {
        var merged = new DeltaEntry[entries.Length + changes.Length];
        int count = 0, next = 0;
        foreach (var change in changes)
        {
            while (next < entries.Length && entries[next].Quad < change.Quad)
            {
                merged[count++] = entries[next++];
            }

            if (next < entries.Length && entries[next].Quad == change.Quad)
            {
                next++;
            }
            else
            {
                merged[count++] = change;
            }
        }

        entries[next..].CopyTo(merged.AsSpan(count));
        return merged.AsSpan(0, count + entries.Length - next);
    }

    private static void AddLeaves(List<DeltaEntry[]> leaves, ReadOnlySpan<DeltaEntry> entries)
    {
        for (var parts = (entries.Length + LeafSize - 1) / LeafSize; parts > 0; parts--)
        {
            var size = entries.Length / parts;
            leaves.Add(entries[..size].ToArray());
            entries = entries[size..];
        }
    }

    /// <summary>The first leaf that does not end before the quad.</summary>
    private int LeafFor(IdQuad quad)
    {
        int low = 0, high = _leaves.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = _leaves[middle][^1].Quad < quad ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
