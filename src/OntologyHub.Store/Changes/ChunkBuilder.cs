using System.Buffers;
using System.Runtime.InteropServices;
using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>Gathers quads and encodes them as a <see cref="Chunk"/>.</summary>
internal sealed class ChunkBuilder
{
    /// <summary>Bounds a chunk whose literals are long.</summary>
    public const int MaxTextBytes = 32 << 20;

    private readonly TermSet _terms = new();
    private readonly List<IdQuad> _quads = [];
    private IdQuad _last;

    public int Count => _quads.Count;

    public int TextBytes => _terms.TextBytes;

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph) =>
        Add(new IdQuad(NumberOf(subject, _last.A), NumberOf(predicate, _last.B), NumberOf(@object), NumberOf(graph, _last.G)));

    /// <summary>Adds a quad of numbers from <see cref="NumberOf(Utf8Term)"/>.</summary>
    public void Add(IdQuad numbers)
    {
        _quads.Add(numbers);
        _last = numbers;
    }

    public int NumberOf(Utf8Term term) => term.IsNone ? 0 : _terms.GetOrAdd(term) + 1;

    /// <summary>Encodes what was gathered, and starts afresh.</summary>
    public ReadOnlyMemory<byte> Build()
    {
        var ranks = new int[_terms.Count + 1];
        var terms = new ArrayBufferWriter<byte>();
        var previous = default(Utf8Term);
        var rank = 0;
        foreach (var index in _terms.InByteOrder())
        {
            FrontCoding.Write(terms, previous.Bytes, _terms[index].Bytes);
            previous = _terms[index];
            ranks[index + 1] = ++rank;
        }

        var output = new ArrayBufferWriter<byte>(terms.WrittenCount + (8 * Count) + 32);
        Varint.Write(output, _terms.Count);
        Varint.Write(output, Count);
        Varint.Write(output, terms.WrittenCount);
        output.Write(terms.WrittenSpan);
        for (var column = 0; column < 4; column++)
        {
            WriteColumn(output, column, ranks);
        }

        _terms.Clear();
        _quads.Clear();
        _last = default;
        return output.WrittenMemory;
    }

    /// <summary>Files repeat a subject or graph from line to line, and comparing is cheaper than hashing.</summary>
    private int NumberOf(Utf8Term term, int likely) =>
        likely != 0 && _terms[likely - 1].Bytes.SequenceEqual(term.Bytes) ? likely : NumberOf(term);

    private void WriteColumn(ArrayBufferWriter<byte> output, int column, int[] ranks)
    {
        var fields = MemoryMarshal.Cast<IdQuad, int>(CollectionsMarshal.AsSpan(_quads));
        for (int field = column, previous = 0; field < fields.Length; field += 4)
        {
            var difference = ranks[fields[field]] - previous;
            Varint.Write(output, (difference << 1) ^ (difference >> 31));
            previous += difference;
        }
    }
}
