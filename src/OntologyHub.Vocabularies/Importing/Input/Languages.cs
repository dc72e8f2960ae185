using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Importing.Input;

/// <summary>Tells languages from what headers and records call them, and from their letters.</summary>
internal static partial class Languages
{
    private const string KazakhLetters = "әғқңөұүһӘҒҚҢӨҰҮҺ";

    /// <summary>Each tag, then its code in MARC, then the other ways in which files write it.</summary>
    private static readonly string[][] Names =
    [
        .. new[]
        {
            "ru rus russian рус русский русское русском",
            "en eng english англ английский английское английском",
            "kk kaz kz kazakh каз қаз казахский казахское казахском қазақша",
            "de ger deu german нем немецкий немецком",
            "fr fre fra french фр французский французском",
            "es spa spanish", "it ita italian", "uk ukr укр", "be bel бел", "tt tat тат", "ky kir", "uz uzb", "pl pol", "cs cze",
            "pt por", "nl dut", "sv swe", "fi fin", "nb nob", "nn nno", "da dan", "zh chi", "ja jpn", "ar ara", "tr tur",
            "la lat",
        }.Select(names => names.Split(' ')),
    ];

    /// <summary>The tag for a word such as «англ», or null.</summary>
    public static string? Named(string word) =>
        Array.Find(Names, names => names.Contains(word, StringComparer.OrdinalIgnoreCase))?[0];

    /// <summary>The tag for what a file gives as a language, or null if that can be no tag.</summary>
    public static string? Tag(string? text) => Tidy.Text(text).Replace('_', '-') is var tag && Named(tag) is { } named ? named
        : WellFormed().IsMatch(tag) ? tag
        : null;

    public static string? MarcCode(string? tag) => Array.Find(Names, names => names[0] == LanguageChoice.Primary(tag))?[1];

    /// <summary>The language of some texts of a file: the user's word, or else a guess, which is then reported.</summary>
    public static string? Of(SourceFile file, IEnumerable<string?> texts, Draft draft)
    {
        if (file.StatedLanguage is not null)
        {
            return file.StatedLanguage;
        }

        var guess = Guess(texts, Path.GetFileName(file.Name));
        draft.Understood.Add(guess is null
            ? $"{file.Name}: The language is unclear, so the texts get no tag. Give --language."
            : $"{file.Name}: The language is taken to be {guess}.");
        return guess;
    }

    /// <summary>Latin letters count as English only with next to no accents, unless the file's name says otherwise.</summary>
    public static string? Guess(IEnumerable<string?> texts, string fileName = "")
    {
        var letters = string.Concat(texts.Take(5000).SelectMany(text => Tidy.Text(text)).Where(char.IsLetter));
        var (latin, cyrillic) = (letters.Count(char.IsAscii), letters.Count(sign => sign is >= '\u0400' and <= '\u04FF'));
        var (kazakh, other) = (letters.Count(KazakhLetters.Contains), letters.Length - latin - cyrillic);
        var hint = fileName.Split('.', '-', '_', ' ').Skip(1).Select(Named).LastOrDefault(tag => tag is not null);
        var isHintCyrillic = hint is "ru" or "kk" or "uk" or "be" or "tt" or "ky";
        return 3 * cyrillic > latin + other ? (isHintCyrillic ? hint : 50 * kazakh > cyrillic ? "kk" : "ru")
            : hint is not null && !isHintCyrillic ? hint
            : latin > 300 * other ? "en"
            : null;
    }

    [GeneratedRegex("^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*$", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex WellFormed();
}
