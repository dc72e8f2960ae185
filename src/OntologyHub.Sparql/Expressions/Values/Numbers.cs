using System.Globalization;

namespace OntologyHub.Sparql.Expressions;

/// <summary>Converts and compares numeric values.</summary>
internal static class Numbers
{
    /// <summary>The most digits after the point that a decimal can have and not be <see cref="Value.IsBig"/>.</summary>
    public const int MaxScale = 36;

    /// <summary>The greatest power of ten that a long holds.</summary>
    public const int MaxPower = 18;

    private const long MaxExactDouble = 1L << 53;

    private static readonly long[] Powers =
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    public static ReadOnlySpan<long> PowersOfTen => Powers;

    public static int CountDigits(long number)
    {
        var count = 1;
        while (count <= MaxPower && (number >= PowersOfTen[count] || number <= -PowersOfTen[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>The nearest double.</summary>
    public static double ToDouble(in Value number)
    {
        if (!number.IsExact)
        {
            return number.Floating;
        }

        // Both operands are exact, so the quotient is rounded only once.
        return !number.IsBig && number.Scale <= MaxPower && number.Unscaled is > -MaxExactDouble and < MaxExactDouble
            ? (double)number.Unscaled / PowersOfTen[number.Scale]
            : ParseDouble(number);
    }

    /// <summary>The nearest float.</summary>
    public static float ToFloat(in Value number) => number.IsExact
        ? float.Parse(number.Spell(stackalloc byte[Value.SpellingLength]), NumberStyles.Float, CultureInfo.InvariantCulture)
        : (float)number.Floating;

    /// <summary>The digits of an integer or decimal. The buffer is as for <see cref="Value.Spell"/>.</summary>
    public static XsdDecimal Digits(in Value number, Span<byte> buffer) => Digits(number.Spell(buffer));

    /// <summary>The digits of a text that is known to be a decimal.</summary>
    public static XsdDecimal Digits(ReadOnlySpan<byte> text) => XsdDecimal.TryParse(text, XsdType.Decimal, out var digits)
        ? digits
        : throw new ArgumentException("The text is not a decimal.", nameof(text));

    /// <summary>Compares two numbers after type promotion. NaN is unordered.</summary>
    public static Ordering Compare(in Value left, in Value right)
    {
        if (left.IsExact && right.IsExact)
        {
            return (Ordering)CompareExact(left, right);
        }

        var single = left.Kind != ValueKind.Double && right.Kind != ValueKind.Double;
        var x = single ? ToFloat(left) : ToDouble(left);
        var y = single ? ToFloat(right) : ToDouble(right);
        return x < y ? Ordering.Less : x > y ? Ordering.Greater : x == y ? Ordering.Equal : Ordering.Unequal;
    }

    /// <summary>Compares integers and decimals, and gives -1, 0 or 1.</summary>
    public static int CompareExact(in Value left, in Value right)
    {
        var shift = right.Scale - left.Scale;
        if (left.IsBig || right.IsBig || Math.Abs(shift) > MaxPower)
        {
            return CompareDigits(left, right);
        }

        return shift == 0 ? left.Unscaled.CompareTo(right.Unscaled)
            : shift > 0 ? Math.BigMul(left.Unscaled, PowersOfTen[shift]).CompareTo(right.Unscaled)
            : -Math.BigMul(right.Unscaled, PowersOfTen[-shift]).CompareTo(left.Unscaled);
    }

    private static int CompareDigits(in Value left, in Value right) => XsdDecimal.Compare(
        Digits(left, stackalloc byte[Value.SpellingLength]), Digits(right, stackalloc byte[Value.SpellingLength]));

    private static double ParseDouble(in Value number) =>
        double.Parse(number.Spell(stackalloc byte[Value.SpellingLength]), NumberStyles.Float, CultureInfo.InvariantCulture);
}
