using System.Buffers;

namespace OntologyHub.Store.Memory;

/// <summary>A range of memory outside the managed heap. Its owner keeps it alive; every view of it is bounds-checked.</summary>
internal readonly unsafe struct MappedRegion(byte* start, long length)
{
    public byte* Start { get; } = start;

    public long Length { get; } = length;

    public MappedRegion Slice(long offset, long length)
    {
        if (offset < 0 || length < 0 || length > Length - offset)
        {
            throw new InvalidDataException("a part of it lies outside the file");
        }

        return new MappedRegion(Start + offset, length);
    }

    /// <summary>The bytes from an offset on, as far as a span can reach.</summary>
    public ReadOnlySpan<byte> From(long offset)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)offset, (ulong)Length, nameof(offset));
        return new ReadOnlySpan<byte>(Start + offset, (int)Math.Min(Length - offset, int.MaxValue));
    }

    public Span<T> As<T>()
        where T : unmanaged => new(Start, checked((int)(Length / sizeof(T))));

    public ReadOnlyMemory<byte> AsMemory() => new View(this).Memory;

    private sealed class View(MappedRegion region) : MemoryManager<byte>
    {
        public override Span<byte> GetSpan() => region.As<byte>();

        public override MemoryHandle Pin(int elementIndex = 0) => new(region.Start + elementIndex);

        public override void Unpin()
        {
        }

        protected override void Dispose(bool disposing)
        {
        }
    }
}
