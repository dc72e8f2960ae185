using System.Buffers;
using System.Text;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>Takes out of a text what only its typing or saving put there.</summary>
internal static class Tidy
{
    private static readonly SearchValues<char> Unusual = SearchValues.Create(
        [.. Enumerable.Range(0, 0x10000).Select(code => (char)code)
            .Where(sign => sign != ' ' && (IsSpace(sign) || IsUnseen(sign)))]);

    /// <summary>One space between words, none around them, nothing invisible, and letters composed.</summary>
    public static string Text(string? text)
    {
        text ??= "";
        if (text.AsSpan().ContainsAny(Unusual) || text.Contains("  ", StringComparison.Ordinal))
        {
            var plain = string.Concat(text.Where(sign => !IsUnseen(sign)).Select(sign => IsSpace(sign) ? ' ' : sign));
            text = string.Join(' ', plain.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        }

        text = text.Trim();
        return text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') && !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? text.Normalize(NormalizationForm.FormC)
            : text;
    }

    public static Literal Literal(string text, string? language) =>
        string.IsNullOrEmpty(language) ? new Literal(text) : new Literal(text, language);

    /// <summary>A text in quotation marks for a message, cut if it is long.</summary>
    public static string Quote(string text) =>
        text.Length > 70 ? $"\"{text[..(char.IsLowSurrogate(text[60]) ? 59 : 60)]}…\"" : $"\"{text}\"";

    /// <summary>The first few of some things, and how many more there are.</summary>
    public static string Some(IEnumerable<string> items) => items.ToList() is var all && all.Count > 5
        ? FormattableString.Invariant($"{string.Join(", ", all[..5])} and {all.Count - 5:N0} more")
        : string.Join(", ", all);

    public static string Count(int number, string noun) =>
        FormattableString.Invariant($"{number:N0} {noun}{(number == 1 ? "" : "s")}");

    private static bool IsSpace(char sign) => char.IsWhiteSpace(sign) || char.IsControl(sign);

    private static bool IsUnseen(char sign) =>
        sign is '\u00AD' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or >= '\uFFFE' or '\uFEFF';
}
