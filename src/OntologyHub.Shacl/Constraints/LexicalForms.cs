using System.Text;
using System.Text.RegularExpressions;

namespace OntologyHub.Shacl.Constraints;

/// <summary>Tells the valid spellings of XML Schema's datatypes, also of those that no query computes with.</summary>
internal static class LexicalForms
{
    private const string Zone = "(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?";
    private const string Month = "(0[1-9]|1[0-2])";
    private const string Day = "(0[1-9]|[12][0-9]|3[01])";
    private const string YearsAndMonths = "([0-9]+Y([0-9]+M)?|[0-9]+M)";
    private const string Seconds = @"([0-9]+(\.[0-9]+)?S)";
    private const string Clock = $"(T([0-9]+H([0-9]+M)?{Seconds}?|[0-9]+M{Seconds}?|{Seconds}))";
    private const string DaysAndClock = $"([0-9]+D{Clock}?|{Clock})";
    private const string Base64 = "([A-Za-z0-9+/] ?)";

    private static readonly Dictionary<string, string> Patterns = new()
    {
        ["time"] = $@"(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?){Zone}",
        ["gMonth"] = $"--{Month}{Zone}",
        ["gDay"] = $"---{Day}{Zone}",
        ["gMonthDay"] = $"--({Month}-(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31){Zone}",
        ["duration"] = $"-?P({YearsAndMonths}{DaysAndClock}?|{DaysAndClock})",
        ["yearMonthDuration"] = $"-?P{YearsAndMonths}",
        ["dayTimeDuration"] = $"-?P{DaysAndClock}",
        ["language"] = "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
        ["hexBinary"] = "([0-9a-fA-F]{2})*",
        ["base64Binary"] = $"({Base64}{{4}})*({Base64}{{2}}[AEIMQUYcgkosw048] ?=|{Base64}[AQgw] ?= ?=)?",
        ["normalizedString"] = @"[^\r\n\t]*",
        ["token"] = @"([^ \r\n\t]+( [^ \r\n\t]+)*)?",
    };

    /// <summary>Any text is a value of a datatype that is not known.</summary>
    public static Func<ReadOnlySpan<byte>, bool> TestFor(Iri datatype)
    {
        if (datatype.Value.StartsWith(Xsd.Namespace, StringComparison.Ordinal)
            && Patterns.TryGetValue(datatype.Value[Xsd.Namespace.Length..], out var pattern))
        {
            // The static method keeps the patterns that it has compiled.
            var whole = $@"^({pattern})\z";
            return text => Regex.IsMatch(
                Encoding.UTF8.GetString(text), whole, RegexOptions.ExplicitCapture, Timeout.InfiniteTimeSpan);
        }

        var type = XsdTypes.Of(Utf8Term.From(datatype).Text);
        return text => XsdLexical.IsValid(text, type);
    }
}
