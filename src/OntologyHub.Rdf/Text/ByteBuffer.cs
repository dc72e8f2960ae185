using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace OntologyHub.Rdf;

/// <summary>A growing run of bytes, in which readers build a term piece by piece.</summary>
internal sealed class ByteBuffer
{
    private byte[] _bytes = new byte[128];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Span => new(_bytes, 0, Length);

    public Utf8Term Term => new(Span);

    public void Clear() => Length = 0;

    public void Start(TermKind kind)
    {
        _bytes[0] = (byte)kind;
        Length = 1;
    }

    public void Set(ReadOnlySpan<byte> bytes)
    {
        Length = 0;
        Append(bytes);
    }

    public void Append(byte value)
    {
        Reserve(1)[0] = value;
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
    }

    public void Append(Rune character) => Length += character.EncodeToUtf8(Reserve(4));

    public void Append(string text) => Length += Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetByteCount(text)));

    public void AppendFormatted<T>(T number, string format)
        where T : IUtf8SpanFormattable
    {
        number.TryFormat(Reserve(64), out var written, format, CultureInfo.InvariantCulture);
        Length += written;
    }

    /// <summary>Gives the simple literal held here a language tag or a datatype.</summary>
    public void Qualify(TermKind kind, ReadOnlySpan<byte> qualifier)
    {
        if (qualifier.SequenceEqual("http://www.w3.org/2001/XMLSchema#string"u8))
        {
            return;
        }

        Reserve(qualifier.Length + 1);
        Span[1..].CopyTo(_bytes.AsSpan(qualifier.Length + 2));
        qualifier.CopyTo(_bytes.AsSpan(1));
        _bytes[0] = (byte)kind;
        _bytes[qualifier.Length + 1] = 0;
        Length += qualifier.Length + 1;
    }

    public override string ToString() => Encoding.UTF8.GetString(Span);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int count)
    {
        if (count > _bytes.Length - Length)
        {
            Grow(count);
        }

        return _bytes.AsSpan(Length);
    }

    private void Grow(int count) =>
        Array.Resize(ref _bytes, Math.Max(checked(Length + count), (int)Math.Min(Array.MaxLength, 2L * _bytes.Length)));
}
