using System.Text.RegularExpressions;
using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Correspondences;

namespace OntologyHub.Server.Concordances;

/// <summary>Translates a message about a table, which is put together from sentences: a cause, advice and an outcome.</summary>
internal static partial class FaultWording
{
    private const int Longest = 2000;

    public static string Of(Words words, string message)
    {
        if (words == Words.English || message.Length > Longest)
        {
            return message;
        }

        var row = Row().Match(message).Value;
        var text = row + string.Join(' ', Sentence().Matches(message[row.Length..]).Select(one => words.Message(one.Value.Trim())));
        return TypeName().Replace(text, type => Choice.Find<Fit>(type.Value)!.Value.Mark(words.Language));
    }

    [GeneratedRegex(@"^\S+ (exact|broad|narrow|related|close|untyped) [^""]{1,100}?: ", RegexOptions.ExplicitCapture, Timeout.Infinite)]
    private static partial Regex Row();

    /// <summary>A full stop inside quotation marks ends nothing.</summary>
    [GeneratedRegex(@"(""[^""]*""|.)+?(\.(?= [A-Z])|$)", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Sentence();

    [GeneratedRegex(@"(?<=[\d*] )(exact|broad|narrow|related|close|untyped)(?= \S*\d)", RegexOptions.ExplicitCapture, Timeout.Infinite)]
    private static partial Regex TypeName();
}
