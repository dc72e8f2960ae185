using System.Globalization;

namespace OntologyHub.Vocabularies.Schemes;

internal static class LanguageChoice
{
    /// <param name="asked">Language tags, the most wanted first.</param>
    public static Literal? Best(IEnumerable<Literal> texts, IReadOnlyList<string> asked)
    {
        List<string> order = [.. asked, "", "ru", "en"];
        return texts.MinBy(text => order.FindIndex(tag => Primary(tag) == Primary(text.Language)) is >= 0 and var place
            ? (2 * place) + (order[place].Equals(text.Language ?? "", StringComparison.OrdinalIgnoreCase) ? 0 : 1)
            : int.MaxValue);
    }

    public static StringComparer Alphabet(string language) => StringComparer.Create(Culture(language), CompareOptions.None);

    public static CultureInfo Culture(string language)
    {
        try
        {
            return CultureInfo.GetCultureInfo(language);
        }
        catch (CultureNotFoundException)
        {
            return CultureInfo.InvariantCulture;
        }
    }

    /// <summary>The language of a tag, in lower case; empty for none.</summary>
    public static string Primary(string? tag) => (tag ?? "").Split('-')[0].ToLowerInvariant();
}
