namespace OntologyHub.Server.Hubs;

internal static class ShortNames
{
    /// <summary>Whether a name can stand in a path or after a prefix just as it is.</summary>
    public static bool IsPlain(string segment) => segment is not ("" or "." or "..")
        && segment.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '_' or '~');

    /// <summary>The IRI with the longest prefix that fits, or null.</summary>
    public static string? Of(string iri, IReadOnlyDictionary<string, string> prefixes) => prefixes
        .Where(prefix => iri.StartsWith(prefix.Value, StringComparison.Ordinal) && IsPlain(iri[prefix.Value.Length..]))
        .OrderByDescending(prefix => prefix.Value.Length)
        .Select(prefix => $"{prefix.Key}:{iri[prefix.Value.Length..]}")
        .FirstOrDefault();
}
