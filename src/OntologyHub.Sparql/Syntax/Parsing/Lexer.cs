using System.Buffers;
using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Syntax;

/// <summary>Splits the text into tokens, always taking the longest.</summary>
internal sealed class Lexer(SourceText source)
{
    private const string LocalEscapes = "_~.-!$&'()*+,;=/?#@%";

    private static readonly SearchValues<char> IriEnds =
        SearchValues.Create([.. Enumerable.Range(0, ' ' + 1).Select(code => (char)code), .. "<>\"{}|^`"]);

    private readonly string _text = source.Text;
    private int _position;

    // No prefixed name begins before here. Without this, "true-true-true…" would be scanned again at each word.
    private int _barrenUntil;

    public Token Next()
    {
        SkipSpace();
        var start = _position;
        return new Token(start == _text.Length ? TokenKind.End : Scan(_text[start]), start, _position);
    }

    /// <summary>Whether a number begins exactly here, so that a sign before it is part of it.</summary>
    public bool StartsNumber(int position) =>
        char.IsAsciiDigit(At(position)) || (At(position) == '.' && char.IsAsciiDigit(At(position + 1)));

    /// <summary>The content of a string or an IRI, with its escapes undone.</summary>
    public string Content(Token token)
    {
        var marks = token.Kind == TokenKind.String && token.End - token.Start >= 6 && IsTripleQuote(token.Start) ? 3 : 1;
        var end = token.End - marks;
        var rest = _text.AsSpan()[(token.Start + marks)..end];
        StringBuilder? text = null;
        while (rest.IndexOf('\\') is var index and >= 0)
        {
            text = (text ?? new StringBuilder()).Append(rest[..index]);
            rest = rest[index..];
            var simple = token.Kind == TokenKind.String ? "tbnrf\"'\\".IndexOf(rest[1], StringComparison.Ordinal) : -1;
            if (simple >= 0)
            {
                text.Append("\t\b\n\r\f\"'\\"[simple]);
                rest = rest[2..];
            }
            else if (SourceText.ReadEscape(rest, out var rune) is var length and > 0)
            {
                text.Append(rune.ToString());
                rest = rest[length..];
            }
            else
            {
                throw source.Error(end - rest.Length, rest is [_, 'u' or 'U', ..]
                    ? @"this escape names no character: \u takes four hex digits and \U eight, and neither a lone surrogate."
                    : token.Kind == TokenKind.Iri ? "an IRI cannot hold a backslash. Write it as %5C."
                    : @"this is not an escape. Write a backslash as \\, also in a regular expression.");
            }
        }

        return text is null ? rest.ToString() : text.Append(rest).ToString();
    }

