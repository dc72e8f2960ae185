using System.Buffers;
using System.Runtime.InteropServices;
using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>Writes what <see cref="Chunk"/> reads. Its buffers serve one chunk after another.</summary>
internal sealed class ChunkEncoder
{
    private readonly ArrayBufferWriter<byte> _terms = new();
    private readonly ArrayBufferWriter<byte> _previous = new();
    private int _termCount;

    public long TextBytes { get; private set; }

    /// <summary>Takes the terms in byte order, and returns each one's rank.</summary>
    public int Add(Utf8Term term)
    {
        FrontCoding.Write(_terms, _previous.WrittenSpan, term.Bytes);
        _previous.ResetWrittenCount();
        _previous.Write(term.Bytes);
        TextBytes += term.Bytes.Length;
        return ++_termCount;
    }

    /// <summary>Ends the chunk, and starts afresh.</summary>
    /// <param name="ranks">The rank of each number that the quads hold.</param>
    public void Complete(ReadOnlySpan<IdQuad> quads, ReadOnlySpan<int> ranks, ArrayBufferWriter<byte> output)
    {
        output.GetSpan(_terms.WrittenCount + (8 * quads.Length) + 32);
        Varint.Write(output, _termCount);
        Varint.Write(output, quads.Length);
        Varint.Write(output, _terms.WrittenCount);
        output.Write(_terms.WrittenSpan);
        var fields = MemoryMarshal.Cast<IdQuad, int>(quads);
        for (var column = 0; column < 4; column++)
        {
            for (int field = column, previous = 0; field < fields.Length; field += 4)
            {
                var difference = ranks[fields[field]] - previous;
                Varint.Write(output, (difference << 1) ^ (difference >> 31));
                previous += difference;
            }
        }

        Reset();
    }

    public void Reset()
    {
        _terms.ResetWrittenCount();
        _previous.ResetWrittenCount();
        (_termCount, TextBytes) = (0, 0);
    }
}
