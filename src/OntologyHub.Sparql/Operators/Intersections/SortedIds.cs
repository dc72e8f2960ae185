using System.Runtime.Intrinsics;

namespace OntologyHub.Sparql.Operators;

/// <summary>Intersects lists of ids that rise and do not repeat.</summary>
internal static class SortedIds
{
    /// <summary>From this ratio of lengths on, searching the longer list beats walking it.</summary>
    private const int Lopsided = 64;

    /// <summary>Writes the common ids to a span as long as the shorter list, and counts them.</summary>
    public static int Intersect(ReadOnlySpan<int> one, ReadOnlySpan<int> other, Span<int> common)
    {
        if (one.Length > other.Length)
        {
            return Intersect(other, one, common);
        }

        return other.Length / Lopsided > one.Length ? BySearching(one, other, common)
            : Vector128.IsHardwareAccelerated ? ByVectors(one, other, common)
            : ByMerging(one, other, common);
    }

    /// <summary>Holds eight ids of the longer list in two vectors, and compares an id with them all at once.</summary>
    public static int ByVectors(ReadOnlySpan<int> few, ReadOnlySpan<int> many, Span<int> common)
    {
        int count = 0, i = 0;
        for (; !many.IsEmpty && i < few.Length; many = many[Math.Min(8, many.Length)..])
        {
            // At the end of the list some ids stand twice, which does no harm.
            var block = many[..Math.Min(8, many.Length)];
            var low = block.Length >= 4
                ? Vector128.Create(block)
                : Vector128.Create(block[0], block[block.Length / 2], block[^1], block[0]);
            var high = block.Length >= 4 ? Vector128.Create(block[^4..]) : low;
            for (var greatest = many.Length > 8 ? block[^1] : int.MaxValue; i < few.Length && few[i] <= greatest; i++)
            {
                var id = Vector128.Create(few[i]);
                common[count] = few[i];
                count += (Vector128.Equals(low, id) | Vector128.Equals(high, id)) != Vector128<int>.Zero ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>The portable way. It has no branch on the ids, which would be a toss-up.</summary>
    public static int ByMerging(ReadOnlySpan<int> few, ReadOnlySpan<int> many, Span<int> common)
    {
        var count = 0;
        for (int i = 0, j = 0; i < few.Length && j < many.Length;)
        {
            int left = few[i], right = many[j];
            common[count] = left;
            count += left == right ? 1 : 0;
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
        }

        return count;
    }

    public static int BySearching(ReadOnlySpan<int> few, ReadOnlySpan<int> many, Span<int> common)
    {
        var count = 0;
        foreach (var id in few)
        {
            var found = many.BinarySearch(id);
            common[count] = id;
            count += found >= 0 ? 1 : 0;
            many = many[(found >= 0 ? found + 1 : ~found)..];
        }

        return count;
    }
}
