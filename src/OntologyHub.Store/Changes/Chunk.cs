using System.Runtime.InteropServices;
using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>
/// Some quads with their own dictionary. This is the journal's format, described in docs/store.md: three counts, the terms
/// front-coded in byte order, and then each position's term numbers as differences.
/// </summary>
internal readonly struct Chunk
{
    private readonly ReadOnlyMemory<byte> _terms;
    private readonly ReadOnlyMemory<byte> _columns;

    public Chunk(ReadOnlyMemory<byte> bytes)
    {
        var position = 0;
        TermCount = Varint.Read(bytes.Span, ref position);
        QuadCount = Varint.Read(bytes.Span, ref position);
        var termBytes = Varint.Read(bytes.Span, ref position);
        _terms = bytes.Slice(position, termBytes);
        _columns = bytes[(position + termBytes)..];
    }

    public int TermCount { get; }

    public int QuadCount { get; }

    public ChunkTerms ReadTerms() => new(_terms);

    /// <param name="ids">The id for each of the chunk's term numbers, which start at 1. The entry for 0 is 0.</param>
    public void ReadQuads(ReadOnlySpan<int> ids, Span<IdQuad> target)
    {
        var source = _columns.Span;
        var fields = MemoryMarshal.Cast<IdQuad, int>(target[..QuadCount]);
        var position = 0;
        for (var column = 0; column < 4; column++)
        {
            for (int field = column, number = 0; field < fields.Length; field += 4)
            {
                var zigzag = Varint.Read(source, ref position);
                number += (zigzag >>> 1) ^ -(zigzag & 1);
                fields[field] = ids[number];
            }
        }
    }
}

/// <summary>Reads a chunk's terms in order.</summary>
internal sealed class ChunkTerms(ReadOnlyMemory<byte> source)
{
    private byte[] _buffer = [];
    private int _length;
    private int _position;

    public Utf8Term Current => new(_buffer.AsSpan(0, _length));

    public bool MoveNext()
    {
        if (_position == source.Length)
        {
            return false;
        }

        _length = FrontCoding.Read(source.Span, ref _position, ref _buffer);
        return true;
    }
}
