using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads a time: "19", "2014.10.28/.30", "-0054", ".../18", "1917+1991".</summary>
internal sealed partial class UdcTimeReader(UdcScanner scanner)
{
    private const string Open = "...";

    /// <summary>Begins the code of a year before the common era, and sorts before every digit.</summary>
    private const string Earliest = "-";

    /// <summary>Codes from 3 on are seasons, durations and the like, not dates.</summary>
    private const string Latest = "2";

    public IReadOnlyList<UdcPart> Read()
    {
        var start = scanner.Mark();
        scanner.Take('"');
        List<UdcPart> parts = [];
        while (ReadPeriod() is var (text, span))
        {
            var (isFirst, isClosed) = (parts.Count == 0, scanner.Take('"'));
            parts.Add(new UdcPart(UdcKind.Time, $"\"{text}\"", [span])
            {
                Written = $"{(isFirst ? '"' : '+')}{text}{(isClosed ? "\"" : "")}",
                IsAlternative = !isFirst,
            });
            if (isClosed)
            {
                return parts;
            }

            if (!scanner.Take('+'))
            {
                break;
            }
        }

        return Recover(start, parts);
    }

    /// <summary>Years before the common era count backwards, so their digits are turned round to sort as time runs.</summary>
    private static string CodeOf(string date)
    {
        var digits = date.Where(char.IsAsciiDigit);
        return date[0] == '-'
            ? Earliest + string.Concat(digits.Select(digit => (char)('9' - digit + '0')))
            : string.Concat(digits);
    }

    private static string Lengthened(string first, string last) => last switch
    {
        ['.', ..] => first[..^EndingLength(first, last)] + last,
        { Length: 2 } when first.Length == 4 && string.CompareOrdinal(last, first[2..]) > 0 => first[..2] + last,
        _ => last,
    };

    /// <summary>A shortened end replaces as many groups as it has: "2014.10.28/.11.02".</summary>
    private static int EndingLength(string first, string ending) =>
        first.Split('.').Skip(1).TakeLast(ending.Count(sign => sign == '.')).Sum(group => group.Length + 1);

    [GeneratedRegex(@"\G(?:\.\.\.|…|[-+]?[0-9]+(?:\.[0-9]+)*)", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Date();

    [GeneratedRegex(@"\G(?:\.[0-9]+)+", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Ending();

    [GeneratedRegex("\\G\"[^\"]*\"", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Closed();

    private string ReadDate() => scanner.Take(Date()).Replace("…", Open, StringComparison.Ordinal);

    private (string Text, UdcSpan Span)? ReadPeriod()
    {
        // People type a dash between two years.
        var first = ReadDate();
        if (first == "" || !(scanner.Take('/') || scanner.Take('-')))
        {
            return first is "" or Open ? null : (first, new UdcSpan(UdcTable.Time, CodeOf(first)));
        }

        var at = scanner.Mark();
        var last = first != Open && scanner.Take(Ending()) is { Length: > 0 } ending ? ending : ReadDate();
        if (last == "")
        {
            return null;
        }

        var span = new UdcSpan(
            UdcTable.Time, first == Open ? Earliest : CodeOf(first), last == Open ? Latest : CodeOf(Lengthened(first, last)));
        if (span.RunsBackwards)
        {
            scanner.Fail(at, "The period ends before it begins. Put the earlier date first.");
        }

        return ($"{first}/{last}", span.RunsBackwards ? span with { Last = span.First } : span);
    }

    private List<UdcPart> Recover(int start, List<UdcPart> read)
    {
        var fault = scanner.Mark();
        scanner.Offset = start;
        if (scanner.Take(Closed()) is not { Length: > 0 } whole)
        {
            scanner.Fail(start, "This quotation mark is not closed. Add the second.");
            scanner.Offset = fault;
            return read.Count > 0 ? read : [UdcCodeReader.Unread("\"")];
        }

        scanner.Fail(fault, "A time is written as in \"19\", \"1941/1945\" or \"2014.10.28\".");
        return [UdcCodeReader.Unread(whole)];
    }
}
