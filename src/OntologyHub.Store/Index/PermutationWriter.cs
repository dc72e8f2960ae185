using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using static OntologyHub.Store.Index.PackedColumn;

namespace OntologyHub.Store.Index;

/// <summary>Writes the regions that <see cref="Permutation"/> reads.</summary>
internal static class PermutationWriter
{
    /// <param name="quads">Sorted in <paramref name="order"/>, each still as subject, predicate, object and graph.</param>
    public static void Write(IndexFileWriter file, ReadOnlySpan<IdQuad> quads, QuadOrder order)
    {
        for (var column = 0; column < 4; column++)
        {
            WriteColumn(file, quads, order.PositionOf(column));
        }

        file.WriteRegion<int>(CountRepeats(quads));
        file.WriteRegion<KeySpread>(CollectionsMarshal.AsSpan(MeasureSpread(quads, order)));
    }

    private static void WriteColumn(IndexFileWriter file, ReadOnlySpan<IdQuad> quads, int position)
    {
        var headers = new BlockHeader[BlockCount(quads.Length) + 1];
        Span<int> ids = stackalloc int[BlockSize];
        Span<byte> packed = stackalloc byte[BlockSize * sizeof(int)];
        uint offset = 0;
        for (var block = 0; block < headers.Length - 1; block++)
        {
            var start = block * BlockSize;
            var fields = MemoryMarshal.Cast<IdQuad, int>(quads.Slice(start, Math.Min(BlockSize, quads.Length - start)));
            int least = int.MaxValue, greatest = 0;
            for (var i = 0; i < fields.Length / 4; i++)
            {
                ids[i] = fields[(4 * i) + position];
                least = Math.Min(least, ids[i]);
                greatest = Math.Max(greatest, ids[i]);
            }

            ids[(fields.Length / 4)..].Fill(least);
            var width = 32 - BitOperations.LeadingZeroCount((uint)(greatest - least));
            Pack(ids, least, width, packed);
            file.Write(packed[..(width * BytesPerBit)]);
            headers[block] = new BlockHeader(least, offset);
            offset += (uint)width;
        }

        headers[^1] = new BlockHeader(0, offset);
        file.Write(new byte[Padding]);
        file.EndRegion();
        file.WriteRegion<BlockHeader>(headers);
    }

    private static void Pack(ReadOnlySpan<int> ids, int least, int width, Span<byte> packed)
    {
        ulong pending = 0;
        int bits = 0, written = 0;
        foreach (var id in ids)
        {
            pending |= (ulong)(uint)(id - least) << bits;
            bits += width;
            if (bits >= 32)
            {
                BinaryPrimitives.WriteUInt32LittleEndian(packed[written..], (uint)pending);
                written += sizeof(uint);
                pending >>= 32;
                bits -= 32;
            }
        }
    }

    private static int[] CountRepeats(ReadOnlySpan<IdQuad> quads)
    {
        var before = new int[BlockCount(quads.Length) + 1];
        for (var row = 1; row < quads.Length; row++)
        {
            if (quads[row].HasTripleOf(quads[row - 1]))
            {
                before[(row >> BlockShift) + 1]++;
            }
        }

        for (var block = 1; block < before.Length; block++)
        {
            before[block] += before[block - 1];
        }

        return before;
    }

    private static List<KeySpread> MeasureSpread(ReadOnlySpan<IdQuad> quads, QuadOrder order)
    {
        var byPredicate = order.PositionOf(0) == 1;
        var spreads = new List<KeySpread> { default };
        var previous = default(IdQuad);
        int keys = 0, seconds = 0;
        foreach (var unordered in quads)
        {
            var quad = unordered.In(order);
            if (quad.A != previous.A)
            {
                EndKey();
                keys++;
                seconds = 1;
            }
            else if (quad.B != previous.B)
            {
                seconds++;
            }

            previous = quad;
        }

        EndKey();
        spreads[0] = new KeySpread(0, keys);
        return spreads;

        void EndKey()
        {
            if (byPredicate && keys > 0)
            {
                spreads.Add(new KeySpread(previous.A, seconds));
            }
        }
    }

    private static int BlockCount(int rows) => (int)(((long)rows + BlockSize - 1) >> BlockShift);
}
