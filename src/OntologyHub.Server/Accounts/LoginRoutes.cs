using System.Globalization;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Accounts;

/// <param name="Return">Checked by <see cref="ReturnAddress"/>.</param>
internal sealed record LoginScreen(string Return)
{
    public string? Name { get; init; }

    public string? Problem { get; init; }

    public KeptForm? Kept { get; init; }
}

internal static class LoginRoutes
{
    public static void Map(RouteTable routes)
    {
        Parameter back = new(ReturnAddress.Name, "The page to go to afterwards, as a path from the hub's root.");
        routes.Get("/login", ShowAsync, Page.Operation("The form to log in.", back));
        routes.Map(HttpMethods.Post, "/login", LogInAsync, PostedForm.Operation("Logs in with a name and a password.", back));
        routes.Map(HttpMethods.Post, "/logout", LogOutAsync, PostedForm.Operation("Logs out."));
        routes.Get(OidcLogin.Path, OidcLogin.HandleAsync, Page.Operation(
            "Leads to the OpenID Connect provider, and takes its answer.", back));
    }

    private static string ReturnOf(HttpContext context) =>
        ReturnAddress.Checked(Parameters.OfForm(context.Request).First(ReturnAddress.Name));

    private static Task ShowAsync(HttpContext context, Hub hub) =>
        Page.SendAsync<LoginPage>(context, new LoginScreen(ReturnOf(context)));

    private static async Task LogInAsync(HttpContext context, Hub hub)
    {
        var (visit, words, back) = (context.Visit()!, context.Wording(), ReturnOf(context));
        var (fields, isVouched) = await PostedForm.ReadAsync(context);
        var name = fields.First("name")?.Trim() ?? "";
        var kept = fields.Single(KeptForm.Name) is { } packed ? KeptForm.Unpack(back, packed) : null;
        if (!isVouched)
        {
            await RefuseAsync(StatusCodes.Status403Forbidden, words["The form had expired, or cookies are off. Try again."]);
        }
        else if (visit.Service<LoginLimiter>().Attempt(context, name) is { } wait)
        {
            context.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
            await RefuseAsync(StatusCodes.Status429TooManyRequests, words["Too many attempts. Try again in a few minutes."]);
        }
        else if (hub.Store.Accounts.Find(name) is var account && !Passwords.Match(account, fields.First("password") ?? ""))
        {
            await RefuseAsync(StatusCodes.Status403Forbidden, words["The name or the password is wrong."]);
        }
        else
        {
            await visit.LogInAsync(account!);
            if (kept is null)
            {
                context.SeeOther(back);
                return;
            }

            await Page.SendAsync<ResendPage>(context, kept);
        }

        Task RefuseAsync(int status, string problem)
        {
            context.Response.StatusCode = status;
            return Page.SendAsync<LoginPage>(context, new LoginScreen(back) { Name = name, Problem = problem, Kept = kept });
        }
    }

    private static async Task LogOutAsync(HttpContext context, Hub hub)
    {
        var (fields, isVouched) = await PostedForm.ReadAsync(context);
        if (!isVouched && context.Reader() is not null)
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            await Page.SendAsync<ResendPage>(context, new KeptForm("logout", fields));
            return;
        }

        await context.Visit()!.LogOutAsync();
        context.SeeOther("");
    }
}
