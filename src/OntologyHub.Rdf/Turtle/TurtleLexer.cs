using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace OntologyHub.Rdf;

/// <summary>The tokens of Turtle, TriG, N-Triples and N-Quads. Each is unescaped straight into the caller's buffer.</summary>
internal sealed class TurtleLexer(Utf8Source source, BlankNodeScope blankNodes)
{
    private static readonly SearchValues<byte> DoubleQuotedStops = SearchValues.Create("\"\\\n\r"u8);
    private static readonly SearchValues<byte> SingleQuotedStops = SearchValues.Create("'\\\n\r"u8);
    private static readonly SearchValues<byte> AsciiNameParts =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"u8);

    private readonly ByteBuffer _scratch = new();

    /// <summary>Skips space and comments, marks the next token and returns its first byte, or -1 at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(bool crossLines = true)
    {
        while (true)
        {
            source.Mark();
            var next = source.Peek();
            if (next is ' ' or '\t' || (crossLines && next is '\n' or '\r'))
            {
                source.Advance(1);
            }
            else if (next == '#')
            {
                SkipComment();
            }
            else
            {
                return next;
            }
        }
    }

    public void Expect(char token, string expected)
    {
        if (Next() != token)
        {
            throw Unexpected(expected);
        }

        source.Advance(1);
    }

    public SyntaxException Unexpected(string expected)
    {
        var found = source.PeekCharacter(0, out _);
        var advice = found switch
        {
            '“' or '”' or '„' or '«' or '‘' or '’' => " A word processor may have replaced a plain quotation mark.",
            < 0 => " The file may be cut short.",
            _ => "",
        };
        return source.ErrorHere($"Expected {expected}, but found {Characters.Describe(found)}.{advice}");
    }

    /// <summary>Sets the term to the IRI between angle brackets, which may be relative.</summary>
    public void ReadIri(ByteBuffer term)
    {
        term.Start(TermKind.Iri);
        source.Advance(1);
        while (true)
        {
            var stop = CopyUntil(IriReference.ForbiddenBytes, term);
            if (stop == '>')
            {
                source.Advance(1);
                return;
            }

            if (stop != '\\' || source.Peek(1) is not ('u' or 'U'))
            {
                throw source.ErrorHere(stop switch
                {
                    < 0 or '\n' or '\r' => "The IRI is not closed with '>'.",
                    '<' when term.Length == 1 => "Triple terms (<< … >>) belong to RDF 1.2, which is not supported.",
                    _ => IriReference.DescribeForbidden(stop),
                });
            }

            var character = ReadCodePoint();
            if (character.IsAscii && IriReference.ForbiddenBytes.Contains((byte)character.Value))
            {
                throw source.ErrorAtMark(IriReference.DescribeForbidden(character.Value));
            }

            term.Append(character);
        }
    }

    public void ReadBlankNode(ByteBuffer term)
    {
        source.Advance(1);
        if (source.Peek() != ':')
        {
            throw Unexpected("':' after '_'");
        }

        source.Advance(1);
        if (!Characters.IsLabelStart(source.PeekCharacter(0, out _)))
        {
            throw Unexpected("a blank node label");
        }

        _scratch.Clear();
        ReadName(_scratch, isLocal: false);
        blankNodes.SetLabelled(term, _scratch.Span);
    }

    /// <summary>Sets the term to the simple literal between quotation marks.</summary>
    public void ReadString(ByteBuffer term, bool mayBeLong)
    {
        var quote = source.Peek();
        var isLong = mayBeLong && source.Peek(1) == quote && source.Peek(2) == quote;
        var stops = quote == '"' ? DoubleQuotedStops : SingleQuotedStops;
        term.Start(TermKind.SimpleLiteral);
        source.Advance(isLong ? 3 : 1);
        while (true)
        {
            var stop = CopyUntil(stops, term);
            if (stop == quote && (!isLong || (source.Peek(1) == quote && source.Peek(2) == quote)))
            {
                source.Advance(isLong ? 3 : 1);
                return;
            }

            if (stop == '\\')
            {
                ReadEscape(term);
            }
            else if (isLong && stop >= 0)
            {
                Copy(1, term);
            }
            else
            {
                throw source.ErrorAtMark(stop < 0
                    ? "The string that begins here is never closed. The file may be cut short."
                    : "The string that begins here is not closed on its line. Write a line break as \\n.");
            }
        }
    }

    /// <summary>Reads what follows an at sign: a language tag or a directive's name. It is valid until the next token.</summary>
    public ReadOnlySpan<byte> ReadAtWord()
    {
        source.Advance(1);
        _scratch.Clear();
        CopyAsciiNameParts(_scratch);
        return _scratch.Span;
    }

    public void ReadLanguageTag(ByteBuffer literal)
    {
        var tag = ReadAtWord();
        if (!Characters.IsLanguageTag(tag))
        {
            throw source.ErrorAtMark(Characters.DescribeBadLanguageTag(_scratch.ToString()));
        }

        literal.Qualify(TermKind.LanguageLiteral, tag);
    }

    public void ReadDatatypeMarker()
    {
        source.Advance(1);
        if (source.Peek() != '^')
        {
            throw Unexpected("a second '^'");
        }

        source.Advance(1);
    }

    /// <summary>Reads a prefix or a keyword, if one begins here. It is valid until the next token.</summary>
    public ReadOnlySpan<byte> ReadWord()
    {
        _scratch.Clear();
        if (Characters.IsNameStart(source.PeekCharacter(0, out _)))
        {
            ReadName(_scratch, isLocal: false);
        }

        return _scratch.Span;
    }

