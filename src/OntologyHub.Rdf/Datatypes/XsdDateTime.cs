namespace OntologyHub.Rdf;

/// <summary>
/// A dateTime, or the first instant of a date, gYearMonth or gYear. Years have up to eight digits, and year 0 is 1 BCE.
/// </summary>
/// <param name="Milliseconds">Since 1970: in UTC when there is a time zone, and otherwise on the value's own clock.</param>
/// <param name="ZoneMinutes">The time zone's offset from UTC, if there is one.</param>
public readonly record struct XsdDateTime(long Milliseconds, short? ZoneMinutes)
{
    private const long Minute = 60_000;
    private const long Day = 24 * 60 * Minute;
    private const int MaxYearDigits = 8;

    // The calendar repeats every 400 years, so DateOnly can do the arithmetic for any year.
    private const int CycleYears = 400;
    private const int CycleDays = 146_097;
    private const int EpochDayNumber = 719_162;

    /// <summary>The date on the value's own clock.</summary>
    public (int Year, int Month, int Day) Date
    {
        get
        {
            var dayNumber = FloorDivide(LocalMilliseconds, Day) + EpochDayNumber;
            var cycles = FloorDivide(dayNumber, CycleDays);
            var (year, month, day) = DateOnly.FromDayNumber((int)(dayNumber - (cycles * CycleDays)));
            return ((int)(year + (cycles * CycleYears)), month, day);
        }
    }

    /// <summary>The time on the value's own clock, to the millisecond.</summary>
    public TimeSpan TimeOfDay => TimeSpan.FromMilliseconds(LocalMilliseconds - (FloorDivide(LocalMilliseconds, Day) * Day));

    private long LocalMilliseconds => Milliseconds + (ZoneMinutes.GetValueOrDefault() * Minute);

    public static bool TryParse(ReadOnlySpan<byte> text, XsdType type, out XsdDateTime value)
    {
        value = default;
        var time = 0L;
        if (!type.IsCalendar()
            || !TryReadDate(ref text, type, out var days)
            || (type is XsdType.DateTime or XsdType.DateTimeStamp && !TryReadTime(ref text, out time))
            || !TryReadZone(text, out var zone)
            || (type == XsdType.DateTimeStamp && zone is null))
        {
            return false;
        }

        value = new XsdDateTime((days * Day) + time - (zone.GetValueOrDefault() * Minute), zone);
        return true;
    }

    /// <summary>The digits of a valid lexical form that are finer than a millisecond, without trailing zeros.</summary>
    public static ReadOnlySpan<byte> FinerDigits(ReadOnlySpan<byte> text)
    {
        var point = text.IndexOf((byte)'.');
        var fraction = point < 0 ? default : text[(point + 1)..];
        var length = XsdDecimal.CountDigits(fraction);
        return length > 3 ? fraction[3..length].TrimEnd((byte)'0') : default;
    }

    private static bool TryReadDate(ref ReadOnlySpan<byte> text, XsdType type, out long days)
    {
        days = 0;
        var negative = text.StartsWith((byte)'-');
        text = negative ? text[1..] : text;
        var digits = XsdDecimal.CountDigits(text);
        if (digits is < 4 or > MaxYearDigits || (digits > 4 && text[0] == '0'))
        {
            return false;
        }

        var year = 0;
        foreach (var digit in text[..digits])
        {
            year = (year * 10) + (digit - '0');
        }

        text = text[digits..];
        year = negative ? -year : year;
        var month = type == XsdType.GYear ? 1 : ReadField(ref text, '-');
        var day = type is XsdType.GYear or XsdType.GYearMonth ? 1 : ReadField(ref text, '-');
        var cycles = FloorDivide(year - 1, CycleYears);
        var yearInCycle = (int)(year - (cycles * CycleYears));
        if (month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(yearInCycle, month))
        {
            return false;
        }

        days = (cycles * CycleDays) + new DateOnly(yearInCycle, month, day).DayNumber - EpochDayNumber;
        return true;
    }

    private static bool TryReadTime(ref ReadOnlySpan<byte> text, out long time)
    {
        var hour = ReadField(ref text, 'T');
        var minute = ReadField(ref text, ':');
        var second = ReadField(ref text, ':');
        time = (((hour * 60) + minute) * Minute) + (second * 1000);
        var fraction = text.StartsWith((byte)'.') ? text.Slice(1, XsdDecimal.CountDigits(text[1..])) : default;
        text = fraction.IsEmpty ? text : text[(1 + fraction.Length)..];
        for (int place = 0, weight = 100; place < Math.Min(3, fraction.Length); place++, weight /= 10)
        {
            time += (fraction[place] - '0') * weight;
        }

        return hour == 24
            ? minute == 0 && second == 0 && !fraction.ContainsAnyExcept((byte)'0')
            : hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 60;
    }

    private static bool TryReadZone(ReadOnlySpan<byte> text, out short? zone)
    {
        if (text is [] or [(byte)'Z'])
        {
            zone = text.IsEmpty ? null : 0;
            return true;
        }

        var negative = text[0] == '-';
        var hours = ReadField(ref text, negative ? '-' : '+');
        var minutes = ReadField(ref text, ':');
        var total = (hours * 60) + minutes;
        zone = (short)(negative ? -total : total);
        return text.IsEmpty && hours >= 0 && minutes is >= 0 and < 60 && total <= 14 * 60;
    }

    /// <summary>Reads a separator and two digits, or gives -1.</summary>
    private static int ReadField(ref ReadOnlySpan<byte> text, char separator)
    {
        if (text.Length < 3 || text[0] != separator || !char.IsAsciiDigit((char)text[1]) || !char.IsAsciiDigit((char)text[2]))
        {
            return -1;
        }

        var field = ((text[1] - '0') * 10) + (text[2] - '0');
        text = text[3..];
        return field;
    }

    private static long FloorDivide(long dividend, long divisor) => (dividend >= 0 ? dividend : dividend - divisor + 1) / divisor;
}
