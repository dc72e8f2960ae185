using System.Xml.Linq;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.Extensions.DependencyInjection;

namespace OntologyHub.Server.Accounts;

/// <summary>Sets up ASP.NET Core's cookie authentication, antiforgery and data protection for one hub.</summary>
internal static class LoginServices
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    public static ServiceProvider Build(Hub hub, string cookieName, OidcProvider? provider)
    {
        var services = new ServiceCollection().AddLogging().AddSingleton<LoginLimiter>();
        services.AddDataProtection()
            .SetApplicationName("OntologyHub")
            .AddKeyManagementOptions(keys => keys.XmlRepository = new StoredKeys(hub.Store.Accounts));
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie = new HubCookie(hub) { Name = cookieName + "-form", Path = "/" };
            antiforgery.HeaderName = Visit.TokenHeader;
            antiforgery.SuppressXFrameOptionsHeader = true;
        });
        var authentication = services.AddAuthentication().AddCookie(Scheme, login =>
        {
            login.Cookie = new HubCookie(hub) { Name = cookieName };
            login.ExpireTimeSpan = TimeSpan.FromDays(7);

            // Only an address at the hub's root can set this cookie.
            login.SlidingExpiration = false;
            login.LoginPath = login.LogoutPath = PathString.Empty;
            login.Events.OnSigningIn = signing => LeavePathToBrowser(signing.CookieOptions);
            login.Events.OnSigningOut = signing => LeavePathToBrowser(signing.CookieOptions);
        });
        if (provider is not null)
        {
            OidcLogin.Add(authentication, hub, provider);
        }

        return services.BuildServiceProvider();
    }

    /// <summary>A cookie with no path gets the folder of /login as the browser sees it, which is right under any proxy.</summary>
    private static Task LeavePathToBrowser(CookieOptions cookie)
    {
        cookie.Path = null;
        return Task.CompletedTask;
    }

    private sealed class StoredKeys(AccountBook accounts) : IXmlRepository
    {
        public IReadOnlyCollection<XElement> GetAllElements() => accounts.ProtectionKeys().ConvertAll(XElement.Parse);

        public void StoreElement(XElement element, string friendlyName) =>
            accounts.AddProtectionKey(friendlyName, element.ToString(SaveOptions.DisableFormatting));
    }
}
