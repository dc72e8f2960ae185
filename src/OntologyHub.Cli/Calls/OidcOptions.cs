using OntologyHub.Server.Accounts;

namespace OntologyHub.Cli.Calls;

internal static class OidcOptions
{
    public static Option<string> Authority { get; } =
        new("--oidc-authority") { Description = "The address of an OpenID Connect provider to log in with.", HelpName = "URL" };

    public static Option<string> ClientId { get; } =
        new("--oidc-client-id") { Description = "The hub's id at that provider.", HelpName = "ID" };

    public static Option<string> ClientSecret { get; } = new("--oidc-client-secret")
    {
        Description = "Its secret. Prefer ONTOHUB_OIDC_CLIENT_SECRET, as other users can see arguments.",
        HelpName = "SECRET",
    };

    public static OidcProvider? Of(ParseResult call) =>
        (call.GetValue(Authority), call.GetValue(ClientId), call.GetValue(ClientSecret)) switch
        {
            (null, null, null) => null,
            ({ } authority, { Length: > 0 } id, var secret) => new OidcProvider(Parse(authority), id, secret),
            _ => throw new UsageException("OpenID Connect needs both --oidc-authority and --oidc-client-id."),
        };

    private static Uri Parse(string authority) => Uri.TryCreate(authority, UriKind.Absolute, out var address)
        && address is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }
            ? address
            : throw new UsageException($"--oidc-authority is \"{authority}\". It must be an https address, or http on loopback.");
}
