using System.Globalization;

namespace OntologyHub.Server.Pages;

/// <summary>The interface's wording in one language. The English text is the key to its translations.</summary>
internal sealed class Words
{
    private readonly CultureInfo _culture;
    private readonly Phrasebook _phrases;

    private Words(string language, string name)
    {
        (Language, Name) = (language, name);
        _culture = CultureInfo.GetCultureInfo(language == "en" ? "en-GB" : language);
        _phrases = new Phrasebook(language);
    }

    public static Words English { get; } = new("en", "English");

    public static IReadOnlyList<Words> All { get; } = [new("ru", "Русский"), new("kk", "Қазақша"), English];

    public string Language { get; }

    /// <summary>What the language calls itself.</summary>
    public string Name { get; }

    /// <summary>A phrase, with values for its {0} and {1}. Whole numbers are written with their thousands marked.</summary>
    public string this[string english, params object?[] values] => Fill(_phrases.Translate(english), values);

    public static Words? Of(string? language) => All.FirstOrDefault(words => words.Language == LanguageChoice.Primary(language));

    /// <summary>Marks a phrase that is kept in a table and translated when it is shown.</summary>
    public static string Later(string english) => english;

    /// <param name="forms">Singular and plural, as in "{0} concept|{0} concepts". Russian has three forms, Kazakh one.</param>
    public string Count(long number, string forms)
    {
        var choices = _phrases.Translate(forms).Split('|');
        var form = (choices.Length, number % 10, number % 100) switch
        {
            (1, _, _) => 0,
            (2, _, _) => number == 1 ? 0 : 1,
            (_, _, >= 11 and <= 14) => 2,
            (_, 1, _) => 0,
            (_, >= 2 and <= 4, _) => 1,
            _ => 2,
        };
        return Fill(choices[form], [number]);
    }

    /// <summary>A finished English message from a lower layer. It stays as it is if no pattern fits it.</summary>
    public string Message(string english) => _phrases.TranslateMessage(english);

    public string Number(long number) => number.ToString("N0", _culture);

    public string Time(DateTime time) => time.ToString("d MMM yyyy, HH:mm", _culture) + " UTC";

    /// <summary>What a language calls itself, or its tag if that is not known.</summary>
    public static string LanguageName(string tag)
    {
        try
        {
            var culture = CultureInfo.GetCultureInfo(tag, predefinedOnly: true);
            return culture.NativeName is [var first, .. var rest] && tag != "" ? char.ToUpper(first, culture) + rest : tag;
        }
        catch (CultureNotFoundException)
        {
            return tag;
        }
    }

    private string Fill(string phrase, object?[] values) => values.Length == 0
        ? phrase
        : string.Format(
            _culture, phrase, [.. values.Select(value => value switch { int n => Number(n), long n => Number(n), _ => value })]);
}
