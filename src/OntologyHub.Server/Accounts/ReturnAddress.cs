namespace OntologyHub.Server.Accounts;

/// <summary>Where to go after a login: a path from the hub's root, with its query.</summary>
internal static class ReturnAddress
{
    public const string Name = "return";

    /// <summary>Anything that could lead out of the hub becomes the home page.</summary>
    public static string Checked(string? address) => address is null or ['/', ..]
        || address.Any(character => character is <= ' ' or '\u007F')
        || Uri.UnescapeDataString(address.Split('?', '#')[0]).Split('/', '\\').Contains("..")
        || address.Split('?')[0].Contains('\\', StringComparison.Ordinal)
        ? ""
        : address;
}
