using System.Globalization;

namespace OntologyHub.Rdf;

/// <summary>Reads lexical forms as XML Schema 1.1 defines them. As RDF requires, no space is allowed around a value.</summary>
public static class XsdLexical
{
    /// <summary>Whether the text is a value of the type. Any text is, for <see cref="XsdType.None"/>.</summary>
    public static bool IsValid(ReadOnlySpan<byte> text, XsdType type) => type switch
    {
        XsdType.None => true,
        XsdType.Boolean => TryParseBoolean(text, out _),
        XsdType.Double or XsdType.Float => TryParseDouble(text, out _),
        _ when type.IsCalendar() => XsdDateTime.TryParse(text, type, out _),
        _ => XsdDecimal.TryParse(text, type, out _),
    };

    public static bool TryParseBoolean(ReadOnlySpan<byte> text, out bool value)
    {
        value = text.SequenceEqual("true"u8) || text.SequenceEqual("1"u8);
        return value || text.SequenceEqual("false"u8) || text.SequenceEqual("0"u8);
    }

    public static bool TryParseDouble(ReadOnlySpan<byte> text, out double value) => IsNumeral(text)
        ? double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        : TryParseSpecial(text, out value);

    public static bool TryParseFloat(ReadOnlySpan<byte> text, out float value)
    {
        if (IsNumeral(text))
        {
            return float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        }

        var found = TryParseSpecial(text, out var special);
        value = (float)special;
        return found;
    }

    private static bool IsNumeral(ReadOnlySpan<byte> text)
    {
        var mark = text.IndexOfAny((byte)'e', (byte)'E');
        return mark < 0
            ? XsdDecimal.TryParse(text, XsdType.Decimal, out _)
            : XsdDecimal.TryParse(text[..mark], XsdType.Decimal, out _)
                && XsdDecimal.TryParse(text[(mark + 1)..], XsdType.Integer, out _);
    }

    private static bool TryParseSpecial(ReadOnlySpan<byte> text, out double value)
    {
        value = text.SequenceEqual("INF"u8) || text.SequenceEqual("+INF"u8) ? double.PositiveInfinity
            : text.SequenceEqual("-INF"u8) ? double.NegativeInfinity
            : double.NaN;
        return !double.IsNaN(value) || text.SequenceEqual("NaN"u8);
    }
}
