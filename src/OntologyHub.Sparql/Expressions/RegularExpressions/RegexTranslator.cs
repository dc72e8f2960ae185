using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// Rewrites an XPath regular expression in .NET's syntax. Beyond XPath it accepts <c>\b</c>, <c>\B</c> and a backslash before any
/// ASCII punctuation, which queries written for other stores often use.
/// </summary>
internal sealed class RegexTranslator(string pattern, string flags, bool astral)
{
    private const int MaxDepth = 128;
    private const int MaxLength = 2_000_000;
    private const char End = '\uFFFF';

    private readonly StringBuilder _output = new();
    private readonly HashSet<int> _closedGroups = [];
    private readonly bool _ignoresSpace = flags.Contains('x', StringComparison.Ordinal);
    private int _position;
    private int _groups;
    private int _classDepth;

    private static ReadOnlySpan<int> Spaces => ['\t', '\n', '\r', '\r', ' ', ' '];

    private static ReadOnlySpan<int> NameStarts =>
    [
        ':', ':', 'A', 'Z', '_', '_', 'a', 'z', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D,
        0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF,
    ];

    private static ReadOnlySpan<int> NameParts =>
    [
        '-', '.', '0', ':', 'A', 'Z', '_', '_', 'a', 'z', 0xB7, 0xB7, 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x37D, 0x37F, 0x1FFF, 0x200C,
        0x200D, 0x203F, 0x2040, 0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF,
    ];

    /// <summary>Gives null for a pattern that is not valid. Faults that .NET also finds are left for it to find.</summary>
    public string? Translate()
    {
        if (flags.Contains('q', StringComparison.Ordinal))
        {
            return System.Text.RegularExpressions.Regex.Escape(pattern);
        }

        return Sequence(0) && _position == pattern.Length ? _output.ToString() : null;
    }

    private bool Sequence(int depth)
    {
        while (Peek() != ')' && _position < pattern.Length)
        {
            if (_output.Length > MaxLength || depth > MaxDepth)
            {
                throw new SparqlLimitException("A regular expression is too large or too deeply nested. Make it simpler.");
            }

            if (Accept('|'))
            {
                _output.Append('|');
            }
            else if (!Atom(depth) || !Quantifier())
            {
                return false;
            }
        }

        return true;
    }

    private bool Atom(int depth)
    {
        var code = Next();
        switch (code)
        {
            case '(':
                return Group(depth);
            case '[':
                return Append(Class());
            case '\\':
                return Escape();
            case '.':
                var any = new CharacterClass();
                any.AddRanges(flags.Contains('s', StringComparison.Ordinal) ? [] : ['\n', '\n', '\r', '\r'], complement: true);
                return Append(any);
            case '^':
                _output.Append("(?:^)");
                return true;
            case '$':
                _output.Append(flags.Contains('m', StringComparison.Ordinal) ? "(?:$)" : @"(?:\z)");
                return true;
            case '?' or '*' or '+' or '{':
                return false;
            default:
                return AppendLiteral(code);
        }
    }

    private bool Group(int depth)
    {
        var captures = !Accept('?');
        var number = captures ? ++_groups : 0;
        _output.Append(captures ? "(" : "(?:");
        var valid = (captures || Accept(':')) && Sequence(depth + 1) && Accept(')');
        _output.Append(')');
        _closedGroups.Add(number);
        return valid;
    }

    private bool Quantifier()
    {
        if (Peek() is '?' or '*' or '+')
        {
            _output.Append((char)Next());
        }
        else if (Accept('{'))
        {
            var least = ReadWhile(char.IsAsciiDigit);
            _output.Append('{').Append(least).Append(Accept(',') ? "," : "").Append(ReadWhile(char.IsAsciiDigit)).Append('}');
            if (least.Length == 0 || !Accept('}'))
            {
                return false;
            }
        }
        else
        {
            return true;
        }

        _output.Append(Accept('?') ? "?" : "");
        return true;
    }

