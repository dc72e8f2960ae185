namespace OntologyHub.Rdf;

/// <summary>Shows the beginning of a stream before it is read.</summary>
internal sealed class PeekableStream : ForwardStream
{
    private const int HeadBytes = 32 * 1024;

    private readonly Stream _inner;
    private readonly ReadOnlyMemory<byte> _head;
    private int _position;

    public PeekableStream(Stream inner)
    {
        _inner = inner;
        var head = GC.AllocateUninitializedArray<byte>(HeadBytes);
        _head = head.AsMemory(0, inner.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false));
    }

    public ReadOnlySpan<byte> Head => _head.Span;

    /// <summary>Hears how many bytes each read returned.</summary>
    public Action<int>? OnRead { get; set; }

    public override int Read(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, _head.Length - _position);
        Head.Slice(_position, count).CopyTo(buffer);
        _position += count;
        if (count == 0 && _head.Length == HeadBytes)
        {
            count = _inner.Read(buffer);
        }

        OnRead?.Invoke(count);
        return count;
    }
}
