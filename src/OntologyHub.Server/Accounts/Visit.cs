using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.DependencyInjection;

namespace OntologyHub.Server.Accounts;

/// <summary>Who is logged in for one request, and whether the request really came from one of the hub's own pages.</summary>
internal sealed class Visit(HttpContext context, Logins logins)
{
    /// <summary>Where a page's script sends <see cref="FormToken"/>, to call the API as the reader.</summary>
    public const string TokenHeader = "X-Antiforgery-Token";

    /// <summary>Where a form sends it.</summary>
    public const string TokenField = "antiforgery";

    private const string StampClaim = "stamp";

    private IServiceScope? _scope;
    private bool _isVouched;
    private bool _isPrivate;

    public Hub Hub => logins.Hub;

    public OidcProvider? Provider => logins.Provider;

    /// <summary>The account as the store has it now. It says what to show, and is no authority for a write.</summary>
    public Account? Account { get; private set; }

    /// <summary>The account, once an antiforgery token has vouched for the request.</summary>
    public Account? VouchedAccount => _isVouched ? Account : null;

    public string FormToken
    {
        get
        {
            KeepPrivate();
            return Service<IAntiforgery>().GetAndStoreTokens(context).RequestToken!;
        }
    }

    public T Service<T>()
        where T : notnull => logins.Services.GetRequiredService<T>();

    public async Task RecogniseAsync()
    {
        var user = (await WithServicesAsync(() => context.AuthenticateAsync(LoginServices.Scheme))).Principal;
        if (user?.Identity?.Name is { } name && Hub.Store.Accounts.Find(name) is { } account
            && account.LoginStamp == user.FindFirstValue(StampClaim))
        {
            (Account, context.User) = (account, user);
            KeepPrivate();
            await VouchAsync(context.Request.Headers[TokenHeader].FirstOrDefault());
        }
    }

    /// <summary>Checks an antiforgery token. <see cref="PostedForm"/> does so for every form that has no file.</summary>
    public async Task<bool> VouchAsync(string? token)
    {
        // Antiforgery passes any GET, and reads the body itself unless it finds the header.
        if (string.IsNullOrEmpty(token) || HttpMethods.IsGet(context.Request.Method)
            || HttpMethods.IsHead(context.Request.Method))
        {
            return false;
        }

        context.Request.Headers[TokenHeader] = token;
        return _isVouched = await Service<IAntiforgery>().IsRequestValidAsync(context);
    }

    /// <summary>Only for an address at the hub's root, whose folder becomes the cookie's path.</summary>
    public Task LogInAsync(Account account)
    {
        Claim[] claims = [new(ClaimTypes.Name, account.Name), new(StampClaim, account.LoginStamp)];
        (Account, context.User) = (account, new ClaimsPrincipal(new ClaimsIdentity(claims, LoginServices.Scheme)));
        return WithServicesAsync(() => context.SignInAsync(LoginServices.Scheme, context.User));
    }

    public Task LogOutAsync() => WithServicesAsync(() => context.SignOutAsync(LoginServices.Scheme));

    public Task WithServicesAsync(Func<Task> work) => WithServicesAsync(async () =>
    {
        await work();
        return true;
    });

    /// <summary>Authentication finds its handlers among the request's services.</summary>
    public async Task<T> WithServicesAsync<T>(Func<Task<T>> work)
    {
        if (_scope is null)
        {
            context.Response.RegisterForDispose(_scope = logins.Services.CreateScope());
        }

        var usual = context.RequestServices;
        context.RequestServices = _scope.ServiceProvider;
        try
        {
            return await work();
        }
        finally
        {
            context.RequestServices = usual;
        }
    }

    /// <summary>Not no-store, under which a browser forgets what was typed when the reader goes back.</summary>
    private void KeepPrivate()
    {
        if (!_isPrivate)
        {
            _isPrivate = true;
            context.Response.OnStarting(() =>
            {
                context.Response.Headers.CacheControl = "private, no-cache";
                return Task.CompletedTask;
            });
        }
    }
}
