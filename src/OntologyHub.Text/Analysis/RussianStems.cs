namespace OntologyHub.Text.Analysis;

/// <summary>
/// Every stem that a Russian word could have as a noun or an adjective. A stemmer that must choose one goes wrong where a stem
/// looks like an ending («систем», «приём») and where a vowel drops out («рынок», «рынка»).
/// </summary>
internal static class RussianStems
{
    private const string Vowels = "аеиоуыэюя";

    private static readonly string[] Endings =
    [
        "а", "я", "о", "е", "ы", "и", "у", "ю", "ь", "й",
        "ом", "ем", "ой", "ей", "ою", "ею", "ью", "ов", "ев", "ам", "ям", "ах", "ях", "ами", "ями", "ьми",
        "ый", "ий", "ая", "яя", "ое", "ее", "ые", "ие", "ую", "юю", "ым", "им", "ых", "их",
        "ого", "его", "ому", "ему", "ыми", "ими",
    ];

    private static readonly string[] VerbEndings =
        ["ть", "ся", "сь", "ет", "ит", "ут", "ют", "ят", "ешь", "ишь", "ете", "ите", "аем", "яем", "уем", "л", "ла", "ло", "ли"];

    /// <summary>The nouns that grammars list as changing their stem, each with the stem of its dictionary form.</summary>
    private static readonly Dictionary<string, string> Irregular = new()
    {
        ["люд"] = "человек",
        ["дет"] = "ребенк",
        ["матер"] = "мат",
        ["дочер"] = "доч",
        ["друз"] = "друг",
        ["сынов"] = "сын",
        ["небес"] = "неб",
        ["чудес"] = "чуд",
        ["церкв"] = "церков",
    };

    public static List<string> Of(string word)
    {
        List<string> stems = [];
        if (!IsVowel(word[^1]) && word[^1] is not ('ь' or 'й'))
        {
            AddBare(stems, word);
        }

        foreach (var ending in Endings)
        {
            if (word.Length >= ending.Length + 2 && word.EndsWith(ending, StringComparison.Ordinal))
            {
                AddBefore(stems, word[..^ending.Length], ending);
            }
        }

        stems.AddRange([.. stems.Select(OtherStem).OfType<string>()]);
        return stems;
    }

    public static bool MayBeVerb(string word) => !word.EndsWith("сть", StringComparison.Ordinal)
        && Array.Exists(VerbEndings, ending => word.EndsWith(ending, StringComparison.Ordinal));

    private static bool IsVowel(char letter) => Vowels.Contains(letter);

    private static void AddBefore(List<string> stems, string stem, string ending)
    {
        // After a vowel or a soft sign only the soft endings occur: музе-я, лини-ями, стать-ей.
        var isSoft = ending[0] is 'я' or 'е' or 'и' or 'ю' or 'й';
        if ((IsVowel(stem[^1]) || stem[^1] == 'ь') ? !isSoft : ending == "й")
        {
            return;
        }

        // Of the short words in a soft sign, only those like «день» lose their vowel: «соль» and «семь» keep it.
        if (ending is "ь" or "ью" && (stem.Length > 3 || stem[^1] == 'н'))
        {
            AddBare(stems, stem);
        }
        else
        {
            stems.Add(stem.Length > 2 ? stem.TrimEnd('ь') : stem);
        }
    }

    /// <summary>With no ending, the last vowel may be one that the other forms lack: рын-о-к, пал-е-ц, бо-е-ц.</summary>
    private static void AddBare(List<string> stems, string stem)
    {
        stems.Add(stem);
        if (stem is not [.., var before, ('о' or 'е') and var vowel, var last] || !"кцнлрмвбтдс".Contains(last))
        {
            return;
        }

        var head = stem[..^2];
        if (IsVowel(before))
        {
            stems.Add($"{head}й{last}");
            return;
        }

        stems.Add($"{head}{last}");
        if (vowel == 'е' && before is 'л' or 'н' or 'р' or 'с' or 'д')
        {
            stems.Add($"{head}ь{last}");
        }
    }

    private static string? OtherStem(string stem) => stem switch
    {
        // время, времени
        [_, .., 'м', 'е', 'н'] => stem[..^2],

        // расположенный, расположен
        [_, _, _, _, .., 'а' or 'е', 'н', 'н'] => stem[..^1],

        // гражданин, граждане
        [_, _, .., 'а' or 'я', 'н', 'и', 'н'] => stem[..^2],
        _ => Irregular.GetValueOrDefault(stem),
    };
}
