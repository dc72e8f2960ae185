using System.Buffers;
using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Syntax;

/// <summary>
/// The text of a request, and the lines and columns of places in it. Code point escapes may stand anywhere, so those of letters
/// and digits are undone here. The rest count only within strings and IRIs, where they can never end the token.
/// </summary>
internal sealed class SourceText
{
    private readonly string _name;
    private readonly string _written;
    private readonly List<(int Position, int Removed)> _escapes = [];

    public SourceText(string text, string name)
    {
        _name = name;
        _written = text.StartsWith('\uFEFF') ? text[1..] : text;
        RefuseLoneSurrogates();
        Text = _written.Contains(@"\u", StringComparison.OrdinalIgnoreCase) ? UndoLetterEscapes() : _written;
    }

    public string Text { get; }

    /// <summary>
    /// Reads a code point escape, or two that make a surrogate pair, and gives the length; zero if there is none.
    /// </summary>
    public static int ReadEscape(ReadOnlySpan<char> text, out Rune rune)
    {
        var length = ReadCode(text, out var code);
        if (length > 0 && code is >= 0xD800 and <= 0xDBFF && ReadCode(text[length..], out var low) is var more and > 0)
        {
            rune = default;
            return low <= char.MaxValue && Rune.TryCreate((char)code, (char)low, out rune) ? length + more : 0;
        }

        return Rune.TryCreate(code, out rune) ? length : 0;
    }

    public SyntaxException Error(int position, string cause)
    {
        var before =
            _written.AsSpan(0, position + _escapes.Where(escape => escape.Position < position).Sum(escape => escape.Removed));
        var line = 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        var column = 1;
        foreach (var unit in before[(before.LastIndexOfAny('\r', '\n') + 1)..])
        {
            column += char.IsLowSurrogate(unit) ? 0 : 1;
        }

        return new SyntaxException(_name, line, column, cause);
    }

    private static int ReadCode(ReadOnlySpan<char> text, out uint code)
    {
        code = 0;
        var length = text is ['\\', 'u', ..] ? 6 : text is ['\\', 'U', ..] ? 10 : 0;
        return length > 0 && text.Length >= length && char.IsAsciiHexDigit(text[length - 1])
            && uint.TryParse(text[2..length], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code)
            ? length
            : 0;
    }

    private void RefuseLoneSurrogates()
    {
        var rest = _written.AsSpan();
        while (rest.IndexOfAnyInRange('\uD800', '\uDFFF') is var index and >= 0)
        {
            if (Rune.DecodeFromUtf16(rest[index..], out _, out var length) != OperationStatus.Done)
            {
                throw Error(_written.Length - rest.Length + index, "half of a surrogate pair is not a character.");
            }

            rest = rest[(index + length)..];
        }
    }

    private string UndoLetterEscapes()
    {
        var text = new StringBuilder(_written.Length);
        for (var position = 0; position < _written.Length;)
        {
            var length = ReadEscape(_written.AsSpan(position), out var rune);
            if (length > 0 && rune.ToString() is var letter && NameCharacters.IsInVariable(letter[0]))
            {
                _escapes.Add((text.Length, length - letter.Length));
                text.Append(letter);
            }
            else
            {
                length = _written.AsSpan(position) is ['\\', '\\', ..] ? 2 : 1;
                text.Append(_written, position, length);
            }

            position += length;
        }

        return text.ToString();
    }
}
