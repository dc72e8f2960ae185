using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Thesaurus.Names;

/// <summary>
/// The other forms of a name that lists alternative words, as «проект/работа» or «конференции (съезде, симпозиуме)». Each place
/// varies on its own, and may also stay as it is written.
/// </summary>
internal static partial class VariantForms
{
    /// <summary>A name with more forms than this is a sentence, and its forms would only clutter the index.</summary>
    public const int Limit = 100;

    /// <param name="wordings">Alternatives with an adjective that agrees with them, such as «научном съезде».</param>
    public static IReadOnlyList<string> Of(string name, IReadOnlyList<string> wordings)
    {
        List<string> forms = [""];
        var read = 0;
        foreach (var place in Places().Matches(name).Where(ListsAlternatives))
        {
            var between = name[read..place.Index];
            forms = [.. forms.SelectMany(start => Continuations(start + between, place, wordings))];
            read = place.Index + place.Length;
            if (forms.Count > Limit)
            {
                return [];
            }
        }

        return
        [
            .. forms.Select(start => start + name[read..])
                .Where(form => form != name)
                .Select(form => char.IsUpper(name[0]) ? Wording.Capitalised(form) : form)
                .Distinct(StringComparer.Ordinal),
        ];
    }

    [GeneratedRegex(
        @"(?<![\w/-])(?<word>\p{L}[\p{L}-]*)((/(?<word>\p{L}[\p{L}-]*))+(?![\w/-])|(?<bracket> \()(?<word>\p{Ll}[\p{L}-]*)" +
        @"(, ?(?<word>\p{Ll}[\p{L}-]*))*\))",
        RegexOptions.ExplicitCapture,
        matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Places();

    private static string[] WordsOf(Match place) => [.. place.Groups["word"].Captures.Select(word => word.Value)];

    /// <summary>
    /// «TCP/IP», «и/или» and «аудио-/видеозапись» do not, nor does «Атлас (географический)», where the brackets qualify the word.
    /// </summary>
    private static bool ListsAlternatives(Match place)
    {
        var words = WordsOf(place);
        return words.All(word => word.Length > 2 && !Wording.IsAbbreviation(word))
            && !words.Any(word => RussianGender.IsCutShort(word, words[^1]))
            && (!place.Groups["bracket"].Success || words.DistinctBy(RussianAgreement.IsAdjective).Count() == 1);
    }

    private static IEnumerable<string> Continuations(string start, Match place, IReadOnlyList<string> wordings)
    {
        var words = WordsOf(place);
        yield return start + place.Value;
        yield return start + words[0];
        foreach (var alternative in words[1..])
        {
            if (Reagree(start, words[0], alternative, wordings) is { } agreed)
            {
                yield return agreed + alternative;
            }
        }
    }

    /// <summary>The text before a word, as it must be before an alternative. Null when that cannot be told.</summary>
    private static string? Reagree(string start, string word, string alternative, IReadOnlyList<string> wordings)
    {
        var model = wordings.Select(wording => wording.Split(' '))
            .FirstOrDefault(wording => wording.Length > 1 && wording[^1] == alternative)?[^2];
        var before = start.Split(' ');
        for (var i = before.Length - 2; i >= 0 && RussianAgreement.IsAdjectiveInAnyCase(before[i]); i--)
        {
            if (model is null && RussianAgreement.IsAdjective(word))
            {
                break;
            }

            if (Agree(before[i], word, alternative, model) is not { } agreed)
            {
                return null;
            }

            before[i] = agreed;
        }

        return string.Join(' ', before);
    }

    private static string? Agree(string adjective, string word, string alternative, string? model)
    {
        if (model is not null && Wording.AreFormsOfOneName(adjective, model))
        {
            return adjective[0] + model[1..];
        }

        if (RussianAgreement.IsAdjective(adjective)
            && RussianAgreement.GenderByEnding(adjective) == (RussianGender.Of(word) ?? RussianAgreement.GenderByEnding(word)))
        {
            return RussianGender.Of(alternative) is { } gender ? RussianAgreement.Agree(adjective, gender) : null;
        }

        // In another case an ending does not show the gender: «съезде» is masculine and «школе» feminine.
        if (model is not null && RussianAgreement.EndsIn(adjective, "ой", "ом") && RussianAgreement.EndsIn(model, "ой", "ом"))
        {
            return adjective[..^2] + model[^2..];
        }

        return word[^1] == alternative[^1] ? adjective : null;
    }
}
