using System.Buffers;
using System.Text.RegularExpressions;
using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Correspondences;

namespace OntologyHub.Server.Concordances;

/// <summary>Translates a message about a table, which is put together from sentences: a cause, advice and an outcome.</summary>
internal static partial class FaultWording
{
    private const int Longest = 2000;

    private static readonly SearchValues<string> Signs = SearchValues.Create(
        [
            ". The nearest is ", " The row is kept.", " The code is taken.", " Both rows are kept.", " The range ",
            ". Write экв.",
            "The hub has ", ". Its sub-rubrics ",
        ],
        StringComparison.Ordinal);

    /// <summary>Whether an import's message has one of the sentences that only those about tables have.</summary>
    public static bool IsOfTable(string message) => message.AsSpan().ContainsAny(Signs);

    public static string Of(Words words, string message)
    {
        if (words == Words.English || message.Length > Longest)
        {
            return message;
        }

        var row = Row().Match(message).Value;
        var text = row
            + string.Join(' ', Sentence().Matches(message[row.Length..]).Select(one => words.Message(one.Value.Trim())));
        return TypeName().Replace(text, type => Choice.Find<Fit>(type.Value)!.Value.Mark(words.Language));
    }

    [GeneratedRegex(
        @"^\S+ (exact|broad|narrow|related|close|untyped) [^""]{1,100}?: ", RegexOptions.ExplicitCapture, Timeout.Infinite)]
    private static partial Regex Row();

    /// <summary>A full stop inside quotation marks ends nothing.</summary>
    [GeneratedRegex(@"(""[^""]*""|.)+?(\.(?= [A-Z])|$)", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Sentence();

    [GeneratedRegex(
        @"(?<=[\d*] )(exact|broad|narrow|related|close|untyped)(?= \S*\d)", RegexOptions.ExplicitCapture, Timeout.Infinite)]
    private static partial Regex TypeName();
}
