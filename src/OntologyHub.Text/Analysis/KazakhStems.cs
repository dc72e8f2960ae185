using System.Buffers;

namespace OntologyHub.Text.Analysis;

/// <summary>
/// Every stem that a Kazakh word could have as a noun or an adjective. Suffixes come in a fixed order (number, possessor, case,
/// person), and each has forms that agree with the vowel and the sound before it, which rules most false readings out.
/// </summary>
internal static class KazakhStems
{
    private const string BackVowels = "аоұыя";
    private const string FrontVowels = "әөүіеэ";

    // What a suffix may follow. У and и end in a glide, and the б, в, г and д of loanwords are voiceless at the end.
    private const string Vowel = BackVowels + FrontVowels;
    private const string Glide = "руйию";
    private const string Nasal = "мнң";
    private const string Buzzing = "жз";
    private const string Voiceless = "кқпстфхһцчшщбвгд";
    private const string Sonorant = Glide + "л" + Nasal;
    private const string Voiced = Sonorant + Buzzing;
    private const string Consonant = Voiced + Voiceless + "ғ";

    private static readonly SearchValues<char> OwnLetters = SearchValues.Create("әғқңөұүһіӘҒҚҢӨҰҮҺІ");

    private static readonly Suffix[] Plural =
        [new("лар", "лер", Vowel + Glide), new("дар", "дер", "л" + Nasal + Buzzing), new("тар", "тер", Voiceless)];

    private static readonly Suffix[] Mine = [new("м", "м", Vowel), new("ым", "ім", Consonant)];
    private static readonly Suffix[] Yours = [new("ң", "ң", Vowel), new("ың", "ің", Consonant)];
    private static readonly Suffix[] Its = [new("сы", "сі", Vowel + "и"), new("ы", "і", Consonant)];

    private static readonly Suffix[] Possessor =
    [
        .. Mine, .. Yours, .. Its,
        new("мыз", "міз", Vowel), new("ымыз", "іміз", Consonant), new("ңыз", "ңіз", Vowel), new("ыңыз", "іңіз", Consonant),
    ];

    private static readonly Suffix[] Case =
    [
        new("ның", "нің", Vowel + Nasal), new("дың", "дің", Voiced), new("тың", "тің", Voiceless),
        new("ға", "ге", Vowel + Voiced), new("қа", "ке", Voiceless),
        new("ны", "ні", Vowel), new("ды", "ді", Voiced), new("ты", "ті", Voiceless),
        new("да", "де", Vowel + Voiced), new("та", "те", Voiceless),
        new("дан", "ден", Vowel + Voiced), new("тан", "тен", Voiceless), new("нан", "нен", Nasal),
        new("мен", "мен", Vowel + Sonorant), new("бен", "бен", Buzzing), new("пен", "пен", Voiceless),
        new("дағы", "дегі", Vowel + Voiced), new("тағы", "тегі", Voiceless),
        new("дай", "дей", Vowel + Voiced), new("тай", "тей", Voiceless),
        new("нікі", "нікі", Vowel), new("дікі", "дікі", Voiced), new("тікі", "тікі", Voiceless),
        new("рақ", "рек", Vowel), new("ырақ", "ірек", Consonant),
    ];

    private static readonly Suffix[] CaseAfterIts =
    [
        new("н", "н", Vowel), new("на", "не", Vowel), new("нда", "нде", Vowel), new("нан", "нен", Vowel),
        new("ндағы", "ндегі", Vowel), new("ндай", "ндей", Vowel), new("нша", "нше", Vowel),
    ];

    private static readonly Suffix[] CaseAfterMineOrYours = [new("а", "е", Nasal)];

    private static readonly Suffix[] Person =
    [
        new("мын", "мін", Vowel + Sonorant), new("бын", "бін", Buzzing), new("пын", "пін", Voiceless),
        new("мыз", "міз", Glide + "л"), new("быз", "біз", Nasal + Buzzing), new("пыз", "піз", Voiceless),
        new("сың", "сің", Vowel + Consonant),
    ];

    public static bool HasOwnLetters(string text) => text.AsSpan().ContainsAny(OwnLetters);

    /// <summary>The word itself is among them.</summary>
    public static IEnumerable<string> Of(string word)
    {
        List<string> inflected = [word, .. Strip([word], Person)];
        List<string> owned = [.. inflected, .. Strip(inflected, Case)];
        List<string> counted =
        [
            .. owned,
            .. Strip(owned, Possessor),
            .. Strip(Strip(inflected, CaseAfterIts), Its),
            .. Strip(Strip(inflected, CaseAfterMineOrYours), [.. Mine, .. Yours]),
        ];
        return counted.Concat(Strip(counted, Plural)).Select(WithoutSilentEnd).Distinct();
    }

    private static IEnumerable<string> Strip(IEnumerable<string> words, Suffix[] suffixes) =>
        words.SelectMany(word => suffixes.SelectMany(suffix => Strip(word, suffix)));

    private static IEnumerable<string> Strip(string word, Suffix suffix)
    {
        var isBack = word.EndsWith(suffix.Back, StringComparison.Ordinal);
        if (word.Length < suffix.Back.Length + 2 || !(isBack || word.EndsWith(suffix.Front, StringComparison.Ordinal)))
        {
            return [];
        }

        var stem = word[..^suffix.Back.Length];
        var last = stem[^1] == 'ь' ? stem[^2] : stem[^1];
        var isSyllable = stem.Length == 2 && Vowel.Contains(last);
        if (isSyllable || !suffix.Follows.Contains(last) || (suffix.Back != suffix.Front && !Harmonises(stem, isBack)))
        {
            return [];
        }

        return suffix.Back[0] == 'ы' ? BeforeVowel(stem, isBack) : [stem];
    }

    /// <summary>Loanwords take front suffixes after к, г and л whatever their vowel: банк-і, округ-і, рол-і.</summary>
    private static bool Harmonises(string stem, bool isBack)
    {
        var place = stem.AsSpan().LastIndexOfAny(Vowel + "иую");
        return place >= 0 && (isBack
            ? !FrontVowels.Contains(stem[place]) || stem[place] == 'ә'
            : !BackVowels.Contains(stem[place]) || stem[^1] is 'к' or 'г' or 'л' or 'ь');
    }

    /// <summary>A vowel voices the consonant before it (кітап, кітабы) and may push out another (халық, халқы).</summary>
    private static IEnumerable<string> BeforeVowel(string stem, bool isBack)
    {
        yield return stem;
        if ("бгғ".IndexOf(stem[^1]) is >= 0 and var voiced)
        {
            yield return stem[..^1] + "пкқ"[voiced];
        }

        if (stem.Length > 2 && Consonant.Contains(stem[^2]) && "кқпнлзрм".Contains(stem[^1]))
        {
            yield return $"{stem[..^1]}{(isBack ? 'ы' : 'і')}{stem[^1]}";
        }
    }

    /// <summary>Before a suffix a loanword may lose a letter (модел-ь, турис-т, клас-с) or gain one (факт-і).</summary>
    private static string WithoutSilentEnd(string stem) => stem switch
    {
        [_, _, .., 'ь'] or [_, _, .., 'с', 'т'] or [_, _, .., 'з', 'д'] or [_, _, .., 'к', 'т', 'і'] => stem[..^1],
        [_, _, .., var one, var other] when one == other => stem[..^1],
        _ => stem,
    };

    /// <param name="Follows">The letters in which a stem may end before it.</param>
    private sealed record Suffix(string Back, string Front, string Follows);
}
