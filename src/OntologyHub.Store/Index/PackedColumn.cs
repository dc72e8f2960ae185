using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OntologyHub.Store.Index;

/// <summary>
/// A column of ids in blocks, each stored as its least id and the differences from it in as few bits as they need. Any row is
/// read without decoding its neighbours, so searches run on the compressed data. Callers keep to the column's rows.
/// </summary>
internal readonly unsafe struct PackedColumn
{
    public const int BlockShift = 7;
    public const int BlockSize = 1 << BlockShift;

    /// <summary>The bytes that a block takes for each bit of width.</summary>
    public const int BytesPerBit = BlockSize / 8;

    /// <summary>Wide loads may read this far past the last block.</summary>
    public const int Padding = 32;

    /// <summary>A value of up to this many bits lies within four bytes, wherever it starts.</summary>
    private const int MaxVectorWidth = 25;

    private static readonly Lanes[] LanesByWidth = [.. Enumerable.Range(0, MaxVectorWidth + 1).Select(Lanes.For)];

    private readonly byte* _data;
    private readonly BlockHeader* _headers;

    public PackedColumn(IndexFileReader file)
    {
        _data = file.NextRegion().Start;
        _headers = (BlockHeader*)file.NextRegion().Start;
    }

    public int this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var header = _headers + (row >> BlockShift);
            return header->Least + Unpack(DataOf(header), row & (BlockSize - 1), WidthOf(header));
        }
    }

    /// <summary>Bounds, both inclusive, on the ids of a block.</summary>
    public (int Least, long Greatest) RangeOf(int block)
    {
        var header = _headers + block;
        return (header->Least, header->Least + (1L << WidthOf(header)) - 1);
    }

    public void Decode(int row, Span<int> target)
    {
        fixed (int* start = target)
        {
            for (var done = 0; done < target.Length;)
            {
                var first = (row + done) & (BlockSize - 1);
                var count = Math.Min(BlockSize - first, target.Length - done);
                DecodeBlock(_headers + ((row + done) >> BlockShift), first, first + count, start + done - first);
                done += count;
            }
        }
    }

    /// <summary>The first row of a sorted range whose id is not below <paramref name="id"/>.</summary>
    public int LowerBound(int low, int high, int id)
    {
        // A block that lies wholly in the range starts with its least id, so the headers alone narrow the search.
        var block = (low + BlockSize - 1) >> BlockShift;
        var blocks = (high >> BlockShift) - block;
        if (blocks > 0)
        {
            if (_headers[block].Least >= id)
            {
                high = block << BlockShift;
            }
            else
            {
                var lastWhole = block + blocks - 1;
                for (int half; (half = blocks >> 1) > 0; blocks -= half)
                {
                    block += half & Below(_headers[block + half].Least, id);
                }

                low = block << BlockShift;
                high = block < lastWhole ? low + BlockSize : high;
            }
        }

        var boundary = (low | (BlockSize - 1)) + 1;
        if (boundary < high)
        {
            (low, high) = this[boundary] < id ? (boundary, high) : (low, boundary);
        }

        return low < high ? LowerBoundInBlock(low, high, id) : low;
    }

    /// <summary>As <see cref="LowerBound"/>, for an answer that is likely to be near the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LowerBoundNear(int low, int high, int id)
    {
        const int Steps = 8;
        if (high - low > Steps && this[low + Steps] < id)
        {
            return LowerBound(low + Steps + 1, high, id);
        }

        while (low < high && this[low] < id)
        {
            low++;
        }

        return low;
    }

    /// <summary>
    /// All bits set when the first id is below the second. Searches use it in place of a branch that would be a toss-up.
    /// </summary>
    private static int Below(int left, int right) => (left - right) >> 31;

    private static int WidthOf(BlockHeader* header) => (int)(header[1].Offset - header->Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Unpack(byte* data, int index, int width)
    {
        var bit = index * width;
        return (int)((Unsafe.ReadUnaligned<ulong>(data + (bit >> 3)) >> (bit & 7)) & ((1UL << width) - 1));
    }

    private byte* DataOf(BlockHeader* header) => _data + ((long)header->Offset * BytesPerBit);

    private int LowerBoundInBlock(int low, int high, int id)
    {
        var header = _headers + (low >> BlockShift);
        var data = DataOf(header);
        var width = WidthOf(header);
        var wanted = Math.Max(0, id - header->Least);
        var index = low & (BlockSize - 1);
        var count = high - low;
        for (int half; (half = count >> 1) > 0; count -= half)
        {
            index += half & Below(Unpack(data, index + half, width), wanted);
        }

        return (low & ~(BlockSize - 1)) + index - Below(Unpack(data, index, width), wanted);
    }

    private void DecodeBlock(BlockHeader* header, int index, int end, int* target)
    {
        var data = DataOf(header);
        var width = WidthOf(header);
        var least = header->Least;
        if (Avx2.IsSupported && width <= MaxVectorWidth && end - index >= 16)
        {
            for (; (index & 7) != 0; index++)
            {
                target[index] = least + Unpack(data, index, width);
            }

            // Eight values take exactly as many bytes as one takes bits, so every eight lie alike.
            var lanes = LanesByWidth[width];
            var mask = Vector256.Create((1 << width) - 1);
            for (; index + 8 <= end; index += 8)
            {
                var eight = data + ((index >> 3) * width);
                var bytes = Vector256.Create(Vector128.Load(eight), Vector128.Load(eight + (width >> 1)));
                var values = Avx2.ShiftRightLogicalVariable(Avx2.Shuffle(bytes, lanes.Bytes).AsInt32(), lanes.Shifts);
                ((values & mask) + Vector256.Create(least)).Store(target + index);
            }
        }

        for (; index < end; index++)
        {
            target[index] = least + Unpack(data, index, width);
        }
    }

    /// <param name="Offset">The sum of the widths of the blocks before. A last header ends the column.</param>
    internal readonly record struct BlockHeader(int Least, uint Offset);

    /// <summary>Where each of eight values starts: the upper four count from the byte in which the fifth starts.</summary>
    private readonly record struct Lanes(Vector256<byte> Bytes, Vector256<uint> Shifts)
    {
        public static Lanes For(int width)
        {
            Span<byte> bytes = stackalloc byte[32];
            Span<uint> shifts = stackalloc uint[8];
            for (var i = 0; i < bytes.Length; i++)
            {
                var bit = i / 4 * width;
                bytes[i] = (byte)((bit >> 3) - (i < 16 ? 0 : width >> 1) + (i % 4));
                shifts[i / 4] = (uint)(bit & 7);
            }

            return new Lanes(Vector256.Create<byte>(bytes), Vector256.Create<uint>(shifts));
        }
    }
}
