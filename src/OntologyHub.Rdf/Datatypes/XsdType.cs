namespace OntologyHub.Rdf;

/// <summary>The XML Schema datatypes whose values can be read. Those from <see cref="Integer"/> on are whole numbers.</summary>
public enum XsdType : byte
{
    /// <summary>Any other datatype.</summary>
    None,
    Boolean,
    DateTime,
    DateTimeStamp,
    Date,
    GYearMonth,
    GYear,
    Double,
    Float,
    Decimal,
    Integer,
    Long,
    Int,
    Short,
    Byte,
    NonNegativeInteger,
    PositiveInteger,
    NonPositiveInteger,
    NegativeInteger,
    UnsignedLong,
    UnsignedInt,
    UnsignedShort,
    UnsignedByte,
}

public static class XsdTypes
{
    private static readonly byte[][] Iris = [.. Enum.GetValues<XsdType>().Select(Spell)];

    private static ReadOnlySpan<byte> Namespace => "http://www.w3.org/2001/XMLSchema#"u8;

    /// <summary>The type that a datatype IRI names.</summary>
    public static XsdType Of(ReadOnlySpan<byte> datatype)
    {
        if (!datatype.StartsWith(Namespace))
        {
            return XsdType.None;
        }

        // Nearly every typed literal is one of these, and is found with one comparison.
        var name = datatype[Namespace.Length..];
        var likely = name.Length switch
        {
            4 => XsdType.Date,
            6 => XsdType.Double,
            7 => name[0] == 'i' ? XsdType.Integer : XsdType.Decimal,
            8 => XsdType.DateTime,
            _ => XsdType.Int,
        };
        if (datatype.SequenceEqual(Iris[(int)likely]))
        {
            return likely;
        }

        for (var type = 1; type < Iris.Length; type++)
        {
            if (datatype.SequenceEqual(Iris[type]))
            {
                return (XsdType)type;
            }
        }

        return XsdType.None;
    }

    /// <summary>The type's IRI, in UTF-8.</summary>
    public static ReadOnlySpan<byte> Iri(this XsdType type) => Iris[(int)type];

    public static bool IsNumeric(this XsdType type) => type >= XsdType.Double;

    public static bool IsInteger(this XsdType type) => type >= XsdType.Integer;

    /// <summary>Whether <see cref="XsdDateTime"/> holds the type's values.</summary>
    public static bool IsCalendar(this XsdType type) => type is >= XsdType.DateTime and <= XsdType.GYear;

    private static byte[] Spell(XsdType type)
    {
        var name = type.ToString();
        return type == XsdType.None
            ? []
            : System.Text.Encoding.UTF8.GetBytes(Xsd.Namespace + char.ToLowerInvariant(name[0]) + name[1..]);
    }
}
