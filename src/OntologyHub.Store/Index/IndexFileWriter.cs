using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace OntologyHub.Store.Index;

/// <summary>
/// Writes an index file: regions one after another, then their table, a checksum for each segment, and a footer. It is not
/// synced to disk here, because a torn file fails its checksums and is rebuilt.
/// </summary>
internal sealed class IndexFileWriter(Stream output)
{
    private const int Alignment = 64;

    private readonly byte[] _segment = GC.AllocateUninitializedArray<byte>(IndexFooter.SegmentBytes);
    private readonly List<RegionEntry> _regions = [];
    private readonly List<ulong> _checksums = [];
    private int _filled;
    private long _length;
    private long _regionStart;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        _length += bytes.Length;
        while (!bytes.IsEmpty)
        {
            var taken = Math.Min(bytes.Length, _segment.Length - _filled);
            bytes[..taken].CopyTo(_segment.AsSpan(_filled));
            bytes = bytes[taken..];
            _filled += taken;
            if (_filled == _segment.Length)
            {
                FlushSegment();
            }
        }
    }

    /// <summary>Makes a region of all that was written since the last one.</summary>
    public void EndRegion()
    {
        _regions.Add(new RegionEntry(_regionStart, _length - _regionStart));
        Write(new byte[-_length & (Alignment - 1)]);
        _regionStart = _length;
    }

    public void WriteRegion<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        Write(MemoryMarshal.AsBytes(items));
        EndRegion();
    }

    public void Complete()
    {
        Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(_regions)));
        if (_filled > 0)
        {
            FlushSegment();
        }

        var footer = new IndexFooter(_length, _regions.Count, IndexFooter.CurrentLayout, IndexFooter.Signature);
        output.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(_checksums)));
        output.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<IndexFooter>(in footer)));
        output.Flush();
    }

    private void FlushSegment()
    {
        _checksums.Add(XxHash3.HashToUInt64(_segment.AsSpan(0, _filled)));
        output.Write(_segment, 0, _filled);
        _filled = 0;
    }
}
