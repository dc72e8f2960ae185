using System.Buffers;
using System.Globalization;
using System.Text;

namespace OntologyHub.Rdf;

/// <summary>The character classes of the RDF grammars, and how messages show characters.</summary>
internal static class Characters
{
    /// <summary>PN_CHARS_BASE.</summary>
    public static bool IsNameStart(int c) => c < 0x80
        ? c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z')
        : c is (>= 0xC0 and <= 0x2FF and not 0xD7 and not 0xF7) or (>= 0x370 and <= 0x1FFF and not 0x37E) or 0x200C or 0x200D
            or (>= 0x2070 and <= 0x218F) or (>= 0x2C00 and <= 0x2FEF) or (>= 0x3001 and <= 0xD7FF)
            or (>= 0xF900 and <= 0xFDCF) or (>= 0xFDF0 and <= 0xFFFD) or (>= 0x10000 and <= 0xEFFFF);

    /// <summary>What a local name or a blank node label may begin with.</summary>
    public static bool IsLabelStart(int c) => IsNameStart(c) || IsDigit(c) || c == '_';

    /// <summary>PN_CHARS.</summary>
    public static bool IsNamePart(int c) => IsLabelStart(c) || c is '-' or 0xB7 or (>= 0x300 and <= 0x36F) or 0x203F or 0x2040;

    public static bool IsDigit(int c) => c is >= '0' and <= '9';

    /// <summary>Whether the text is a Turtle local name with no escapes or colons, which a blank node label also is.</summary>
    public static bool IsLabel(ReadOnlySpan<byte> text)
    {
        for (var index = 0; index < text.Length;)
        {
            Rune.DecodeFromUtf8(text[index..], out var character, out var length);
            if (!(index == 0 ? IsLabelStart(character.Value) : IsNamePart(character.Value) || character.Value == '.'))
            {
                return false;
            }

            index += length;
        }

        return !text.IsEmpty && text[^1] != '.';
    }

    /// <summary>LANGTAG, without the at sign.</summary>
    public static bool IsLanguageTag(ReadOnlySpan<byte> tag)
    {
        var inSubtag = false;
        var previous = '-';
        foreach (var value in tag)
        {
            var character = (char)value;
            if (character == '-' && previous != '-')
            {
                inSubtag = true;
            }
            else if (!char.IsAsciiLetter(character) && !(inSubtag && char.IsAsciiDigit(character)))
            {
                return false;
            }

            previous = character;
        }

        return previous != '-';
    }

    public static string DescribeBadLanguageTag(string tag) =>
        $"\"{Excerpt(tag)}\" is not a language tag. Write letters, then any further parts after hyphens: en, en-GB, sr-Cyrl.";

    /// <summary>Whether every surrogate has its partner.</summary>
    public static bool IsWellFormed(ReadOnlySpan<char> text)
    {
        for (int index; (index = text.IndexOfAnyInRange('\uD800', '\uDFFF')) >= 0; text = text[(index + 2)..])
        {
            if (Rune.DecodeFromUtf16(text[index..], out _, out _) != OperationStatus.Done)
            {
                return false;
            }
        }

        return true;
    }

    public static string Describe(int c) => c switch
    {
        < 0 => "the end of the document",
        ' ' => "a space",
        '\t' => "a tab",
        '\n' or '\r' => "a line break",
        0xA0 => "a no-break space (U+00A0)",
        0xFEFF => "a byte-order mark (U+FEFF)",
        < 0x20 or (>= 0x7F and < 0xA0) => string.Create(CultureInfo.InvariantCulture, $"the control character U+{c:X4}"),
        < 0x7F => $"'{(char)c}'",
        _ => string.Create(CultureInfo.InvariantCulture, $"'{new Rune(c)}' (U+{c:X4})"),
    };

    /// <summary>Enough of a text to find it by, safe to print on one line of a terminal.</summary>
    public static string Excerpt(string text, int longest = 120)
    {
        var shown = text.EnumerateRunes().Take(longest).Select(rune => Rune.IsControl(rune) ? Rune.ReplacementChar : rune);
        return string.Concat(shown) + (text.EnumerateRunes().Skip(longest).Any() ? "…" : "");
    }
}
