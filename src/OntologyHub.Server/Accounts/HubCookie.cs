namespace OntologyHub.Server.Accounts;

/// <summary>A cookie that is Secure where the reader uses https. The server itself sees only its proxy's plain HTTP.</summary>
internal sealed class HubCookie(Hub hub) : CookieBuilder
{
    public override CookieOptions Build(HttpContext context, DateTimeOffset expiresFrom)
    {
        var cookie = base.Build(context, expiresFrom);
        (cookie.HttpOnly, cookie.SameSite) = (true, SameSiteMode.Lax);
        cookie.Secure = IsHttps(hub.BaseIri) || IsHttps(context.Request.Headers.Origin.ToString());
        return cookie;
    }

    private static bool IsHttps(string address) => address.StartsWith("https:", StringComparison.Ordinal);
}
