namespace OntologyHub.Vocabularies.Thesaurus.Names;

/// <summary>The handling of names that is the same in every language.</summary>
internal static class Wording
{
    /// <summary>The language of a name, without its region. A name with no tag is taken for Russian if it is Cyrillic.</summary>
    public static string LanguageOf(Literal name) => name.Language?.Split('-')[0].ToLowerInvariant()
        ?? (name.Lexical.AsSpan().ContainsAnyInRange('А', 'я') ? "ru" : "");

    /// <summary>Another text with the same language tag.</summary>
    public static Literal Reworded(this Literal name, string text) =>
        name.Language is null ? new Literal(text) : new Literal(text, name.Language);

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A name as it stands after another word. An abbreviation keeps its capitals.</summary>
    public static string Uncapitalised(string text) =>
        text.Length == 0 || IsAbbreviation(FirstWord(text)) ? text : char.ToLowerInvariant(text[0]) + text[1..];

    public static bool IsAbbreviation(string word) => word.Skip(1).Any(char.IsUpper);

    public static string FirstWord(string text) => text.Split(' ', '/', ',')[0];

    /// <summary>Whether two texts differ only in the endings of their words, as a name and its plural do.</summary>
    public static bool AreFormsOfOneName(string one, string other)
    {
        string[] first = one.ToLowerInvariant().Split(' ', '/'), second = other.ToLowerInvariant().Split(' ', '/');
        return first.Length == second.Length && first.Zip(second).All(words => ShareStem(words.First, words.Second));
    }

    private static bool ShareStem(string one, string other)
    {
        var shorter = Math.Min(one.Length, other.Length);
        var stem = Math.Max(shorter - 2, Math.Min(shorter, 3));
        return one.AsSpan().CommonPrefixLength(other) >= stem && Math.Max(one.Length, other.Length) - shorter <= 2;
    }
}
