using System.Buffers;
using System.Runtime.InteropServices;
using OntologyHub.Store.Index;

namespace OntologyHub.Store.Terms;

/// <summary>Writes the regions that <see cref="TermDictionary"/> reads, from terms given in byte order.</summary>
internal sealed class DictionaryWriter(IndexFileWriter file)
{
    private const int FlushBytes = 1 << 16;

    private readonly ArrayBufferWriter<byte> _pending = new(2 * FlushBytes);
    private readonly TermBuffer _previous = new();
    private readonly List<long> _offsets = [];
    private readonly List<double> _numbers = [];
    private readonly List<ValueFamily> _families = [];
    private readonly List<int> _sectionStarts = [];
    private long _flushed;
    private int _headLength;

    /// <summary>One more than the last id given.</summary>
    public int End { get; private set; } = 1;

    /// <summary>Gives a term its id. A term equal to the last one gets the same id.</summary>
    public int Add(Utf8Term term)
    {
        var previous = _previous.Term.Bytes;
        if (previous.SequenceEqual(term.Bytes))
        {
            return End - 1;
        }

        if (previous.IsEmpty || !term.Bytes.StartsWith(previous[.._headLength]))
        {
            _sectionStarts.Add(End);
            _headLength = term.HeadLength;
        }

        if ((End - 1) % TermDictionary.BlockSize == 0)
        {
            _offsets.Add(_flushed + _pending.WrittenCount);
            previous = default;
        }

        FrontCoding.Write(_pending, previous, term.Bytes);
        if (_pending.WrittenCount >= FlushBytes)
        {
            Flush();
        }

        if (term.Kind == TermKind.TypedLiteral)
        {
            var key = ValueKey.Of(term);
            _numbers.Add(key.Number);
            _families.Add(key.Family);
        }

        _previous.Set(term);
        return checked(End++);
    }

    public void Complete()
    {
        Flush();
        file.EndRegion();
        _sectionStarts.Add(End);
        file.WriteRegion<long>(CollectionsMarshal.AsSpan(_offsets));
        file.WriteRegion<double>(CollectionsMarshal.AsSpan(_numbers));
        file.WriteRegion<ValueFamily>(CollectionsMarshal.AsSpan(_families));
        file.WriteRegion<int>(CollectionsMarshal.AsSpan(_sectionStarts));
    }

    private void Flush()
    {
        file.Write(_pending.WrittenSpan);
        _flushed += _pending.WrittenCount;
        _pending.ResetWrittenCount();
    }
}
