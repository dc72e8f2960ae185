using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.DependencyInjection;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Accounts;

/// <param name="Authority">The provider's address, under which it has .well-known/openid-configuration.</param>
/// <param name="ClientSecret">Null for a public client.</param>
internal sealed record OidcProvider(Uri Authority, string ClientId, string? ClientSecret);

/// <summary>Logs in through an OpenID Connect provider. It says who someone is; their account says what they may do.</summary>
internal static class OidcLogin
{
    public const string Path = "/signin-oidc";

    private const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    public static void Add(AuthenticationBuilder authentication, Hub hub, OidcProvider provider) =>
        authentication.AddOpenIdConnect(Scheme, oidc =>
        {
            (oidc.Authority, oidc.ClientId) = (provider.Authority.OriginalString, provider.ClientId);
            (oidc.ClientSecret, oidc.RequireHttpsMetadata) = (provider.ClientSecret, !provider.Authority.IsLoopback);
            (oidc.SignInScheme, oidc.CallbackPath, oidc.MapInboundClaims) = (LoginServices.Scheme, Path, false);

            // The code comes back in a GET, with which a browser sends SameSite=Lax cookies.
            (oidc.ResponseType, oidc.ResponseMode) = ("code", "query");
            oidc.NonceCookie = new HubCookie(hub) { Name = "ontohub-nonce.", Path = "/", MaxAge = Patience };
            oidc.CorrelationCookie = new HubCookie(hub) { Name = "ontohub-state.", Path = "/", MaxAge = Patience };
            oidc.Scope.Add("email");
            oidc.GetClaimsFromUserInfoEndpoint = true;
            oidc.ClaimActions.MapUniqueJsonKey("email_verified", "email_verified");
            oidc.Events.OnRedirectToIdentityProvider = redirect =>
            {
                redirect.ProtocolMessage.RedirectUri = Addresses.ToAscii(redirect.HttpContext.PublicRoot(hub)) + Path[1..];
                return Task.CompletedTask;
            };
            oidc.Events.OnTicketReceived = ticket =>
            {
                ticket.HandleResponse();
                return AdmitAsync(ticket.HttpContext, hub, ticket.Principal!, ReturnAddress.Checked(ticket.ReturnUri?[1..]));
            };
            oidc.Events.OnRemoteFailure = failure =>
            {
                failure.HandleResponse();
                var words = failure.HttpContext.Wording();
                var problem =
                    words["The provider did not confirm who you are. Try again. It said: {0}", failure.Failure?.Message];
                return RefuseAsync(failure.HttpContext, StatusCodes.Status403Forbidden, problem, back: "");
            };
        });

    /// <summary>Sends the reader to the provider, or takes its answer.</summary>
    public static Task HandleAsync(HttpContext context, Hub hub)
    {
        var (visit, parameters) = (context.Visit()!, Parameters.OfForm(context.Request));
        if (visit.Provider is null)
        {
            throw ProblemException.NotFound("This hub has no OpenID Connect provider. Log in with a password.");
        }

        return visit.WithServicesAsync(() => parameters.Has("state")
            ? AnswerAsync(context)
            : AskAsync(context, ReturnAddress.Checked(parameters.First(ReturnAddress.Name))));
    }

    private static async Task AskAsync(HttpContext context, string back)
    {
        try
        {
            await context.ChallengeAsync(Scheme, new AuthenticationProperties { RedirectUri = "/" + back });
        }
        catch (Exception error) when (error is InvalidOperationException or HttpRequestException or IOException)
        {
            var problem =
                context.Wording()["The provider cannot be reached. Try later. The cause: {0}", error.GetBaseException().Message];
            await RefuseAsync(context, StatusCodes.Status502BadGateway, problem, back);
        }
    }

    private static async Task AnswerAsync(HttpContext context)
    {
        var handler =
            await context.RequestServices.GetRequiredService<IAuthenticationHandlerProvider>().GetHandlerAsync(context, Scheme);
        await ((IAuthenticationRequestHandler)handler!).HandleRequestAsync();
    }

    /// <summary>An address that the provider has not verified could be anyone's.</summary>
    private static async Task AdmitAsync(HttpContext context, Hub hub, ClaimsPrincipal person, string back)
    {
        var isVerified = bool.TryParse(person.FindFirstValue("email_verified"), out var verified) && verified;
        List<string> identities =
            [.. new[] { person.FindFirstValue("sub"), isVerified ? person.FindFirstValue("email") : null }.OfType<string>()];
        if (identities.Select(hub.Store.Accounts.FindByOidcIdentity).OfType<Account>().FirstOrDefault() is not { } account)
        {
            var problem =
                context.Wording()["You have no account here. Ask the admin for one with the identity {0}.", identities[^1]];
            await RefuseAsync(context, StatusCodes.Status403Forbidden, problem, back);
            return;
        }

        await context.Visit()!.LogInAsync(account);
        context.SeeOther(back);
    }

    private static Task RefuseAsync(HttpContext context, int status, string problem, string back)
    {
        context.Response.StatusCode = status;
        return Page.SendAsync<LoginPage>(context, new LoginScreen(back) { Problem = problem });
    }
}
