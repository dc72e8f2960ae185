using System.Globalization;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Quality.Checks;

internal static class LanguageChecks
{
    /// <summary>ISO 639-1, with the withdrawn codes that tags may still use. The system's cultures differ by machine.</summary>
    private static readonly HashSet<string> TwoLetterCodes =
    [
        .. """
        aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en eo es
        et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik in io is it iu iw ja ji jv jw
        ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mo mr ms mt my na nb nd ne ng
        nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk sl sm sn so sq sr ss st su sv
        sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public static IEnumerable<Fault> MissingTags(CheckedScheme scheme)
    {
        // A date or a number in a note has no language.
        static bool IsUntagged(Text text) => text.Value.Datatype == Xsd.String && text.Value.Lexical.Any(char.IsLetter);

        var untagged = scheme.Concepts.Where(concept => concept.Texts.Exists(IsUntagged)).ToList();
        return untagged.Count > 1 && !scheme.Concepts.Any(concept => concept.Texts.Exists(text => text.Tag != ""))
            ? [new Fault(null, $"No text of the {Tidy.Count(scheme.Concepts.Count, "concept")} has a language tag.")]
            : from concept in untagged
              let texts = concept.Texts.Where(IsUntagged).Select(text => $"{text}").Distinct().Order(StringComparer.Ordinal)
              select new Fault(concept, $"There is no language tag on its {Tidy.Some(texts)}.");
    }

    /// <summary>One finding a tag, as one mistake usually gave it to all its texts.</summary>
    public static IEnumerable<Fault> BadTags(CheckedScheme scheme) =>
        from resource in scheme.Resources
        from text in resource.Texts
        group resource by text.Tag into users
        where users.Key != "" && !IsLanguage(LanguageChoice.Primary(users.Key))
        let sorted = scheme.Sorted(users.Distinct())
        let more = sorted.Count > 1 ? $", here and on {Tidy.Count(sorted.Count - 1, "other resource")}," : ""
        let hint = Languages.Named(LanguageChoice.Primary(users.Key)) is { } meant ? $" Write @{meant}." : ""
        select new Fault(sorted[0], $"The tag @{users.Key}{more} names no language.{hint}", sorted[1..]);

    public static IEnumerable<Fault> NoneInCommon(CheckedScheme scheme)
    {
        var (concepts, holders) = Coverage(scheme, text => text.IsName);
        if (holders is [var best, ..] && best.Concepts.Count < concepts.Count)
        {
            var lacking = scheme.Sorted(concepts.Except(best.Concepts));
            var message = $"No language covers every concept. The nearest, {best.Language}, lacks {CheckedScheme.Some(lacking)}.";
            yield return new Fault(null, message, lacking);
        }
    }

    /// <summary>A translation that has barely begun is one finding, and not one for nearly every concept.</summary>
    public static IEnumerable<Fault> Incomplete(CheckedScheme scheme)
    {
        var (concepts, holders) = Coverage(scheme, text => text.IsPreferred);
        var byReach = holders.ToLookup(held => 2 * held.Concepts.Count >= concepts.Count);
        var rare = byReach[false].Select(held => new Fault(null, string.Create(
            CultureInfo.InvariantCulture,
            $"Preferred labels in {held.Language} cover only {held.Concepts.Count:N0} of {concepts.Count:N0} concepts.")));
        return rare.Concat(
            from concept in concepts
            let missing = byReach[true].Where(held => !held.Concepts.Contains(concept)).Select(held => held.Language).ToList()
            where missing.Count > 0
            let languages = string.Join(", ", missing.Order(StringComparer.Ordinal))
            select new Fault(concept, $"It has no preferred label in {languages}."));
    }

    /// <summary>A language that has a code of two letters may not go by three.</summary>
    private static bool IsLanguage(string code) =>
        code.Length == 3 ? code.All(char.IsAsciiLetter) && Languages.Named(code) is null : TwoLetterCodes.Contains(code);

    /// <summary>The concepts that have tagged texts, and who has each language, the commonest first.</summary>
    private static (List<Resource> Concepts, List<(string Language, HashSet<Resource> Concepts)> Holders) Coverage(
        CheckedScheme scheme, Func<Text, bool> counts)
    {
        var holders = scheme.InUse
            .SelectMany(concept => concept.Texts.Where(text => counts(text) && text.Tag != "" && !text.IsBlank),
                (concept, text) => (Concept: concept, Language: LanguageChoice.Primary(text.Tag)))
            .GroupBy(use => use.Language, use => use.Concept)
            .Select(users => (Language: users.Key, Concepts: users.ToHashSet()))
            .OrderByDescending(held => held.Concepts.Count)
            .ThenBy(held => held.Language, StringComparer.Ordinal)
            .ToList();
        return ([.. holders.SelectMany(held => held.Concepts).Distinct()], holders);
    }
}
