using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace OntologyHub.Rdf;

/// <summary>
/// A window on a stream that shows only whole, valid UTF-8 characters. Lines are counted a buffer at a time, and a position is
/// worked out only for a message.
/// </summary>
internal sealed class Utf8Source(Stream input, string name, CancellationToken cancellation, int bufferSize = 64 * 1024)
{
    /// <summary>Bounds the memory that a quotation mark with no partner can take.</summary>
    public const int MaxTokenBytes = 256 << 20;

    private byte[] _buffer = GC.AllocateUninitializedArray<byte>(bufferSize);
    private int _position;
    private int _validEnd;
    private int _filledEnd;
    private bool _inputEnded;
    private bool _invalidFollows;
    private TextPosition _bufferStart = TextPosition.Start;

    // Negative once the token's start has left the buffer; its position is then in _markPosition.
    private int _mark;
    private TextPosition _markPosition;

    /// <summary>The bytes at hand. When there are none, <see cref="Fill"/> may bring more.</summary>
    public ReadOnlySpan<byte> Available => new(_buffer, _position, _validEnd - _position);

    public TextPosition Position => PositionOf(_position);

    /// <summary>The next byte, or -1 at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek() => _position < _validEnd ? _buffer[_position] : Peek(0);

    public int Peek(int offset)
    {
        while (_position + offset >= _validEnd)
        {
            if (!Fill())
            {
                return -1;
            }
        }

        return _buffer[_position + offset];
    }

    /// <summary>The code point that begins at the offset, or -1 at the end.</summary>
    public int PeekCharacter(int offset, out int length)
    {
        length = 1;
        var first = Peek(offset);
        if (first < 0x80)
        {
            return first;
        }

        Rune.DecodeFromUtf8(Available[offset..], out var character, out length);
        return character.Value;
    }

    public void Advance(int count) => _position += count;

    /// <summary>Notes that a token begins here.</summary>
    public void Mark() => _mark = _position;

    public void SkipByteOrderMarks()
    {
        while (PeekCharacter(0, out var length) == 0xFEFF)
        {
            Advance(length);
            _bufferStart = _bufferStart with { Column = _bufferStart.Column - 1 };
        }
    }

    public SyntaxException ErrorAtMark(string cause) => Error(_mark < 0 ? _markPosition : PositionOf(_mark), cause);

    public SyntaxException ErrorHere(string cause) => Error(Position, cause);

    public SyntaxException Error(TextPosition position, string cause, Exception? inner = null) =>
        new(name, position.Line, position.Column, cause, inner);

    /// <summary>Makes at least one more character available. Returns false at the end.</summary>
    public bool Fill()
    {
        cancellation.ThrowIfCancellationRequested();
        DiscardConsumed();
        var before = _validEnd;
        while (_validEnd == before)
        {
            if (_invalidFollows || (_inputEnded && _filledEnd > _validEnd))
            {
                throw Error(PositionOf(_validEnd), string.Create(CultureInfo.InvariantCulture,
                    $"The byte 0x{_buffer[_validEnd]:X2} is not UTF-8. The file is probably in a legacy code page such as " +
                    $"windows-1251, or damaged. Save it as UTF-8, or convert it: iconv -f windows-1251 -t utf-8."));
            }

            if (_inputEnded)
            {
                return false;
            }

            ReadMore();
            Validate();
        }

        return true;
    }

    private TextPosition PositionOf(int index) => _bufferStart.After(_buffer.AsSpan(0, index));

    private void DiscardConsumed()
    {
        var counted = 0;
        if (_mark >= 0)
        {
            _markPosition = _bufferStart = PositionOf(_mark);
            counted = _mark;
        }

        _bufferStart = _bufferStart.After(_buffer.AsSpan(counted.._position));
        _buffer.AsSpan(_position.._filledEnd).CopyTo(_buffer);
        _mark -= _position;
        _validEnd -= _position;
        _filledEnd -= _position;
        _position = 0;
        if (_validEnd - _mark > MaxTokenBytes)
        {
            throw ErrorAtMark($"The term that begins here is longer than {MaxTokenBytes >> 20} MiB. Is it ever closed?");
        }
    }

    private void ReadMore()
    {
        if (_filledEnd == _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _buffer.Length);
        }

        try
        {
            var count = input.Read(_buffer, _filledEnd, _buffer.Length - _filledEnd);
            _filledEnd += count;
            _inputEnded = count == 0;
        }
        catch (DecoderFallbackException fault)
        {
            throw Error(PositionOf(_validEnd),
                "From here or a little further on, the file is not in the encoding that it begins in or declares. " +
                "It may be cut short, or joined from two files. Save it as UTF-8.", fault);
        }
    }

    private void Validate()
    {
        var fresh = _buffer.AsSpan(_validEnd.._filledEnd);

        // The last character may be unfinished, so it is left to the slow check.
        var bulk = Math.Max(0, fresh.Length - 1);
        while (bulk > 0 && (fresh[bulk] & 0xC0) == 0x80)
        {
            bulk--;
        }

        var valid = Utf8.IsValid(fresh[..bulk]) ? bulk : 0;
        OperationStatus status;
        while ((status = Rune.DecodeFromUtf8(fresh[valid..], out _, out var length)) == OperationStatus.Done)
        {
            valid += length;
        }

        _invalidFollows = status == OperationStatus.InvalidData;
        _validEnd += valid;
    }
}
