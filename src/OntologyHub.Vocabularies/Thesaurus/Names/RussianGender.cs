using static OntologyHub.Vocabularies.Thesaurus.Names.RussianAgreement;

namespace OntologyHub.Vocabularies.Thesaurus.Names;

/// <summary>Tells the gender of a Russian name only where it is certain, since a wrong adjective is worse than none.</summary>
internal static class RussianGender
{
    /// <summary>Any other noun in -а or -я may be a plural, as «задания», «правила» and «паспорта» are.</summary>
    private static readonly string[] FeminineEndings =
    [
        "ая", "яя", "ея", "ция", "сия", "зия", "фия", "гия", "педия", "матия", "ика", "тека", "тка", "вка", "дка", "нка", "рка",
        "чка", "шка", "ура", "юра", "мма", "ема", "ача", "аница", "блица", "работа", "карта", "книга", "газета", "база", "игра",
        "статья", "форма", "анкета",
    ];

    /// <summary>Words that qualify the next one and do not decline.</summary>
    private static readonly string[] Prefixes =
        ["аудио", "видео", "фото", "кино", "теле", "радио", "медиа", "интернет", "веб", "онлайн"];

    /// <summary>The gender of a name in the nominative, or null when there is a doubt.</summary>
    /// <param name="plural">It shows which part of «Сайт-визитка» declines, and that «Беседа» is a singular.</param>
    public static Gender? Of(string name, string? plural = null)
    {
        var words = name.Split(' ');
        var head = words[0].TrimEnd(',');
        if (words.Length > 1 && (IsPrefix(head) || (head.EndsWith('о') && !EndsIn(head, "ство") && IsAdjective(words[1]))))
        {
            // The noun comes later: «Видео уроки», «Часто задаваемые вопросы».
            return null;
        }

        var plurals = plural?.Split(' ')[0].TrimEnd(',').Split('/') ?? [];
        return Common(head.Split('/').Select((word, i) => OfWord(word, plurals.ElementAtOrDefault(i), words.Length == 1)));
    }

    /// <summary>Whether a word is only the start of one that ends like another: «аудио» in «аудио/видеозапись».</summary>
    public static bool IsCutShort(string word, string other) => word.EndsWith('-')
        || (IsPrefix(word) && !IsPrefix(other)
            && Prefixes.Any(prefix => other.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)));

    private static Gender? OfWord(string word, string? plural, bool isAlone)
    {
        string[] parts = word.Split('-'), plurals = plural?.Split('-') ?? [];
        if (IsAdjective(parts[^1]))
        {
            // «Оружие» ends as «рабочие» does.
            return isAlone && EndsIn(word, "ие") ? null : GenderByEnding(parts[^1]);
        }

        foreach (var (part, inPlural) in parts.Zip(plurals).Where(forms => forms.First != forms.Second).Take(1))
        {
            return EndsIn(part, "а", "я") && EndsIn(inPlural, "ы", "и") ? Gender.Feminine : OfNoun(part);
        }

        var nouns = parts[..^1].SkipWhile(part => IsPrefix(part) || Wording.IsAbbreviation(part)).Append(parts[^1]);
        return Common(nouns.Select(OfNoun));
    }

    private static Gender? OfNoun(string noun) =>
        EndsIn(noun, "а", "я") && !EndsIn(noun.ToLowerInvariant(), FeminineEndings) ? null : GenderByEnding(noun);

    private static bool IsPrefix(string word) => Prefixes.Contains(word, StringComparer.OrdinalIgnoreCase);

    private static Gender? Common(IEnumerable<Gender?> genders) => genders.Distinct().ToList() is [var only] ? only : null;
}