    private bool Escape()
    {
        if (Peek() is 'b' or 'B')
        {
            _output.Append('\\').Append((char)Next());
            return true;
        }

        if (Peek() is >= '1' and <= '9')
        {
            var group = Next() - '0';
            while (char.IsAsciiDigit(Peek()) && (group * 10) + (Peek() - '0') <= _groups)
            {
                group = (group * 10) + (Next() - '0');
            }

            _output.Append(CultureInfo.InvariantCulture, $@"\k<{group}>");
            return _closedGroups.Contains(group);
        }

        var set = new CharacterClass();
        return SingleEscape() is { } code ? AppendLiteral(code) : SetEscape(set) && Append(set);
    }

    private int? SingleEscape()
    {
        if (Peek() is not ('n' or 'r' or 't') && (char.IsAsciiLetterOrDigit(Peek()) || !char.IsAscii(Peek())))
        {
            return null;
        }

        return Next() switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            var code => code,
        };
    }

    private bool SetEscape(CharacterClass set)
    {
        var letter = Next();
        var complement = letter is >= 'A' and <= 'Z';
        switch (complement ? letter - 'A' + 'a' : letter)
        {
            case 's':
                set.AddRanges(Spaces, complement);
                return true;
            case 'i':
                set.AddRanges(NameStarts, complement);
                return true;
            case 'c':
                set.AddRanges(NameParts, complement);
                return true;
            case 'd':
                set.AddProperty("Nd", complement);
                return true;
            case 'w':
                foreach (var category in complement ? "PZC" : "LMNS")
                {
                    set.AddProperty(category.ToString(), complement: false);
                }

                return true;
            case 'p' when Accept('{'):
                set.AddProperty(ReadWhile(next => char.IsAsciiLetterOrDigit(next) || next == '-'), complement);
                return Accept('}');
            default:
                return false;
        }
    }

    /// <summary>Reads a class after its opening bracket.</summary>
    private CharacterClass? Class()
    {
        var valid = ++_classDepth <= MaxDepth;
        var set = new CharacterClass { IsNegated = Accept('^') };
        valid = valid && Peek() != ']' && ClassItem(set);
        while (valid && Peek() != ']' && !At("-["))
        {
            valid = ClassItem(set);
        }

        if (valid && Accept('-') && Accept('['))
        {
            set.Subtracted = Class();
            valid = set.Subtracted is not null;
        }

        valid = valid && Accept(']');
        _classDepth--;
        return valid ? set : null;
    }

    private bool ClassItem(CharacterClass set)
    {
        if (_position == pattern.Length)
        {
            return false;
        }

        if ((Accept('\\') ? SingleEscape() : Next()) is not { } first)
        {
            return SetEscape(set);
        }

        var last = At("-[") || At("-]") || !Accept('-') ? first : Accept('\\') ? SingleEscape() ?? -1 : Next();
        if (last < first)
        {
            return false;
        }

        set.AddRange(first, last);
        return true;
    }

    private bool Append(CharacterClass? set)
    {
        _output.Append(set?.Translate(astral));
        return set is not null;
    }

    private bool AppendLiteral(int code)
    {
        _ = code <= char.MaxValue
            ? _output.Append(CultureInfo.InvariantCulture, $@"\u{code:X4}")
            : _output.Append("(?:").Append(char.ConvertFromUtf32(code)).Append(')');
        return true;
    }

    private string ReadWhile(Func<char, bool> belongs)
    {
        var text = new StringBuilder();
        while (belongs(Peek()))
        {
            text.Append((char)Next());
        }

        return text.ToString();
    }

    private bool At(string text) => pattern.AsSpan(_position).StartsWith(text, StringComparison.Ordinal);

    private bool Accept(char expected)
    {
        var found = Peek() == expected;
        _position += found ? 1 : 0;
        return found;
    }

    private char Peek()
    {
        while (_ignoresSpace && _classDepth == 0 && _position < pattern.Length
            && pattern[_position] is ' ' or '\t' or '\r' or '\n')
        {
            _position++;
        }

        return _position < pattern.Length ? pattern[_position] : End;
    }

    /// <summary>Takes a code point, or gives -1 at the end.</summary>
    private int Next()
    {
        Peek();
        Rune.DecodeFromUtf16(pattern.AsSpan(_position), out var rune, out var length);
        _position += length;
        return length == 0 ? -1 : rune.Value;
    }
}
