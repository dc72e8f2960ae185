using System.Globalization;
using System.Text;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality.Checks;

/// <summary>The labels and notes of each concept by itself.</summary>
internal static class LabelChecks
{
    public static IEnumerable<Fault> Missing(CheckedScheme scheme) =>
        from concept in scheme.InUse
        where concept.Notations.Count == 0 && !concept.Texts.Exists(text => text.IsPreferred)
        let message = concept.IsDescribed ? "It has no preferred label." : "A link leads to it, but nothing describes it."
        select new Fault(concept, message);

    /// <summary>A code still names it. A compound number needs no caption, as its parts have theirs.</summary>
    public static IEnumerable<Fault> MissingCaptions(CheckedScheme scheme) =>
        from concept in scheme.InUse
        where concept is { Notations.Count: > 0, IsCompound: false } && !concept.Texts.Exists(text => text.IsPreferred)
        select new Fault(concept, "It has a code, but no preferred label.");

    public static IEnumerable<Fault> UntitledSchemes(CheckedScheme scheme) =>
        from resource in scheme.Resources
        where resource.IsScheme && !resource.Texts.Exists(text => text.IsName)
        select new Fault(resource, "The scheme has no title.");

    public static IEnumerable<Fault> Empty(CheckedScheme scheme) =>
        from resource in scheme.Resources
        from text in resource.Texts
        where text.IsName && text.IsBlank
        select new Fault(resource, $"The {text} is empty.");

    /// <summary>SKOS's integrity condition S14.</summary>
    public static IEnumerable<Fault> SeveralPreferred(CheckedScheme scheme) =>
        from resource in scheme.Resources
        where resource.Texts.Count > 1
        from same in resource.Texts.Where(text => text.IsPreferred).DistinctBy(Key).GroupBy(text => text.Tag)
        where same.Skip(1).Any()
        let labels = same.Select(text => text.Quoted).Order(StringComparer.Ordinal)
        select new Fault(resource, $"It has several preferred labels in one language: {Tidy.Some(labels)}.");

    /// <summary>SKOS's integrity condition S13.</summary>
    public static IEnumerable<Fault> InTwoRoles(CheckedScheme scheme) =>
        from resource in scheme.Resources
        where resource.Labels.Any(text => !text.IsPreferred)
        from same in resource.Labels.Where(text => !text.IsBlank).GroupBy(Key)
        let roles = same.Select(text => text.Role).Distinct().OrderDescending(StringComparer.Ordinal).ToList()
        where roles.Count > 1
        select new Fault(resource, $"{same.First().Quoted} is its {string.Join(" and its ", roles)}.");

    public static IEnumerable<Fault> Unprintable(CheckedScheme scheme) =>
        from resource in scheme.Resources
        from text in resource.Texts
        where text.IsName && !text.IsBlank
        let found = FirstUnprintable(text.Value.Lexical)
        where found is not null
        select new Fault(resource, $"The {text} has {found}.");

    public static IEnumerable<Fault> Undocumented(CheckedScheme scheme) =>
        scheme.Lacking(concept => concept.IsDocumented, "definition or note");

    private static (string Text, string Tag) Key(Text text) => (text.Value.Lexical, text.Tag);

    private static string? FirstUnprintable(string text)
    {
        var position = 0;
        foreach (var sign in text.EnumerateRunes())
        {
            position++;
            if (IsUnprintable(sign))
            {
                return $"U+{sign.Value:X4} at position {position}";
            }
        }

        return null;
    }

    /// <summary>Persian and the Indic scripts are spelt with the two joiners. U+FFFD is what a wrong encoding leaves.</summary>
    private static bool IsUnprintable(Rune sign) => Rune.GetUnicodeCategory(sign) switch
    {
        UnicodeCategory.Format => sign.Value is not (0x200C or 0x200D),
        UnicodeCategory.Control or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned => true,
        UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => true,
        _ => sign == Rune.ReplacementChar,
    };
}