    private static string DescribeStray(Rune rune) => rune.Value switch
    {
        '“' or '”' or '„' or '«' or '»' or '‘' or '’' =>
            $"{rune} is a typographic quotation mark, as word processors make. Use a straight one: \" or '.",
        0xA0 or 0x202F or 0x2007 => Named("a no-break space", rune) + " Use an ordinary space.",
        '–' or '—' or '−' => $"{rune} is a typographic dash. Use the minus sign of the keyboard: -.",
        '&' => "a single & is not an operator. Use &&.",
        _ when Rune.IsWhiteSpace(rune) || Rune.IsControl(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format =>
            Named("an invisible character", rune) + " Remove it.",
        _ => $"the character {rune} cannot stand here.",
    };

    private static string Named(string name, Rune rune) =>
        string.Create(CultureInfo.InvariantCulture, $"there is {name} (U+{rune.Value:X4}) here.");

    private char At(int position) => position < _text.Length ? _text[position] : '\0';

    private bool IsTripleQuote(int position) => At(position + 1) == At(position) && At(position + 2) == At(position);

    private void SkipSpace()
    {
        while (At(_position) is var next and (' ' or '\t' or '\r' or '\n' or '#'))
        {
            var length = next == '#' ? _text.AsSpan(_position).IndexOfAny('\r', '\n') : 1;
            _position = length < 0 ? _text.Length : _position + length;
        }
    }

    private void SkipWhile(Func<char, bool> belongs)
    {
        while (belongs(At(_position)))
        {
            _position++;
        }
    }

    private TokenKind Scan(char first)
    {
        var second = At(_position + 1);
        switch (first)
        {
            case '<' when _text.AsSpan(_position + 1).IndexOfAny(IriEnds) is var length and >= 0
                && At(_position + 1 + length) == '>':
                _position += length + 2;
                return TokenKind.Iri;
            case '?' or '$' when NameCharacters.IsStart(second):
                _position++;
                SkipWhile(NameCharacters.IsInVariable);
                return TokenKind.Variable;
            case '"' or '\'':
                return ScanString(first);
            case '@' when char.IsAsciiLetter(second):
                return ScanLanguageTag();
            case '_' when second == ':' && NameCharacters.IsStart(At(_position + 2)):
                _position = EndOfName(_position + 2);
                return TokenKind.BlankNode;
            case '<' or '>' or '!' when second == '=':
            case '&' or '|' or '^' when second == first:
                _position += 2;
                return TokenKind.Symbol;
            case (>= '0' and <= '9') or '.' when StartsNumber(_position):
                return ScanNumber();
            case '{' or '}' or '(' or ')' or '[' or ']' or '.' or ',' or ';' or '*' or '/' or '+' or '-':
            case '=' or '<' or '>' or '!' or '|' or '^' or '?':
                _position++;
                return TokenKind.Symbol;
            default:
                return first == ':' || NameCharacters.IsLetter(first)
                    ? ScanName()
                    : throw source.Error(_position, DescribeStray(Rune.GetRuneAt(_text, _position)));
        }
    }

    private TokenKind ScanString(char quote)
    {
        var start = _position;
        var marks = IsTripleQuote(start) ? 3 : 1;
        for (_position += marks; _position < _text.Length; _position += _text[_position] == '\\' ? 2 : 1)
        {
            if (_text[_position] == quote && (marks == 1 || IsTripleQuote(_position)))
            {
                _position += marks;
                return TokenKind.String;
            }

            if (marks == 1 && _text[_position] is '\r' or '\n')
            {
                throw source.Error(
                    start, "this string is not closed on its line. A string of several lines needs triple quotes.");
            }
        }

        throw source.Error(start, "this string is never closed.");
    }

    private TokenKind ScanLanguageTag()
    {
        _position++;
        SkipWhile(char.IsAsciiLetter);
        while (At(_position) == '-' && char.IsAsciiLetterOrDigit(At(_position + 1)))
        {
            _position++;
            SkipWhile(char.IsAsciiLetterOrDigit);
        }

        return TokenKind.LanguageTag;
    }

    private TokenKind ScanNumber()
    {
        var kind = TokenKind.Integer;
        SkipWhile(char.IsAsciiDigit);
        if (At(_position) == '.' && (char.IsAsciiDigit(At(_position + 1)) || StartsExponent(_position + 1)))
        {
            kind = TokenKind.Decimal;
            _position++;
            SkipWhile(char.IsAsciiDigit);
        }

        if (StartsExponent(_position))
        {
            kind = TokenKind.Double;
            _position += 2;
            SkipWhile(char.IsAsciiDigit);
        }

        return kind;
    }

    private bool StartsExponent(int position) =>
        At(position) is 'e' or 'E' && char.IsAsciiDigit(At(position + (At(position + 1) is '+' or '-' ? 2 : 1)));

    private TokenKind ScanName()
    {
        if (_position >= _barrenUntil)
        {
            _barrenUntil = EndOfName(_position);
            if (At(_barrenUntil) == ':')
            {
                _position = EndOfLocalName(_barrenUntil + 1);
                return TokenKind.PrefixedName;
            }
        }

        SkipWhile(NameCharacters.IsInVariable);
        return TokenKind.Word;
    }

    /// <summary>A name may hold dots, but does not end with one.</summary>
    private int EndOfName(int start)
    {
        var end = start;
        for (var position = start; At(position) == '.' || NameCharacters.IsInName(At(position)); position++)
        {
            end = At(position) == '.' ? end : position + 1;
        }

        return end;
    }

    private int EndOfLocalName(int start)
    {
        var end = start;
        for (var position = start; ;)
        {
            var next = At(position);
            var length = next switch
            {
                '%' => char.IsAsciiHexDigit(At(position + 1)) && char.IsAsciiHexDigit(At(position + 2)) ? 3 : 0,
                '\\' => LocalEscapes.Contains(At(position + 1), StringComparison.Ordinal) ? 2 : 0,
                ':' => 1,
                _ when position == start => NameCharacters.IsStart(next) ? 1 : 0,
                _ => next == '.' || NameCharacters.IsInName(next) ? 1 : 0,
            };
            if (length == 0)
            {
                return end;
            }

            position += length;
            end = next == '.' ? end : position;
        }
    }
}
