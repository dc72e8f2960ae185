using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Http;

/// <summary>Chooses the interface's language: by <c>?ui=</c>, which a cookie then remembers, or by Accept-Language.</summary>
internal static class InterfaceLanguage
{
    public const string Name = "ui";

    public static Words? Chosen(HttpRequest request) =>
        Words.Of(request.Query[Name].FirstOrDefault()) ?? Words.Of(request.Cookies[Name]);

    public static Words Wording(this HttpContext context) => Chosen(context.Request)
        ?? Negotiation.AcceptedLanguages(context.Request).Select(Words.Of).FirstOrDefault(words => words is not null)
        ?? Words.English;

    public static void Remember(HttpContext context)
    {
        if (Words.Of(context.Request.Query[Name].FirstOrDefault()) is { } words)
        {
            context.Response.Cookies.Append(
                Name, words.Language, new CookieOptions { MaxAge = TimeSpan.FromDays(365), SameSite = SameSiteMode.Lax });
        }
    }
}
