using System.Text.RegularExpressions;

namespace OntologyHub.Server.Pages;

/// <summary>The translations into one language, from every folder's phrases.tsv and messages.tsv.</summary>
internal sealed partial class Phrasebook(string language)
{
    private const int LongestMessage = 2000;

    private static readonly List<string> Columns = ["en", "ru", "kk"];

    private readonly int _column = Columns.IndexOf(language);

    private Dictionary<string, string> Phrases =>
        field ??= Rows("phrases/").DistinctBy(row => row[0]).ToDictionary(row => row[0], row => row[_column]);

    /// <summary>The pattern with the most fixed text comes first, as it says the most.</summary>
    private List<(Regex Pattern, string Translation)> Messages => field ??=
    [
        .. Rows("messages/").OrderByDescending(row => Gap().Replace(row[0], "").Length)
            .Select(row => (PatternOf(row[0]), row[_column])),
    ];

    /// <summary>English, Russian and Kazakh, for each line of the files of one kind.</summary>
    public static IEnumerable<string[]> Rows(string kind) => typeof(Phrasebook).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(kind, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .SelectMany(name => BundledContent.ReadText(name).ReplaceLineEndings("\n").Split('\n'))
        .Where(line => line is not ("" or ['#', ' ', ..]))
        .Select(line => line.Split('\t'));

    public string Translate(string english) => _column == 0 ? english : Phrases.GetValueOrDefault(english, english);

    public string TranslateMessage(string english)
    {
        if (_column == 0 || english.Length > LongestMessage)
        {
            return english;
        }

        foreach (var (pattern, translation) in Messages)
        {
            if (pattern.Match(english) is { Success: true } match)
            {
                // A gap that ends the message may hold a whole message of a still lower layer.
                return Gap().Replace(translation, gap => match.Groups["v" + gap.Value[1]] is var value
                    && value.Index > 0 && value.Index + value.Length == english.Length && value.Value.EndsWith('.')
                        ? TranslateMessage(value.Value)
                        : english.AsSpan(0, value.Index).EndsWith('"') ? value.Value : Localised(value.Value));
            }
        }

        return english;
    }

    /// <summary>The English that a gap takes over: a number's commas, and the end of a cut list.</summary>
    private string Localised(string value) => Thousands().IsMatch(value)
        ? value.Replace(',', '\u00A0')
        : CutList().Replace(value, rest => Translate(Words.Later("and {0} more"))
            .Replace("{0}", Localised(rest.Groups["count"].Value), StringComparison.Ordinal));

    private static Regex PatternOf(string english)
    {
        var parts = Gap().Split(english).Select((part, at) => at % 2 == 0 ? Regex.Escape(part) : $"(?<v{part}>.*?)");
        return new Regex(
            $"^{string.Concat(parts)}$", RegexOptions.Singleline | RegexOptions.CultureInvariant, TimeSpan.FromSeconds(5));
    }

    [GeneratedRegex(@"\{(?<number>[0-9])\}", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Gap();

    [GeneratedRegex("^[1-9][0-9]{0,2}(?:,[0-9]{3})+$", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Thousands();

    [GeneratedRegex("(?<= )and (?<count>[0-9,]+) more(?=[.)]|$)", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex CutList();
}