    /// <summary>Appends the part of a prefixed name that follows the colon.</summary>
    public void ReadLocalName(ByteBuffer term)
    {
        var first = source.PeekCharacter(0, out _);
        if (Characters.IsLabelStart(first) || first is ':' or '%' or '\\')
        {
            ReadName(term, isLocal: true);
        }
    }

    public void ReadNumber(ByteBuffer term)
    {
        term.Start(TermKind.SimpleLiteral);
        Copy(source.Peek() is '+' or '-' ? 1 : 0, term);
        var datatype = "http://www.w3.org/2001/XMLSchema#integer"u8;
        var digits = CopyDigits(term);
        if (source.Peek() == '.' && (Characters.IsDigit(source.Peek(1)) || (digits > 0 && ExponentMarkLength(1) > 0)))
        {
            Copy(1, term);
            digits += CopyDigits(term);
            datatype = "http://www.w3.org/2001/XMLSchema#decimal"u8;
        }

        if (digits == 0)
        {
            throw Unexpected("a digit");
        }

        if (ExponentMarkLength(0) is > 0 and var length)
        {
            Copy(length, term);
            CopyDigits(term);
            datatype = "http://www.w3.org/2001/XMLSchema#double"u8;
        }

        term.Qualify(TermKind.TypedLiteral, datatype);
    }

    private int ExponentMarkLength(int offset)
    {
        if (source.Peek(offset) is not ('e' or 'E'))
        {
            return 0;
        }

        var length = source.Peek(offset + 1) is '+' or '-' ? 2 : 1;
        return Characters.IsDigit(source.Peek(offset + length)) ? length : 0;
    }

    private int CopyDigits(ByteBuffer term)
    {
        var count = 0;
        for (; Characters.IsDigit(source.Peek()); count++)
        {
            Copy(1, term);
        }

        return count;
    }

    private void ReadName(ByteBuffer name, bool isLocal)
    {
        while (true)
        {
            CopyAsciiNameParts(name);

            // Dots belong to the name only when more of it follows them.
            var dots = 0;
            while (source.Peek(dots) == '.')
            {
                dots++;
            }

            var next = source.PeekCharacter(dots, out var length);
            if (Characters.IsNamePart(next) || (isLocal && next == ':'))
            {
                Copy(dots + length, name);
            }
            else if (isLocal && next is '%' or '\\')
            {
                Copy(dots, name);
                ReadLocalEscape(name);
            }
            else
            {
                return;
            }
        }
    }

    private void ReadLocalEscape(ByteBuffer name)
    {
        if (source.Peek() == '%')
        {
            var isValid = HexValue(source.Peek(1)) >= 0 && HexValue(source.Peek(2)) >= 0;
            Copy(isValid ? 3 : throw source.ErrorHere("In a prefixed name, two hex digits must follow '%'."), name);
            return;
        }

        var escaped = source.PeekCharacter(1, out _);
        if (escaped is < 0 or > 0x7F || !"_~.-!$&'()*+,;=/?#@%"u8.Contains((byte)escaped))
        {
            throw source.ErrorHere($"In a prefixed name, {Characters.Describe(escaped)} cannot follow a backslash.");
        }

        source.Advance(1);
        Copy(1, name);
    }

    private void ReadEscape(ByteBuffer term)
    {
        var letter = source.PeekCharacter(1, out _);
        if (letter is 'u' or 'U')
        {
            term.Append(ReadCodePoint());
            return;
        }

        term.Append(letter switch
        {
            't' => (byte)'\t',
            'b' => (byte)'\b',
            'n' => (byte)'\n',
            'r' => (byte)'\r',
            'f' => (byte)'\f',
            '"' or '\'' or '\\' => (byte)letter,
            _ => throw source.ErrorHere(
                $"A backslash and {Characters.Describe(letter)} make no escape. Write the backslash itself as \\\\."),
        });
        source.Advance(2);
    }

    private Rune ReadCodePoint()
    {
        var digits = source.Peek(1) == 'u' ? 4 : 8;
        var value = 0u;
        for (var index = 0; index < digits; index++)
        {
            var digit = HexValue(source.Peek(2 + index));
            value = digit >= 0
                ? (value << 4) | (uint)digit
                : throw source.ErrorHere("Four hex digits must follow \\u, and eight must follow \\U.");
        }

        if (!Rune.TryCreate(value, out var character))
        {
            throw source.ErrorHere("The escape names no character. Write a surrogate pair as one escape, such as \\U0001F600.");
        }

        source.Advance(2 + digits);
        return character;
    }

    private static int HexValue(int c) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'f' => c - 'a' + 10,
        >= 'A' and <= 'F' => c - 'A' + 10,
        _ => -1,
    };

    private void SkipComment()
    {
        int end;
        while ((end = source.Available.IndexOfAny((byte)'\n', (byte)'\r')) < 0)
        {
            source.Advance(source.Available.Length);
            if (!source.Fill())
            {
                return;
            }
        }

        source.Advance(end);
    }

    /// <summary>Copies up to the first of the stops and returns it, or -1 at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CopyUntil(SearchValues<byte> stops, ByteBuffer target)
    {
        do
        {
            var available = source.Available;
            var index = available.IndexOfAny(stops);
            Copy(index < 0 ? available.Length : index, target);
            if (index >= 0)
            {
                return available[index];
            }
        }
        while (source.Fill());
        return -1;
    }

    private void CopyAsciiNameParts(ByteBuffer target)
    {
        int index;
        do
        {
            index = source.Available.IndexOfAnyExcept(AsciiNameParts);
            Copy(index < 0 ? source.Available.Length : index, target);
        }
        while (index < 0 && source.Fill());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Copy(int count, ByteBuffer target)
    {
        target.Append(source.Available[..count]);
        source.Advance(count);
    }
}
