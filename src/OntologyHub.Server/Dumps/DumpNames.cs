using System.Security.Cryptography;
using System.Text;

namespace OntologyHub.Server.Dumps;

/// <summary>The path of each dump, without its extension. It depends only on the graph's name, so it never changes.</summary>
internal static class DumpNames
{
    public const string All = "dumps/all";
    public const string Extension = ".nq.gz";

    private const int LongestHint = 60;

    public static string Of(Term? graph, string baseIri)
    {
        if (Graphs.NameOf(graph) is not { } name)
        {
            return "dumps/default";
        }

        var ours = baseIri + "graph/";
        if (name.StartsWith(ours, StringComparison.Ordinal) && name[ours.Length..] is { Length: > 0 } local && local.All(IsPlain))
        {
            return "dumps/graph/" + local;
        }

        // The hint is for people; the hash tells graphs apart. No plain name has a tilde, so the two kinds cannot meet.
        var letters = name[(name.IndexOf(':', StringComparison.Ordinal) + 1)..].Select(letter => IsPlain(letter) ? letter : ' ');
        var hint = string.Join('-', string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 8);
        return $"dumps/graph/{hint[Math.Max(0, hint.Length - LongestHint)..]}~{hash}";
    }

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '_';
}
