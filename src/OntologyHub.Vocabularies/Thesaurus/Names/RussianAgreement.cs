namespace OntologyHub.Vocabularies.Thesaurus.Names;

/// <summary>What a Russian adjective agrees with. In the plural the genders do not differ.</summary>
internal enum Gender
{
    Masculine,
    Feminine,
    Neuter,
    Plural,
}

/// <summary>Makes Russian adjectives agree with a name, as far as the endings of its words allow.</summary>
internal static class RussianAgreement
{
    private const string Vowels = "аеёиоуыэюя";
    private const string Velars = "гкх";
    private const string Sibilants = "жшчщ";

    /// <summary>The gender that a nominative's ending suggests, if any. <see cref="RussianGender"/> is the safe one.</summary>
    public static Gender? GenderByEnding(string word)
    {
        if (word.Length < 3 || word[^1] is not (>= 'а' and <= 'я' or 'ё') || EndsIn(word, "мя"))
        {
            return null;
        }

        return word[^1] switch
        {
            'а' or 'я' => Gender.Feminine,
            'ы' or 'и' => Gender.Plural,
            'е' when word[^2] is 'ы' or 'и' && IsAdjective(word) => Gender.Plural,
            'о' or 'е' or 'ё' => Gender.Neuter,
            'ь' when EndsIn(word, "ость", "пись") => Gender.Feminine,
            'ь' when EndsIn(word, "тель", "варь", "дарь") => Gender.Masculine,
            'ь' or 'у' or 'ю' or 'э' => null,
            _ => Gender.Masculine,
        };
    }

    /// <summary>Whether a word looks like an adjective in the nominative: «рабочие», but not «пособие» or «издание».</summary>
    public static bool IsAdjective(string word) => word.Length > 4 && word[^2..] switch
    {
        "ый" or "ой" or "ая" or "яя" or "ое" or "ее" or "ые" => true,
        "ий" or "ие" => TakesI(word[^3]) || (word[^3] == 'н' && !Vowels.Contains(word[^4], StringComparison.Ordinal)),
        _ => false,
    };

    /// <summary>Whether a word looks like an adjective in any case.</summary>
    public static bool IsAdjectiveInAnyCase(string word) =>
        IsAdjective(word) || (word.Length > 5 && EndsIn(word, "ей", "ом", "ем", "ых", "их", "ого", "его"));

    /// <summary>An adjective in the nominative, put into another gender.</summary>
    public static string Agree(string adjective, Gender gender)
    {
        var soft = IsSoft(adjective);
        return adjective[..^2] + gender switch
        {
            Gender.Masculine when EndsIn(adjective, "ой") => "ой",
            Gender.Masculine => soft || TakesI(adjective[^3]) ? "ий" : "ый",
            Gender.Feminine => soft ? "яя" : "ая",
            Gender.Neuter => soft || Sibilants.Contains(adjective[^3], StringComparison.Ordinal) ? "ее" : "ое",
            _ => soft || TakesI(adjective[^3]) ? "ие" : "ые",
        };
    }

    /// <summary>The genitive of a neuter adjective: «научное» gives «научного».</summary>
    public static string Genitive(string neuter) => neuter[..^1] + "го";

    public static bool EndsIn(string word, params string[] endings) =>
        endings.Any(ending => word.EndsWith(ending, StringComparison.Ordinal));

    private static bool IsSoft(string adjective) => adjective[^3] == 'н' && adjective[^2] is 'и' or 'я' or 'е';

    private static bool TakesI(char consonant) => (Velars + Sibilants).Contains(consonant, StringComparison.Ordinal);
}
