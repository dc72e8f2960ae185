using System.Text.RegularExpressions;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Queries;

/// <summary>Translates the parser's messages, the commonest of which is put together from three parts.</summary>
internal static partial class SyntaxWording
{
    [GeneratedRegex(
        """^expected (?<wanted>.+?), but (?:the text ends here\.|found (?<found>.+?)\.(?: (?<hint>[A-Z].+))?)$""",
        RegexOptions.NonBacktracking)]
    private static partial Regex Unexpected { get; }

    public static string Of(Words words, string cause)
    {
        if (Unexpected.Match(cause) is not { Success: true, Groups: var parts })
        {
            return words.Message(cause);
        }

        var wanted = words.Message(parts["wanted"].Value);
        var sentence = parts["found"].Success
            ? words["expected {0}, but found {1}.", wanted, parts["found"].Value]
            : words["expected {0}, but the text ends here.", wanted];
        return $"{sentence} {words.Message(parts["hint"].Value)}".TrimEnd();
    }
}
