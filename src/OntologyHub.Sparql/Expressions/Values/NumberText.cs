using System.Globalization;

namespace OntologyHub.Sparql.Expressions;

/// <summary>Spells numbers in the canonical forms of XML Schema 1.1: <c>2</c>, <c>0.5</c>, <c>2.5E1</c>.</summary>
internal static class NumberText
{
    /// <summary>Room for any double written without an exponent.</summary>
    public const int PlainLength = 360;

    private const int DigitsLength = 32;

    public static ReadOnlySpan<byte> OfDecimal(long unscaled, int scale, Span<byte> buffer)
    {
        Span<byte> digits = stackalloc byte[DigitsLength];
        unscaled.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture);
        return buffer[..PlacePoint(digits[..length], scale, buffer)];
    }

    /// <summary>Writes signed digits times ten to the power of minus <paramref name="scale"/>, and gives the length.</summary>
    public static int PlacePoint(ReadOnlySpan<byte> digits, int scale, Span<byte> buffer)
    {
        var length = 0;
        if (digits[0] == '-')
        {
            buffer[length++] = (byte)'-';
            digits = digits[1..];
        }

        // Places before the first digit and after the last one are zeros.
        var whole = digits.Length - scale;
        for (var place = Math.Min(0, whole - 1); place < Math.Max(whole, digits.Length); place++)
        {
            if (place == whole)
            {
                buffer[length++] = (byte)'.';
            }

            buffer[length++] = place >= 0 && place < digits.Length ? digits[place] : (byte)'0';
        }

        return scale > 0 ? buffer[..length].TrimEnd((byte)'0').TrimEnd((byte)'.').Length : length;
    }

    public static ReadOnlySpan<byte> OfFloating(double value, bool single, Span<byte> buffer)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "NaN"u8 : value > 0 ? "INF"u8 : "-INF"u8;
        }

        if (value == 0)
        {
            return double.IsNegative(value) ? "-0.0E0"u8 : "0.0E0"u8;
        }

        var unscaled = ShortestDigits(value, single, out var scale);
        var fractionDigits = Numbers.CountDigits(unscaled) - 1;
        var length = OfDecimal(unscaled, fractionDigits, buffer).Length;
        var mark = buffer[..length].Contains((byte)'.') ? "E"u8 : ".0E"u8;
        mark.CopyTo(buffer[length..]);
        length += mark.Length;
        (fractionDigits - scale).TryFormat(buffer[length..], out var written, default, CultureInfo.InvariantCulture);
        return buffer[..(length + written)];
    }

    /// <summary>
    /// The shortest decimal that reads back as a finite number, in a buffer of <see cref="PlainLength"/> bytes.
    /// </summary>
    public static ReadOnlySpan<byte> Plain(double value, bool single, Span<byte> buffer) =>
        OfDecimal(ShortestDigits(value, single, out var scale), scale, buffer);

    private static long ShortestDigits(double value, bool single, out int scale)
    {
        Span<byte> text = stackalloc byte[DigitsLength];
        _ = single
            ? ((float)value).TryFormat(text, out var length, default, CultureInfo.InvariantCulture)
            : value.TryFormat(text, out length, default, CultureInfo.InvariantCulture);
        text = text[..length];
        scale = 0;
        if (text.IndexOf((byte)'E') is var mark and >= 0)
        {
            scale = -int.Parse(text[(mark + 1)..], CultureInfo.InvariantCulture);
            text = text[..mark];
        }

        var digits = Numbers.Digits(text);
        digits.TryGetUnscaled(out var unscaled);
        scale += digits.Fraction.Length;
        return unscaled;
    }
}
