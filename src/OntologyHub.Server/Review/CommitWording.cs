using System.Text.RegularExpressions;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Review;

internal static partial class CommitWording
{
    [GeneratedRegex(
        @"^(?:(?<own>.*) \(proposal (?<id>[0-9]+), approved by (?<by>[^ ]+)\)"
        + "|Revert version (?<version>[0-9]+)(?<part> in part)?: (?<own>.*))$",
        RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Wrapped { get; }

    /// <summary>A commit's message, with the parts that the hub wrote in the reader's language.</summary>
    public static string Commit(this Words words, string message, int depth = 0) =>
        depth > 4 || Wrapped.Match(message) is not { Success: true, Groups: var parts } ? words.Message(message)
        : parts["id"].Success
            ? words["{0} (proposal {1}, approved by {2})", words.Commit(parts["own"].Value, depth + 1), parts["id"], parts["by"]]
        : parts["part"].Success
            ? words["Undo version {0} in part: {1}", parts["version"], words.Commit(parts["own"].Value, depth + 1)]
            : words["Undo version {0}: {1}", parts["version"], words.Commit(parts["own"].Value, depth + 1)];

    /// <summary>The languages for the shapes' messages. Where they have no Kazakh, Russian serves better than English.</summary>
    public static IReadOnlyList<string> MessageLanguages(this HttpContext context) =>
        context.Wording().Language is "kk" ? ["kk", "ru"] : [context.Wording().Language];
}
