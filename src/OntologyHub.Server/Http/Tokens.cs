using OntologyHub.Server.Accounts;

namespace OntologyHub.Server.Http;

internal static class Tokens
{
    private const string Scheme = "Bearer ";

    /// <summary>
    /// The account whose token the request carries, or whose login if an antiforgery token vouches for the request. Without
    /// either the request ends with 401.
    /// </summary>
    public static Account RequireAccount(this HttpContext context, Hub hub)
    {
        var header = context.Request.Headers.Authorization.ToString();
        if (!header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return context.Visit()?.VouchedAccount ?? throw new ProblemException(
                StatusCodes.Status401Unauthorized,
                "Writing needs \"Authorization: Bearer TOKEN\". The operator makes one with \"ontohub token create\".");
        }

        return hub.Store.Accounts.Authenticate(header[Scheme.Length..].Trim())
            ?? throw new ProblemException(StatusCodes.Status401Unauthorized, "The token is not known, or has been revoked.");
    }
}
