using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>Builds a string value in an arena.</summary>
internal ref struct TextBuilder
{
    private readonly ValueArena _arena;
    private readonly int _languageLength;
    private ArraySegment<byte> _room;
    private int _length;

    /// <param name="language">The result's language tag; empty for a simple literal.</param>
    public TextBuilder(ValueArena arena, long capacity, scoped ReadOnlySpan<byte> language = default)
    {
        _arena = arena;
        _room = arena.Allocate(language.Length + capacity);
        _languageLength = language.Length;
        Append(language);
    }

    public void Append(scoped ReadOnlySpan<byte> bytes) => bytes.CopyTo(Extend(bytes.Length));

    public void Append(scoped ReadOnlySpan<char> text) => Encoding.UTF8.GetBytes(text, Extend(Encoding.UTF8.GetByteCount(text)));

    public void Append(Rune rune) => rune.EncodeToUtf8(Extend(rune.Utf8SequenceLength));

    /// <summary>Adds room for the caller to fill.</summary>
    public Span<byte> Extend(int count)
    {
        if (count > _room.Count - _length)
        {
            var larger = _arena.Allocate(Math.Max((long)_length + count, Math.Min(2L * _room.Count, ValueArena.MaxLength)));
            _room.AsSpan(0, _length).CopyTo(larger);
            _room = larger;
        }

        _length += count;
        return _room.AsSpan(_length - count, count);
    }

    public readonly Value ToValue() => _languageLength == 0
        ? Value.FromText(ValueKind.String, _room[.._length])
        : Value.FromQualifiedText(ValueKind.LanguageString, _room[.._length], _languageLength, _languageLength);
}
