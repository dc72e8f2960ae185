using System.Text;
using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads one code, range or name. Each method is called where the scanner sees the beginning of its part.</summary>
internal sealed partial class UdcCodeReader(UdcScanner scanner)
{
    /// <summary>Nuclear engineering is a main class, though .0 begins an auxiliary everywhere else.</summary>
    private const string NuclearClass = "621";
    private const string NuclearEnding = ".039";

    public static UdcPart Unread(string text) => new(UdcKind.Other, text, [new UdcSpan(UdcTable.Unread, text)]);

    /// <summary>Each word ends in a space, so Камал finds Камал III, and not Камалов.</summary>
    public static UdcSpan SpanOfName(string name) => new(
        UdcTable.Name, string.Concat(Word().Matches(name.ToLowerInvariant().Replace('ё', 'е')).Select(word => word.Value + ' ')));

    public UdcPart ReadClass()
    {
        var (text, span) = ReadSpan(UdcTable.Main, "", ReadDigits(isGrouped: true, isClass: true));
        return new UdcPart(UdcKind.Main, text, [span]);
    }

    /// <summary>One that begins with a hyphen, an apostrophe or .0.</summary>
    /// <param name="stem">Its class, which the end of a range may repeat.</param>
    public UdcPart ReadAuxiliary(string? stem)
    {
        var sign = scanner.Next;
        scanner.Take(sign);
        var digits = ReadDigits(isGrouped: true);
        var (text, span) = sign == '.'
            ? ReadSpan(UdcTable.PointNought, "", "." + digits, stem)
            : ReadSpan(sign == '-' ? UdcTable.Hyphen : UdcTable.Apostrophe, $"{sign}", digits, stem);
        var isCommon = text is ['-', '0', >= '2' and <= '5', ..] or ['.', '0', '0', ..];
        return new UdcPart(isCommon ? UdcKind.Common : UdcKind.Special, text, [span]);
    }

    public UdcPart ReadLanguage()
    {
        scanner.Take('=');
        var (text, span) = ReadSpan(UdcTable.Language, "=", ReadDigits(isGrouped: true));
        List<UdcSpan> spans = [span];
        while (scanner.Next == '\'' && char.IsAsciiDigit(scanner.Second))
        {
            text += ReadDetail(spans);
        }

        return new UdcPart(UdcKind.Language, text, spans);
    }

    /// <summary>A sign and a code that qualify another code, as a dialect does a language.</summary>
    public string ReadDetail(List<UdcSpan> spans)
    {
        var sign = scanner.Next;
        scanner.Take(sign);
        var (text, span) = ReadSpan(UdcTable.Detail, $"{sign}", ReadDigits(isGrouped: false));
        spans.Add(span with { First = sign + span.First, Last = sign + span.Last });
        return text;
    }

    public UdcPart ReadName()
    {
        var name = string.Join(' ', scanner.Take(Name()).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return new UdcPart(UdcKind.Name, name, [SpanOfName(name)]);
    }

    public UdcPart ReadForeignCode()
    {
        scanner.Take('*');
        var code = scanner.Take(ForeignCode());
        return new UdcPart(UdcKind.Other, "*" + code, [new UdcSpan(UdcTable.Star, UdcSpan.DigitsOf(code.ToLowerInvariant()))]);
    }

    /// <param name="isGrouped">Dots part the digits in threes, and .0 begins the next part.</param>
    public string ReadDigits(bool isGrouped, bool isClass = false)
    {
        var text = new StringBuilder();
        while (true)
        {
            var at = scanner.Mark();
            var group = scanner.TakeDigits();
            text.Append(group);
            var goesOn = scanner.Next == '.' && char.IsAsciiDigit(scanner.Second)
                && (!isGrouped || scanner.Second != '0' || (isClass && text.Equals(NuclearClass) && scanner.Sees(NuclearEnding)));
            if (isGrouped && (group.Length > 3 || (goesOn && group.Length < 3)))
            {
                scanner.Fail(at + Math.Min(group.Length, 3), "A dot goes after every third digit, as in 621.382.2.");
            }

            if (!goesOn)
            {
                return text.ToString();
            }

            scanner.Take('.');
            text.Append('.');
        }
    }

    /// <summary>Goes on from a code to the end of its range, if a slash follows.</summary>
    public (string Text, UdcSpan Span) ReadSpan(UdcTable table, string sign, string first, string? stem = null)
    {
        var alone = new UdcSpan(table, UdcSpan.DigitsOf(first));
        if (!scanner.Take('/'))
        {
            return (sign + first, alone);
        }

        var at = scanner.Mark();
        if (stem is not null && scanner.Sees(stem + (sign + first)[0]))
        {
            scanner.Take(stem);
        }

        var lead = sign.Length > 0 && scanner.Take(sign) ? sign : scanner.Take('.') ? "." : "";
        if (!char.IsAsciiDigit(scanner.Next))
        {
            scanner.Fail("The range has no end. Write it as in 636/639 or 621.37/.39.");
            return (sign + first, alone);
        }

        var last = ReadDigits(isGrouped: table is not (UdcTable.Form or UdcTable.Place or UdcTable.People or UdcTable.Detail));
        if (lead == "" && LacksDot(first, last))
        {
            scanner.Fail(at, $"A shortened end of a range begins with its dot. Write /.{last}.");
            lead = ".";
        }

        var span = lead == "." ? Lengthened(alone, first, last) : alone with { Last = UdcSpan.DigitsOf(last) };
        if (span.RunsBackwards)
        {
            scanner.Fail(at, "The range ends before it begins. Put the lower code first.");
        }

        return ($"{sign}{first}/{lead}{last}", span.RunsBackwards ? alone : span);
    }

    /// <summary>347.15/18 is a slip for 347.15/.18.</summary>
    private static bool LacksDot(string first, string last) => first.StartsWith('.')
        || (last.Length < 3 && first.LastIndexOf('.') is > 0 and var dot && first.Length - dot - 1 == last.Length);

    /// <summary>A shortened end replaces the last group of the first code, or more, until the range runs forwards.</summary>
    private static UdcSpan Lengthened(UdcSpan alone, string first, string ending)
    {
        var ends = Enumerable.Range(0, first.Length).Where(place => first[place] == '.').Reverse().DefaultIfEmpty(first.Length)
            .Select(dot => alone with { Last = UdcSpan.DigitsOf($"{first[..dot]}.{ending}") })
            .ToList();
        return ends.FirstOrDefault(span => !span.RunsBackwards, ends[0]);
    }

    /// <summary>Words with initials, hyphens and numerals, or A/Z. A sign that a digit follows begins the next part.</summary>
    [GeneratedRegex(@"\G\p{L}(?:[\p{L}\p{M}0-9]|\.(?! *[0-9])|(?:[-'/&]|,? +|,)(?=\p{L}))*", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Name();

    [GeneratedRegex(@"\G[\p{L}\p{Nd}]+(?:\.[\p{L}\p{Nd}]+)*", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex ForeignCode();

    [GeneratedRegex(@"[\p{L}\p{M}]+|[0-9]+", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Word();
}
