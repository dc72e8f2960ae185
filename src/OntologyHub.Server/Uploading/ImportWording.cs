using System.Text.RegularExpressions;
using OntologyHub.Server.Concordances;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Uploading;

/// <summary>Translates an import's messages, most of which begin with a place in a file.</summary>
internal static partial class ImportWording
{
    [GeneratedRegex(
        """^(?<file>[^:"]+?)(?:, sheet (?<sheet>"[^"]*"))?(?:, (?<unit>row|line|record) (?<number>[0-9]+))?"""
        + "(?:, column (?<column>[0-9]+))?: (?<said>.+)$",
        RegexOptions.NonBacktracking)]
    private static partial Regex Placed { get; }

    [GeneratedRegex(@"^Read as (?<format>.+?)(?: in (?<encoding>\S+))?\.$", RegexOptions.NonBacktracking)]
    private static partial Regex ReadAs { get; }

    [GeneratedRegex(" rows? (?:under the header in row [0-9]+|with no header): ", RegexOptions.NonBacktracking)]
    private static partial Regex ColumnsListed { get; }

    [GeneratedRegex(@"^Expected (?<wanted>.+?), but found (?<found>.+?)\.(?: (?<hint>[A-Z].+))?$", RegexOptions.NonBacktracking)]
    private static partial Regex Unexpected { get; }

    /// <summary>A translation takes it over in English, inside a gap.</summary>
    [GeneratedRegex(@"(?<= )(?:row|line) (?<line>[0-9]+)(?=\))", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex SecondPlace { get; }

    /// <summary>Whether a message only says what the sample of a table shows.</summary>
    public static bool ListsColumns(string message) => ColumnsListed.IsMatch(message);

    public static (string? Place, string Text) Of(Words words, string message)
    {
        var whole = Sentence(words, message);
        if (Placed.Match(message) is not { Success: true, Groups: var parts }
            || (whole != message && !IsFileName(parts["file"].Value)))
        {
            return (null, whole);
        }

        string?[] place =
        [
            parts["file"].Value,
            parts["sheet"].Success ? words["sheet {0}", parts["sheet"].Value] : null,
            !parts["unit"].Success ? null
                : parts["unit"].Value == "record" ? words["record {0}", parts["number"].Value]
                : words["line {0}", parts["number"].Value],
            parts["column"].Success ? words["character {0}", parts["column"].Value] : null,
        ];
        return (string.Join(", ", place.OfType<string>()), Sentence(words, parts["said"].Value));
    }

    private static bool IsFileName(string text) =>
        Path.GetExtension(text) is ['.', _, ..] extension && extension[1..].All(char.IsLetterOrDigit);

    private static string Sentence(Words words, string english)
    {
        const string LeftOut = " It is left out.";
        if (english.EndsWith(LeftOut, StringComparison.Ordinal))
        {
            return $"{Sentence(words, english[..^LeftOut.Length])} {words["It is left out."]}";
        }

        if (FaultWording.IsOfTable(english))
        {
            return FaultWording.Of(words, english);
        }

        if (Unexpected.Match(english) is { Success: true, Groups: var syntax })
        {
            var (wanted, found) = (words.Message(syntax["wanted"].Value), words.Message(syntax["found"].Value));
            return $"{words["Expected {0}, but found {1}.", wanted, found]} {words.Message(syntax["hint"].Value)}".TrimEnd();
        }

        if (ReadAs.Match(english) is not { Success: true, Groups: var read })
        {
            return words.Message(english) is var translated && translated == english
                ? english
                : SecondPlace.Replace(translated, place => words["line {0}", place.Groups["line"].Value]);
        }

        var format = words.Message(read["format"].Value);
        return read["encoding"].Success
            ? words["Read as {0} in {1}.", format, read["encoding"].Value]
            : words["Read as {0}.", format];
    }
}
