using System.Globalization;
using System.Text;

namespace OntologyHub.Text.Analysis;

/// <summary>Takes out the differences of spelling that a reader passes over: case, ё, accents and marks of stress.</summary>
internal static class Letters
{
    private const char Breve = '\u0306';

    public static bool IsCyrillic(char letter) => letter is >= '\u0400' and <= '\u052F';

    public static bool IsLatin(char letter) => char.IsAsciiLetterLower(letter);

    /// <summary>Whether it is an accent or something unseen, such as a soft hyphen, which does not end a word.</summary>
    public static bool IsMark(Rune sign) => Rune.GetUnicodeCategory(sign)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.Format;

    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var sign in text.EnumerateRunes())
        {
            var lower = Rune.ToLowerInvariant(sign);
            if (lower.IsAscii || lower.Value is >= 'а' and <= 'я')
            {
                folded.Append((char)lower.Value);
            }
            else if (Rune.GetUnicodeCategory(lower) is not (UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned))
            {
                foreach (var part in lower.ToString().Normalize(NormalizationForm.FormKD))
                {
                    Append(folded, char.ToLowerInvariant(part));
                }
            }
        }

        return folded.ToString();
    }

    private static void Append(StringBuilder folded, char part)
    {
        switch (part)
        {
            // Й is a letter of its own, even when it is written in two parts.
            case Breve when folded is [.., 'и']:
                folded[^1] = 'й';
                break;
            case >= '\u0300' and <= '\u036F':
                break;
            default:
                folded.Append(PlainSpelling(part));
                break;
        }
    }

    /// <summary>For the letters that Unicode does not take apart. Kazakh's ә is often typed as the Latin schwa.</summary>
    private static string PlainSpelling(char letter) => letter switch
    {
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'ø' => "o",
        'ł' => "l",
        'đ' => "d",
        'ı' => "i",
        'ə' => "ә",
        _ => letter.ToString(),
    };
}
