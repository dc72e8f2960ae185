using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Expressions;

internal static class DateFunctions
{
    private const int OffsetLength = 6;

    public static Value Seconds(in Value time, ValueArena arena)
    {
        if (time.Kind != ValueKind.Calendar || ValueComparison.CalendarType(time) != XsdType.DateTime)
        {
            return Value.Error;
        }

        // Read from the text, which may be finer than a millisecond.
        var start = time.Text.IndexOf((byte)'T') + "Thh:mm:".Length;
        return Arithmetic.Plus(Value.Parse(arena.Copy(time.Text[start..^Zone(time).Length]), XsdType.Decimal));
    }

    public static Value ZoneAsDuration(in Value time, ValueArena arena)
    {
        if (time.Kind != ValueKind.Calendar || time.Calendar.ZoneMinutes is not { } offset)
        {
            return Value.Error;
        }

        var sign = offset < 0 ? "-" : "";
        var duration = Math.DivRem(Math.Abs((int)offset), 60) switch
        {
            (0, 0) => "PT0S",
            (var hours, 0) => string.Create(CultureInfo.InvariantCulture, $"{sign}PT{hours}H"),
            (0, var minutes) => string.Create(CultureInfo.InvariantCulture, $"{sign}PT{minutes}M"),
            var (hours, minutes) => string.Create(CultureInfo.InvariantCulture, $"{sign}PT{hours}H{minutes}M"),
        };
        return Value.FromTypedLiteral(
            Encoding.ASCII.GetBytes(duration), "http://www.w3.org/2001/XMLSchema#dayTimeDuration"u8, arena);
    }

    public static Value ZoneAsText(in Value time, ValueArena arena) =>
        time.Kind == ValueKind.Calendar ? Value.FromText(ValueKind.String, arena.Copy(Zone(time))) : Value.Error;

    /// <summary>Casts among the calendar types. As in XPath, a month or a year cannot become anything else.</summary>
    public static Value Convert(in Value time, XsdType target, ValueArena arena)
    {
        if (time.Type == target || time.Type > XsdType.Date)
        {
            return time.Type == target ? time : Value.Error;
        }

        if (time.Type < XsdType.Date && target < XsdType.Date)
        {
            return Value.Parse(arena.Copy(time.Text), target);
        }

        var (year, month, day) = time.Calendar.Date;
        var date = target switch
        {
            XsdType.GYear => year.ToString("D4", CultureInfo.InvariantCulture),
            XsdType.GYearMonth => string.Create(CultureInfo.InvariantCulture, $"{year:D4}-{month:D2}"),
            XsdType.Date => string.Create(CultureInfo.InvariantCulture, $"{year:D4}-{month:D2}-{day:D2}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"{year:D4}-{month:D2}-{day:D2}T00:00:00"),
        };
        var text = arena.Allocate(date.Length + Zone(time).Length);
        Zone(time).CopyTo(text[Encoding.ASCII.GetBytes(date, text)..]);
        return Value.Parse(text, target);
    }

    private static ReadOnlySpan<byte> Zone(in Value time) =>
        time.Calendar.ZoneMinutes is null ? default : time.Text[^1] == 'Z' ? "Z"u8 : time.Text[^OffsetLength..];
}
