using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>UCASE and LCASE, by Unicode's mappings without regard to language.</summary>
internal static class LetterCase
{
    private const int TwoByteLimit = 0x800;

    // Cyrillic, Greek and accented Latin take two bytes, and a table spares them a call into the system's Unicode library.
    private static readonly char[] UpperOfTwoBytes = Tabulate(upper: true);
    private static readonly char[] LowerOfTwoBytes = Tabulate(upper: false);

    public static Value Upper(in Value text, ValueArena arena) => Convert(text, upper: true, arena);

    public static Value Lower(in Value text, ValueArena arena) => Convert(text, upper: false, arena);

    private static Value Convert(in Value value, bool upper, ValueArena arena)
    {
        if (!value.IsText)
        {
            return Value.Error;
        }

        var text = value.Text;
        var result = new TextBuilder(arena, text.Length, value.Language);
        if (Ascii.IsValid(text))
        {
            var target = result.Extend(text.Length);
            _ = upper ? Ascii.ToUpper(text, target, out _) : Ascii.ToLower(text, target, out _);
            return result.ToValue();
        }

        var table = upper ? UpperOfTwoBytes : LowerOfTwoBytes;
        if (TryConvertShortLetters(text, table, result.Extend(text.Length)))
        {
            return result.ToValue();
        }

        result = new TextBuilder(arena, text.Length, value.Language);
        while (!text.IsEmpty)
        {
            Rune.DecodeFromUtf8(text, out var rune, out var length);
            text = text[length..];
            if (rune.Value >= 0xDF && SpecialCase(rune.Value, upper) is { } several)
            {
                result.Append(several);
            }
            else
            {
                result.Append(upper ? Rune.ToUpperInvariant(rune) : Rune.ToLowerInvariant(rune));
            }
        }

        return result.ToValue();
    }

    /// <summary>The Latin letters that the invariant culture leaves alone, most because they become several.</summary>
    private static string? SpecialCase(int letter, bool upper) => !upper ? letter == 0x130 ? "i\u0307" : null : letter switch
    {
        0xDF => "SS",
        0x131 => "I",
        0x149 => "\u02BCN",
        0x17F => "S",
        0x1F0 => "J\u030C",
        0xFB00 => "FF",
        0xFB01 => "FI",
        0xFB02 => "FL",
        0xFB03 => "FFI",
        0xFB04 => "FFL",
        0xFB05 or 0xFB06 => "ST",
        _ => null,
    };

    /// <summary>False at a character that is longer than two bytes, or that changes its length.</summary>
    private static bool TryConvertShortLetters(ReadOnlySpan<byte> text, char[] table, Span<byte> target)
    {
        for (var i = 0; i < text.Length; i++)
        {
            int lead = text[i];
            if (lead < 0x80)
            {
                target[i] = (byte)table[lead];
                continue;
            }

            var letter = lead < 0xE0 ? table[((lead & 0x1F) << 6) | (text[i + 1] & 0x3F)] : 0;
            if (letter == 0)
            {
                return false;
            }

            (target[i], target[i + 1]) = ((byte)(0xC0 | (letter >> 6)), (byte)(0x80 | (letter & 0x3F)));
            i++;
        }

        return true;
    }

    /// <summary>0 for a letter that does not keep its length.</summary>
    private static char[] Tabulate(bool upper) =>
    [
        .. from letter in Enumerable.Range(0, TwoByteLimit).Select(code => new Rune(code))
           let other = upper ? Rune.ToUpperInvariant(letter) : Rune.ToLowerInvariant(letter)
           let isPlain = other.Utf8SequenceLength == letter.Utf8SequenceLength && SpecialCase(letter.Value, upper) is null
           select isPlain ? (char)other.Value : '\0',
    ];
}
