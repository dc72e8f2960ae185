namespace OntologyHub.Rdf;

/// <summary>A place that requests may go to. It is compared with the parsed address, which is what is really sent.</summary>
internal sealed class AllowedPrefix
{
    private readonly Uri _prefix;

    public AllowedPrefix(string prefix)
    {
        if (ParseHttp(prefix) is not { UserInfo: "", Query: "", Fragment: "" } parsed)
        {
            throw new ArgumentException(
                $"\"{prefix}\" cannot be an allowed prefix. Give an http or https URL with no user name, query or fragment, " +
                "such as https://example.org/data/.",
                nameof(prefix));
        }

        _prefix = parsed;
    }

    public static Uri? ParseHttp(string iri)
    {
        try
        {
            return Uri.TryCreate(iri, UriKind.Absolute, out var address)
                && address is { Scheme: "http" or "https", IdnHost.Length: > 0 } ? address : null;
        }
        catch (UriFormatException)
        {
            // A host name is checked against the rules for international names only when it is asked for.
            return null;
        }
    }

    public bool Admits(Uri address) =>
        address.Scheme == _prefix.Scheme
        && string.Equals(address.IdnHost, _prefix.IdnHost, StringComparison.OrdinalIgnoreCase)
        && address.Port == _prefix.Port
        && address.UserInfo.Length == 0
        && AdmitsPath(address.AbsolutePath);

    /// <summary>Servers differ in what they decode before they resolve a path, so any reading that climbs counts.</summary>
    private static bool MayClimb(string path)
    {
        const int MostDecodings = 4;
        for (var round = 0; round < MostDecodings; round++)
        {
            var decoded = Uri.UnescapeDataString(path);
            if (decoded == path)
            {
                return path.Split('/', '\\').Any(segment => segment.Split(';', '\0', '?', '#')[0].Trim() == "..");
            }

            path = decoded;
        }

        return true;
    }

    private bool AdmitsPath(string path)
    {
        var allowed = _prefix.AbsolutePath;
        if (allowed == "/" || path == allowed)
        {
            return true;
        }

        var folder = allowed.EndsWith('/') ? allowed : allowed + "/";
        return path.StartsWith(folder, StringComparison.Ordinal) && !MayClimb(path);
    }
}
