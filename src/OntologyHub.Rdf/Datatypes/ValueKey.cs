namespace OntologyHub.Rdf;

/// <summary>The kind of value that a <see cref="ValueKey"/> stands for.</summary>
public enum ValueFamily : byte
{
    None,
    Integer,
    Decimal,
    Double,
    LocalDate,
    ZonedDate,
    LocalDateTime,
    ZonedDateTime,
}

/// <summary>
/// A literal's value as one number. When two keys are both numeric, or of the same date family, comparing the numbers gives
/// exactly SPARQL's answer. A literal for which that could fail has no key: its family is <see cref="ValueFamily.None"/>.
/// </summary>
/// <param name="Number">The number itself or, for a date, milliseconds since 1970.</param>
public readonly record struct ValueKey(ValueFamily Family, double Number)
{
    // Decimals of this many digits all map to different doubles, in order.
    private const int ExactDigits = 15;
    private const int MaxFractionDigits = 300;
    private const long MaxExactInteger = 1L << 53;

    /// <summary>Whether literals of a datatype can have keys.</summary>
    public static bool AppliesTo(ReadOnlySpan<byte> datatype) => AppliesTo(XsdTypes.Of(datatype));

    public static ValueKey Of(Utf8Term term)
    {
        var type = term.Kind == TermKind.TypedLiteral ? XsdTypes.Of(term.Qualifier) : XsdType.None;
        if (!AppliesTo(type))
        {
            return default;
        }

        if (type == XsdType.Double)
        {
            return XsdLexical.TryParseDouble(term.Text, out var number) && !double.IsNaN(number)
                ? new ValueKey(ValueFamily.Double, number == 0 ? 0 : number)
                : default;
        }

        return type.IsCalendar() ? OfDate(term.Text, type) : OfDecimal(term.Text, type);
    }

    private static bool AppliesTo(XsdType type) =>
        type is XsdType.Double or XsdType.Date or XsdType.DateTime or XsdType.DateTimeStamp or >= XsdType.Decimal;

    private static ValueKey OfDecimal(ReadOnlySpan<byte> text, XsdType type)
    {
        if (!XsdDecimal.TryParse(text, type, out var value) || value.Fraction.Length > MaxFractionDigits)
        {
            return default;
        }

        var digits = value.Whole.IsEmpty
            ? value.Fraction.TrimStart((byte)'0').Length
            : value.Whole.Length + value.Fraction.Length;
        if (digits > ExactDigits)
        {
            return default;
        }

        var family = type == XsdType.Decimal ? ValueFamily.Decimal : ValueFamily.Integer;
        if (value.Fraction.IsEmpty && value.TryGetUnscaled(out var whole))
        {
            return new ValueKey(family, whole);
        }

        return XsdLexical.TryParseDouble(text, out var number) ? new ValueKey(family, number) : default;
    }

    private static ValueKey OfDate(ReadOnlySpan<byte> text, XsdType type)
    {
        if (!XsdDateTime.TryParse(text, type, out var value)
            || Math.Abs(value.Milliseconds) > MaxExactInteger
            || !XsdDateTime.FinerDigits(text).IsEmpty)
        {
            return default;
        }

        var family = type == XsdType.Date
            ? value.ZoneMinutes is null ? ValueFamily.LocalDate : ValueFamily.ZonedDate
            : value.ZoneMinutes is null ? ValueFamily.LocalDateTime : ValueFamily.ZonedDateTime;
        return new ValueKey(family, value.Milliseconds);
    }
}
