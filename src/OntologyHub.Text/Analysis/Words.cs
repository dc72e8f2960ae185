using System.Text;

namespace OntologyHub.Text.Analysis;

/// <summary>A folded word, and its place in the text that it came from.</summary>
/// <param name="Written">
/// Set for a word of look-alikes amid the other script, such as "pH" in Russian. It may be meant or a slip, so both count.
/// </param>
internal readonly record struct Word(int Start, int End, string Text, string? Written = null)
{
    public string[] Spellings => Written is null ? [Text] : [Text, Written];
}

/// <summary>Cuts a text into words. The index and every kind of query read text through it, and so they agree.</summary>
internal static class Words
{
    private const int LongestWord = 64;
    private const int LongestKey = 200;

    public static List<Word> Of(string text)
    {
        List<Word> words = [];
        var (start, at) = (-1, 0);
        foreach (var sign in text.EnumerateRunes())
        {
            var isLetter = Rune.IsLetterOrDigit(sign);
            if (start >= 0 && !isLetter && !Letters.IsMark(sign))
            {
                Add(words, text, start, at);
                start = -1;
            }
            else if (start < 0 && isLetter)
            {
                start = at;
            }

            at += sign.Utf16SequenceLength;
        }

        if (start >= 0)
        {
            Add(words, text, start, at);
        }

        ReadInContext(words);
        return words;
    }

    /// <summary>What two names have in common when they differ only in folding and punctuation.</summary>
    public static string NameKey(IEnumerable<Word> words) => Cut(string.Join(' ', words.Select(word => word.Text)), LongestKey);

    /// <summary>The same for codes, where punctuation matters, and spaces and the script do not.</summary>
    public static string CodeKey(string code)
    {
        var signs = Letters.Fold(code).Where(sign => !char.IsWhiteSpace(sign)).Select(sign => sign is '–' or '−' ? '-' : sign);
        return Cut(LookAlikes.ToCyrillic(string.Concat(signs)), LongestKey);
    }

    /// <summary>The start of a text, never ending within a character.</summary>
    public static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length + 1 : length)];

    private static void Add(List<Word> words, string text, int start, int end)
    {
        if (Letters.Fold(text.AsSpan(start, end - start)) is { Length: > 0 } folded)
        {
            words.Add(new Word(start, end, LookAlikes.Mend(Cut(folded, LongestWord))));
        }
    }

    private static void ReadInContext(List<Word> words)
    {
        var hasCyrillic = words.Exists(word => word.Text.Any(LookAlikes.IsOnlyCyrillic));
        var hasLatin = !hasCyrillic && words.Exists(word => word.Text.Any(LookAlikes.IsOnlyLatin));
        for (var i = 0; i < words.Count; i++)
        {
            var word = words[i];
            var isForeign = Letters.IsLatin(word.Text[0]) ? hasCyrillic : hasLatin;
            if (isForeign && LookAlikes.TwinOf(word.Text) is { } twin)
            {
                words[i] = word with { Text = twin, Written = word.Text };
            }
        }
    }
}
