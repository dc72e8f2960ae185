namespace OntologyHub.Server.Hubs;

/// <summary>The fixed prefixes and those that the data states with VANN, worked out once for each revision.</summary>
internal sealed class PrefixCache(string baseIri)
{
    private static readonly Iri PreferredPrefix = new(Ns.Vann + "preferredNamespacePrefix");
    private static readonly Iri PreferredNamespace = new(Ns.Vann + "preferredNamespaceUri");

    private volatile Entry? _last;

    public IReadOnlyDictionary<string, string> Of(Snapshot snapshot)
    {
        var revision = snapshot.Revision;
        var entry = _last;
        if (entry?.Revision != revision)
        {
            _last = entry = new Entry(revision, Collect(snapshot));
        }

        return entry.Prefixes;
    }

    private static bool IsPrefix(string text) => text.Length > 0
        && char.IsLetter(text[0])
        && text.All(character => char.IsLetterOrDigit(character) || character is '-' or '_');

    private static string TextOf(Term term) => term switch
    {
        Iri iri => iri.Value,
        Literal literal => literal.Lexical.Trim(),
        _ => "",
    };

    private OrderedDictionary<string, string> Collect(Snapshot snapshot)
    {
        var stated =
            from prefix in snapshot.Match(null, PreferredPrefix, null)
            from target in snapshot.Match(prefix.Subject, PreferredNamespace, null)
            select (Prefix: TextOf(prefix.Object), Namespace: TextOf(target.Object));

        // Sorted, so that of two claims to a prefix the same one wins in every process.
        var prefixes = Ns.PrefixesOf(baseIri);
        foreach (var (prefix, target) in stated.OrderBy(pair => $"{pair.Prefix} {pair.Namespace}", StringComparer.Ordinal))
        {
            if (IsPrefix(prefix) && IriReference.IsValid(target))
            {
                prefixes.TryAdd(prefix, target);
            }
        }

        return prefixes;
    }

    private sealed record Entry(string Revision, IReadOnlyDictionary<string, string> Prefixes);
}
