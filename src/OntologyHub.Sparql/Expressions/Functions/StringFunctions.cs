using System.Numerics;
using System.Runtime.Intrinsics;
using System.Security.Cryptography;
using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>The functions on strings, which work on UTF-8 and count code points.</summary>
internal static class StringFunctions
{
    // As signed bytes, those that continue a code point are the ones up to this.
    private const sbyte LastContinuation = -65;

    public static int CountCodePoints(ReadOnlySpan<byte> text)
    {
        var count = 0;
        for (; text.Length >= Vector128<byte>.Count; text = text[Vector128<byte>.Count..])
        {
            var starts = Vector128.GreaterThan(Vector128.Create(text).AsSByte(), Vector128.Create(LastContinuation));
            count += BitOperations.PopCount(starts.ExtractMostSignificantBits());
        }

        foreach (var unit in text)
        {
            count += (sbyte)unit > LastContinuation ? 1 : 0;
        }

        return count;
    }

    /// <summary>fn:substring, whose positions count from 1, are rounded, and may lie outside the string.</summary>
    public static Value Substring(ReadOnlySpan<Value> arguments)
    {
        var source = arguments[0];
        if (!source.IsText || !arguments[1].IsNumeric || !arguments[^1].IsNumeric)
        {
            return Value.Error;
        }

        var first = Position(arguments[1]);
        var end = arguments.Length > 2 ? first + Position(arguments[2]) : double.PositiveInfinity;
        first = Math.Max(first, 1);
        if (!(end > first))
        {
            return source.Slice(0, 0);
        }

        var start = Skip(source.Text, first - 1);
        return source.Slice(start, Skip(source.Text[start..], end - first));
    }

    public static Value StartsWith(in Value text, in Value part) =>
        AreCompatible(text, part) ? Value.FromBoolean(text.Text.StartsWith(part.Text)) : Value.Error;

    public static Value EndsWith(in Value text, in Value part) =>
        AreCompatible(text, part) ? Value.FromBoolean(text.Text.EndsWith(part.Text)) : Value.Error;

    public static Value Contains(in Value text, in Value part) =>
        AreCompatible(text, part) ? Value.FromBoolean(text.Text.IndexOf(part.Text) >= 0) : Value.Error;

    public static Value Before(in Value text, in Value part)
    {
        if (!AreCompatible(text, part))
        {
            return Value.Error;
        }

        var index = text.Text.IndexOf(part.Text);
        return index < 0 ? Value.EmptyString : text.Slice(0, index);
    }

    public static Value After(in Value text, in Value part)
    {
        if (!AreCompatible(text, part))
        {
            return Value.Error;
        }

        var index = text.Text.IndexOf(part.Text);
        return index < 0 ? Value.EmptyString : text.Slice(index + part.Text.Length, text.Text.Length - index - part.Text.Length);
    }

    public static Value EncodeForUri(in Value text, ValueArena arena)
    {
        if (!text.IsText)
        {
            return Value.Error;
        }

        var result = new TextBuilder(arena, text.Text.Length);
        foreach (var unit in text.Text)
        {
            if (char.IsAsciiLetterOrDigit((char)unit) || (char)unit is '-' or '_' or '.' or '~')
            {
                result.Extend(1)[0] = unit;
            }
            else
            {
                result.Append([(byte)'%', "0123456789ABCDEF"u8[unit >> 4], "0123456789ABCDEF"u8[unit & 15]]);
            }
        }

        return result.ToValue();
    }

    public static Value Concat(ReadOnlySpan<Value> parts, ValueArena arena)
    {
        var language = parts.IsEmpty ? default : parts[0].Language;
        var length = 0L;
        foreach (ref readonly var part in parts)
        {
            if (!part.IsText)
            {
                return Value.Error;
            }

            language = Ascii.EqualsIgnoreCase(language, part.Language) ? language : default;
            length += part.Text.Length;
        }

        var result = new TextBuilder(arena, length, language);
        foreach (ref readonly var part in parts)
        {
            result.Append(part.Text);
        }

        return result.ToValue();
    }

    /// <summary>The basic filtering of RFC 4647.</summary>
    public static Value LanguageMatches(in Value language, in Value range)
    {
        if (language.Kind != ValueKind.String || range.Kind != ValueKind.String)
        {
            return Value.Error;
        }

        var tag = language.Text;
        var length = range.Text.Length;
        return Value.FromBoolean(range.Text is [(byte)'*']
            ? !tag.IsEmpty
            : (tag.Length == length || (tag.Length > length && tag[length] == '-'))
                && Ascii.EqualsIgnoreCase(tag[..length], range.Text));
    }

    public static Value Hash(HashAlgorithmName algorithm, in Value text, ValueArena arena)
    {
        if (text.Kind != ValueKind.String)
        {
            return Value.Error;
        }

        Span<byte> hash = stackalloc byte[SHA512.HashSizeInBytes];
        var length = CryptographicOperations.HashData(algorithm, text.Text, hash);
        var digits = arena.Allocate(2 * length);
        Convert.TryToHexStringLower(hash[..length], digits.AsSpan(), out _);
        return Value.FromText(ValueKind.String, digits);
    }

    private static bool AreCompatible(in Value text, in Value part) =>
        text.IsText && part.IsText && (part.Kind == ValueKind.String || Ascii.EqualsIgnoreCase(text.Language, part.Language));

    private static double Position(in Value number) => Arithmetic.Round(Numbers.ToDouble(number), Rounding.Nearest);

    /// <summary>The length in bytes of so many code points, or of the whole text where it has fewer.</summary>
    private static int Skip(ReadOnlySpan<byte> text, double codePoints)
    {
        if (codePoints >= text.Length)
        {
            return text.Length;
        }

        var remaining = (int)codePoints;
        for (var offset = 0; offset < text.Length; offset++)
        {
            if ((sbyte)text[offset] > LastContinuation && remaining-- == 0)
            {
                return offset;
            }
        }

        return text.Length;
    }
}
