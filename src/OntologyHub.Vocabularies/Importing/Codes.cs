using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>Tells codes from words.</summary>
internal static partial class Codes
{
    /// <summary>It has a digit, no space and no long word.</summary>
    public static bool LooksLikeOne(string text) =>
        text.Length <= 60 && text.AsSpan().ContainsAnyInRange('0', '9') && !SpaceOrWord().IsMatch(text);

    public static bool Fits(string text, NotationRule rule) => LooksLikeOne(text) || (rule.Iri is not null && rule.IsValid(text));

    /// <summary>Takes the code off the beginning of a line such as «29.19 Физика» or «(00A05) Общая математика».</summary>
    public static (string? Code, string Name) Split(string line, NotationRule rule)
    {
        var words = line.Split([' ', '\t', '\u00A0'], 3, StringSplitOptions.RemoveEmptyEntries);
        var length = words is [var first, var second, ..] && rule.Iri is not null && rule.IsValid($"{first} {second}") ? 2 : 1;
        var code = string.Join(' ', words.Take(length));
        if (rule.Iri is null || !rule.IsValid(code))
        {
            code = code is ['(' or '[', .. var inner, ')' or ']'] ? inner : code.TrimEnd('.', ')', ':');
        }

        var rest = string.Join(' ', words.Skip(length));
        return code.Length > 0 && Fits(code, rule)
            ? (code, rest is ['-' or '–' or '—', ' ', .. var name] ? name : rest)
            : (null, line);
    }

    [GeneratedRegex(@"\s|\p{L}{6}", RegexOptions.None, matchTimeoutMilliseconds: 1000)]
    private static partial Regex SpaceOrWord();
}
