namespace OntologyHub.Text.Analysis;

/// <summary>The letters that look the same in Latin and in Cyrillic, as capitals or small. Its input is folded.</summary>
internal static class LookAlikes
{
    private const string Latin = "abcehikmoptxy";
    private const string Cyrillic = "авсенікмортху";

    public static string ToCyrillic(string text) => Swap(text, Latin, Cyrillic);

    public static string ToLatin(string text) => Swap(text, Cyrillic, Latin);

    /// <summary>Writes a word in one script, where a few of its letters have strayed from the other.</summary>
    public static string Mend(string word)
    {
        var (latin, cyrillic) = (word.Count(Letters.IsLatin), word.Count(Letters.IsCyrillic));

        // With a digit it is a code, such as Е491, whose script nobody can see.
        var isCode = word.AsSpan().ContainsAnyInRange('0', '9');
        if (latin == 0 || (cyrillic == 0 && !isCode))
        {
            return word;
        }

        return (word.Any(IsOnlyLatin), word.Any(IsOnlyCyrillic)) switch
        {
            (true, true) => word,
            (true, false) => ToLatin(word),
            (false, false) when latin > cyrillic && !isCode => ToLatin(word),
            _ => ToCyrillic(word),
        };
    }

    /// <summary>The word in the other script, if it would look the same there.</summary>
    public static string? TwinOf(string word) => word.All(Latin.Contains) ? ToCyrillic(word)
        : word.All(Cyrillic.Contains) ? ToLatin(word)
        : null;

    public static bool IsOnlyLatin(char letter) => Letters.IsLatin(letter) && !Latin.Contains(letter);

    public static bool IsOnlyCyrillic(char letter) => Letters.IsCyrillic(letter) && !Cyrillic.Contains(letter);

    private static string Swap(string text, string from, string to) => string.Create(text.Length, (text, from, to), Fill);

    private static void Fill(Span<char> swapped, (string Text, string From, string To) job)
    {
        for (var i = 0; i < swapped.Length; i++)
        {
            var place = job.From.IndexOf(job.Text[i]);
            swapped[i] = place < 0 ? job.Text[i] : job.To[place];
        }
    }
}
