namespace OntologyHub.Rdf;

/// <summary>A decimal or an integer of any size, as a view of the digits in its lexical form.</summary>
public readonly ref struct XsdDecimal
{
    private XsdDecimal(bool negative, ReadOnlySpan<byte> whole, ReadOnlySpan<byte> fraction)
    {
        Whole = whole.TrimStart((byte)'0');
        Fraction = fraction.TrimEnd((byte)'0');
        IsNegative = negative && !(Whole.IsEmpty && Fraction.IsEmpty);
    }

    public bool IsNegative { get; }

    /// <summary>The digits before the point, without leading zeros.</summary>
    public ReadOnlySpan<byte> Whole { get; }

    /// <summary>The digits after the point, without trailing zeros.</summary>
    public ReadOnlySpan<byte> Fraction { get; }

    /// <summary>Reads xsd:decimal, xsd:integer or a type derived from it, whose range is checked.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, XsdType type, out XsdDecimal value)
    {
        var negative = text.StartsWith((byte)'-');
        var rest = negative || text.StartsWith((byte)'+') ? text[1..] : text;
        var whole = rest[..CountDigits(rest)];
        rest = rest[whole.Length..];
        var fraction = type == XsdType.Decimal && rest.StartsWith((byte)'.') ? rest[1..] : default;
        var complete = rest.IsEmpty || (type == XsdType.Decimal && rest[0] == '.' && CountDigits(fraction) == fraction.Length);
        value = new XsdDecimal(negative, whole, fraction);
        return complete && whole.Length + fraction.Length > 0 && (type is XsdType.Decimal or XsdType.Integer || value.Fits(type));
    }

    /// <summary>The digits as one number, which is the value times ten to the length of <see cref="Fraction"/>.</summary>
    public bool TryGetUnscaled(out long unscaled)
    {
        unscaled = 0;
        var fraction = Whole.IsEmpty ? Fraction.TrimStart((byte)'0') : Fraction;
        if (Whole.Length + fraction.Length > 19)
        {
            return false;
        }

        var magnitude = Append(Append(0, Whole), fraction);
        unscaled = IsNegative ? unchecked(-(long)magnitude) : (long)magnitude;
        return magnitude <= (IsNegative ? 1UL << 63 : long.MaxValue);
    }

    /// <summary>Compares by value, and gives -1, 0 or 1.</summary>
    public static int Compare(XsdDecimal left, XsdDecimal right)
    {
        if (left.IsNegative != right.IsNegative)
        {
            return left.IsNegative ? -1 : 1;
        }

        var order = left.Whole.Length - right.Whole.Length;
        order = order != 0 ? order : left.Whole.SequenceCompareTo(right.Whole);
        order = Math.Sign(order != 0 ? order : left.Fraction.SequenceCompareTo(right.Fraction));
        return left.IsNegative ? -order : order;
    }

    internal static int CountDigits(ReadOnlySpan<byte> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit((char)text[count]))
        {
            count++;
        }

        return count;
    }

    private static ulong Append(ulong number, ReadOnlySpan<byte> digits)
    {
        foreach (var digit in digits)
        {
            number = (number * 10) + (uint)(digit - '0');
        }

        return number;
    }

    private bool Fits(XsdType type) => type switch
    {
        XsdType.Long => Within(long.MinValue, long.MaxValue),
        XsdType.Int => Within(int.MinValue, int.MaxValue),
        XsdType.Short => Within(short.MinValue, short.MaxValue),
        XsdType.Byte => Within(sbyte.MinValue, sbyte.MaxValue),
        XsdType.NonNegativeInteger => !IsNegative,
        XsdType.PositiveInteger => !IsNegative && !Whole.IsEmpty,
        XsdType.NonPositiveInteger => IsNegative || Whole.IsEmpty,
        XsdType.NegativeInteger => IsNegative,
        XsdType.UnsignedLong => !IsNegative && Compare(this, new(negative: false, "18446744073709551615"u8, default)) <= 0,
        XsdType.UnsignedInt => Within(0, uint.MaxValue),
        XsdType.UnsignedShort => Within(0, ushort.MaxValue),
        XsdType.UnsignedByte => Within(0, byte.MaxValue),
        _ => false,
    };

    private bool Within(long least, long most) => TryGetUnscaled(out var number) && number >= least && number <= most;
}
