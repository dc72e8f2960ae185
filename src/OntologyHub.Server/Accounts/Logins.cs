using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace OntologyHub.Server.Accounts;

/// <summary>
/// The middleware that gives each request its <see cref="Visit"/>. Its services are made at their first use, so a start and
/// a reader with no login pay nothing for them.
/// </summary>
internal sealed class Logins : IDisposable
{
    private readonly Task<Hub> _opening;
    private readonly Lazy<ServiceProvider> _services;

    public Logins(Task<Hub> opening, OidcProvider? provider)
    {
        (_opening, Provider) = (opening, provider);
        _services = new(() => LoginServices.Build(Hub, CookieName, provider));
    }

    public Hub Hub => _opening.Result;

    public OidcProvider? Provider { get; }

    public IServiceProvider Services => _services.Value;

    /// <summary>Cookies ignore ports, so two hubs on one host need two names.</summary>
    private string CookieName =>
        field ??= "ontohub-" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Hub.BaseIri)), 0, 4);

    public Task HandleAsync(HttpContext context, RequestDelegate next)
    {
        if (!_opening.IsCompletedSuccessfully)
        {
            return next(context);
        }

        var visit = new Visit(context, this);
        context.Features.Set(visit);
        var request = context.Request;
        return request.Headers.Cookie.Count > 0 && request.Cookies.ContainsKey(CookieName)
            && !request.Path.StartsWithSegments("/assets", StringComparison.Ordinal)
            ? RecogniseAsync(visit, context, next)
            : next(context);
    }

    public void Dispose()
    {
        if (_services.IsValueCreated)
        {
            _services.Value.Dispose();
        }
    }

    private static async Task RecogniseAsync(Visit visit, HttpContext context, RequestDelegate next)
    {
        await visit.RecogniseAsync();
        await next(context);
    }
}
