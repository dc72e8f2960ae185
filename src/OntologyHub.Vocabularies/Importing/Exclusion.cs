using System.Buffers;
using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>That a rubric is no longer used.</summary>
/// <param name="Wording">What the file says of it. It serves as the reason where there is no replacement.</param>
internal sealed partial record Exclusion(string? Year, string? Wording, IReadOnlyList<string> Replacements)
{
    private static readonly SearchValues<char> RemarkStarts = SearchValues.Create("([-–—");

    /// <summary>Takes apart a name such as «(Источники тока) (Исключено с 1996. Перенесено в 44.41)».</summary>
    public static (string Name, Exclusion? Exclusion) InName(string text)
    {
        if (!text.AsSpan().ContainsAny(RemarkStarts) || Remark().Match(text) is not { Success: true } remark)
        {
            return (text, null);
        }

        var name = text[..remark.Index].Trim();
        return (IsBracketed(name) ? name[1..^1].Trim() : name, Read(remark.Groups["wording"].Value));
    }

    /// <summary>Reads a remark such as «Исключено с 2006. См. 50.05.15 Теория программирования».</summary>
    public static Exclusion Read(string wording)
    {
        var pointer = Pointer().Match(wording);
        var year = YearOf().Match(pointer.Success ? wording[..pointer.Index] : wording);
        return new Exclusion(
            year.Success ? year.Value : null,
            wording,
            [.. pointer.Groups["code"].Captures.Select(code => code.Value.TrimEnd('.'))]);
    }

    private static bool IsBracketed(string name)
    {
        var depth = 0;
        return name is ['(', .., ')'] && name[..^1].All(sign => (depth += sign == '(' ? 1 : sign == ')' ? -1 : 0) > 0);
    }

    // What follows the word tells a remark from a name that merely has it: «Алгебра (исключены кольца)».
    [GeneratedRegex(
        @"([(\[]|\s[-–—]\s)\s*(?<wording>(рубрика\s+)?(исключен[оа]?|excluded|deleted|cancell?ed|discontinued|withdrawn)"
        + @"((\s*(с|c|в|in|since|from|as of)\s*[\d.]{4,10}|\s*[.,;:]|\s+(см|see)\b).*?)?)[)\]]?\.?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant, matchTimeoutMilliseconds: 5000)]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"\b(перенесен[оа]?\s+в|заменен[оа]?(\s+на)?|см\.?|see|use|moved to|replaced by)\s*(рубрик\w+\s+)?"
        + @"((?<code>\p{L}?\d[^\s,;]*)(\s*[,;]\s*|\s+(и|and)\s+)?)+",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant, matchTimeoutMilliseconds: 5000)]
    private static partial Regex Pointer();

    [GeneratedRegex(@"(?<!\d)(19|20)\d\d(?!\d)", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 5000)]
    private static partial Regex YearOf();
}
