using System.Runtime.CompilerServices;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Index;

/// <summary>All of an index's quads in one order, column by column.</summary>
internal sealed class Permutation
{
    private readonly MappedRegion _repeatsBeforeBlock;
    private readonly MappedRegion _spreads;
    private readonly FourColumns _columns;

    public Permutation(IndexFileReader file, int count)
    {
        Count = count;
        for (var column = 0; column < 4; column++)
        {
            _columns[column] = new PackedColumn(file);
        }

        _repeatsBeforeBlock = file.NextRegion();
        _spreads = file.NextRegion();
    }

    public int Count { get; }

    /// <summary>How many different ids the first column holds.</summary>
    public int DistinctKeys => _spreads.As<KeySpread>()[0].Distinct;

    public IdQuad this[int row] => new(_columns[0][row], _columns[1][row], _columns[2][row], _columns[3][row]);

    public ref readonly PackedColumn Column(int column) => ref _columns[column];

    /// <summary>False when no row of the range holds the same triple as the row before it.</summary>
    public bool MayRepeatTriples(int low, int high)
    {
        var before = _repeatsBeforeBlock.As<int>();
        return before[((high - 1) >> PackedColumn.BlockShift) + 1] != before[low >> PackedColumn.BlockShift];
    }

    /// <summary>In an order that starts with the predicate, how many different ids follow this one.</summary>
    public int DistinctAfter(int predicate)
    {
        ReadOnlySpan<KeySpread> spreads = _spreads.As<KeySpread>()[1..];
        var found = spreads.BinarySearch(new KeyProbe(predicate));
        return found >= 0 ? spreads[found].Distinct : 0;
    }

    private readonly struct KeyProbe(int key) : IComparable<KeySpread>
    {
        public int CompareTo(KeySpread other) => key.CompareTo(other.Key);
    }

    [InlineArray(4)]
    private struct FourColumns
    {
        private PackedColumn _first;
    }
}

/// <summary>How many different ids follow a key. The entry for key 0 counts the keys themselves.</summary>
internal readonly record struct KeySpread(int Key, int Distinct);
