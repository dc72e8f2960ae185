using System.Globalization;
using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>What a code may have been before it was padded, typed carelessly or passed through a spreadsheet.</summary>
internal static partial class CodeRepair
{
    private const string Latin = "ABCEHKMOPTXaceopxy", Cyrillic = "АВСЕНКМОРТХасеорху";

    private static readonly string[] Months =
    [
        "jan янв", "feb фев", "mar мар", "apr апр", "may май мая", "jun июн", "jul июл", "aug авг", "sep сен", "oct окт",
        "nov ноя", "dec дек",
    ];

    /// <summary>The valid codes that a text can stand for. A valid text stands only for itself.</summary>
    public static List<string> Readings(string text, NotationRule rule)
    {
        if (rule.Iri is null ? !IsDamaged(text) : rule.IsValid(text))
        {
            return [text];
        }

        var typed = Retyped(text);
        var readings = (IsDate(typed) ? FromDate(typed) : Respelt(typed, rule).Concat(FromNumber(typed, rule)))
            .Select(Unpadded(rule));
        return [.. readings.Distinct().Where(rule.IsValid)];
    }

    /// <summary>A hint at the cause, for a code that has no reading.</summary>
    public static string Advice(string text) =>
        IsDate(text) ? " Did a spreadsheet turn it into a date? Format the column as text."
        : text.All(sign => char.IsAsciiDigit(sign) || sign is '.' or ',') ? " Did a spreadsheet turn it into a number?"
        : "";

    /// <summary>With no rule to go by, only a decimal comma or a month's name shows damage.</summary>
    private static bool IsDamaged(string text) => text.Any(sign => sign != '.' && !char.IsAsciiDigit(sign))
        && (DecimalComma().IsMatch(text) || (NamedMonth().IsMatch(text) && IsDate(text)));

    private static bool IsDate(string text) =>
        NumericDate().IsMatch(text) || (NamedMonth().Match(text) is { Success: true } date && MonthOf(date) > 0);

    private static int MonthOf(Match date) => 1 + Array.FindIndex(
        Months, names => names.Split(' ').Contains(date.Groups["month"].Value[..3], StringComparer.OrdinalIgnoreCase));

    private static string Retyped(string text) => string.Concat(text.TrimStart('\'').Select(sign => sign switch
    {
        '‐' or '‑' or '–' or '—' or '−' => '-',
        '`' or '´' or '’' or '‘' or '′' => '\'',
        '“' or '”' or '«' or '»' => '"',
        _ => sign,
    }));

    private static IEnumerable<string> Respelt(string text, NotationRule rule)
    {
        static string Swapped(string code, string from, string to) =>
            string.Concat(code.Select(sign => from.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var at ? to[at] : sign));

        var tight = DecimalComma().IsMatch(text) ? text.Replace(',', '.') : text.Replace(" ", "", StringComparison.Ordinal);
        var spaced = tight.Length > 4 && tight.Contains('/', StringComparison.Ordinal) ? tight.Insert(4, " ") : tight;
        string[] plain = [text, tight, tight.TrimEnd('.'), rule.IsValid(tight) ? tight : tight + ".", spaced];
        return plain.Where(code => !DecimalComma().IsMatch(code))
            .SelectMany(code => new[] { code, Swapped(code, Latin, Cyrillic), Swapped(code, Cyrillic, Latin) });
    }

    /// <summary>
    /// A number loses its leading zeros and the zeros that end its fraction. Without dots, a code is pairs of digits.
    /// </summary>
    private static IEnumerable<string> FromNumber(string text, NotationRule rule)
    {
        var parts = text.Split('.', ',');
        if (rule.Iri is null || !parts.All(part => part.Length > 0 && part.All(char.IsAsciiDigit)))
        {
            return [];
        }

        var even = parts[0].Length % 2 == 1 ? "0" + parts[0] : parts[0];
        return parts switch
        {
            [_] => [even, string.Join('.', even.Chunk(2).Select(pair => new string(pair)))],
            [_, var fraction] => [$"{even}.{fraction}", $"{even}.{fraction}0"],
            _ => [string.Join('.', [even, .. parts[1..]])],
        };
    }

    private static Func<string, string> Unpadded(NotationRule rule) => code =>
    {
        while (!rule.IsValid(code) && code.EndsWith(".00", StringComparison.Ordinal))
        {
            code = code[..^3];
        }

        return code;
    };

    private static IEnumerable<string> FromDate(string text)
    {
        var named = NamedMonth().Match(text);
        var date = named.Success ? named : NumericDate().Match(text);
        int? Part(string name) =>
            int.TryParse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : null;
        var (day, month, year) = (Part("day"), named.Success ? MonthOf(named) : Part("month"), Part("year"));

        // Two numbers become a day of the year in which they were typed. With slashes, the month may have come first.
        List<int?[]> readings = [[day, month, year % 100]];

        if (year >= 2000 && year <= DateTime.UtcNow.Year && day is not null)
        {
            readings.Add([day, month]);
        }

        if (text.Contains('/', StringComparison.Ordinal))
        {
            readings.AddRange(readings.ConvertAll<int?[]>(parts => [month, day, .. parts[2..]]));
        }

        return readings.Select(parts => parts.OfType<int>().ToList()).SelectMany(parts => new[]
        {
            string.Join('.', parts.Select(part => part.ToString("00", CultureInfo.InvariantCulture))),
            string.Join('.', parts),
        });
    }

    [GeneratedRegex(@"^\d+,\d+$", RegexOptions.None, matchTimeoutMilliseconds: 1000)]
    private static partial Regex DecimalComma();

    [GeneratedRegex(
        @"^((?<day>\d\d?)[-. /])?(?<month>\p{L}{3,8})\.?([-. /](?<year>\d\d(\d\d)?))?$(?<=\d.*)",
        RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex NamedMonth();

    [GeneratedRegex(
        @"^((?<day>\d\d?)[./](?<month>\d\d?)[./](?<year>(19|20)\d\d)"
        + @"|(?<year>(19|20)\d\d)-(?<month>\d\d)-(?<day>\d\d))([ T]0?0:00.*)?$",
        RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex NumericDate();
}
