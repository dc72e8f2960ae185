using System.Buffers;
using System.Runtime.InteropServices;
using OntologyHub.Store.Index;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Changes;

/// <summary>Gathers quads and encodes them as a <see cref="Chunk"/>.</summary>
internal sealed class ChunkBuilder
{
    /// <summary>Bounds a chunk whose literals are long.</summary>
    public const int MaxTextBytes = 32 << 20;

    private readonly TermSet _terms = new();
    private readonly List<IdQuad> _quads = [];
    private readonly ChunkEncoder _encoder = new();
    private IdQuad _last;

    public int Count => _quads.Count;

    public int TextBytes => _terms.TextBytes;

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        _last = new IdQuad(NumberOf(subject, _last.A), NumberOf(predicate, _last.B), NumberOf(@object), NumberOf(graph, _last.G));
        _quads.Add(_last);
    }

    /// <summary>Encodes what was gathered, and starts afresh.</summary>
    public ReadOnlyMemory<byte> Build()
    {
        var ranks = new int[_terms.Count + 1];
        foreach (var index in _terms.InByteOrder())
        {
            ranks[index + 1] = _encoder.Add(_terms[index]);
        }

        var output = new ArrayBufferWriter<byte>();
        _encoder.Complete(CollectionsMarshal.AsSpan(_quads), ranks, output);
        _terms.Clear();
        _quads.Clear();
        _last = default;
        return output.WrittenMemory;
    }

    private int NumberOf(Utf8Term term) => term.IsNone ? 0 : _terms.GetOrAdd(term) + 1;

    /// <summary>Files repeat a subject or graph from line to line, and comparing is cheaper than hashing.</summary>
    private int NumberOf(Utf8Term term, int likely) =>
        likely != 0 && _terms[likely - 1].Bytes.SequenceEqual(term.Bytes) ? likely : NumberOf(term);
}
