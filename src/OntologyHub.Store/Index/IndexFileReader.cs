using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Index;

/// <summary>Hands out an index file's regions in the order in which they were written.</summary>
internal sealed class IndexFileReader
{
    private readonly MappedRegion _body;
    private readonly MappedRegion _checksums;
    private readonly MappedRegion _table;
    private int _next;

    /// <exception cref="InvalidDataException">The file is not a whole index of this layout.</exception>
    public IndexFileReader(MappedRegion file)
    {
        var footerSize = Unsafe.SizeOf<IndexFooter>();
        var footer = MemoryMarshal.Read<IndexFooter>(file.Slice(file.Length - footerSize, footerSize).From(0));
        if (footer.Mark != IndexFooter.Signature)
        {
            throw new InvalidDataException("it is cut short or is not an index");
        }

        if (footer.Layout != IndexFooter.CurrentLayout)
        {
            throw new InvalidDataException("another release wrote it");
        }

        _body = file.Slice(0, footer.BodyLength);
        _checksums = file.Slice(_body.Length, file.Length - footerSize - _body.Length);
        var tableSize = (long)footer.RegionCount * Unsafe.SizeOf<RegionEntry>();
        _table = _body.Slice(_body.Length - tableSize, tableSize);
    }

    public MappedRegion NextRegion()
    {
        if (_next == _table.As<RegionEntry>().Length)
        {
            throw new InvalidDataException("a part of it is missing");
        }

        var entry = _table.As<RegionEntry>()[_next++];
        return _body.Slice(entry.Offset, entry.Length);
    }

    /// <summary>Checks every byte, since the columns are later read with no bounds checks.</summary>
    public void Verify()
    {
        var segments = (_body.Length + IndexFooter.SegmentBytes - 1) / IndexFooter.SegmentBytes;
        var first = _table.As<RegionEntry>();
        if (_checksums.Length != segments * sizeof(ulong) || first.IsEmpty || first[0].Offset != 0
            || !Parallel.For(0, segments, StopIfDamaged).IsCompleted)
        {
            throw new InvalidDataException("it fails its checksums");
        }
    }

    private void StopIfDamaged(long segment, ParallelLoopState loop)
    {
        var bytes = _body.From(segment * IndexFooter.SegmentBytes);
        var checksum = XxHash3.HashToUInt64(bytes[..Math.Min(bytes.Length, IndexFooter.SegmentBytes)]);
        if (checksum != MemoryMarshal.Read<ulong>(_checksums.From(segment * sizeof(ulong))))
        {
            loop.Stop();
        }
    }
}

internal readonly record struct RegionEntry(long Offset, long Length);

internal readonly record struct IndexFooter(long BodyLength, int RegionCount, int Layout, ulong Mark)
{
    /// <summary>Raise it with any change to what an index file holds. Files of another layout are rebuilt.</summary>
    public const int CurrentLayout = 1;

    public const int SegmentBytes = 1 << 20;

    /// <summary>"ONTOHUBX" as a little-endian number.</summary>
    public const ulong Signature = 0x58_42_55_48_4F_54_4E_4F;
}
