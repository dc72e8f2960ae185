using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Accounts;

internal sealed record PasswordScreen(string? Problem = null, bool IsChanged = false);

/// <summary>Changing one's own password.</summary>
internal static class PasswordRoutes
{
    public static void Map(RouteTable routes)
    {
        routes.Get(
            "/password",
            Visits.LoggedIn((context, _, _) => Page.SendAsync<PasswordPage>(context, new PasswordScreen())),
            Page.Operation("The form to change one's password."));
        routes.Map(HttpMethods.Post, "/password", PostedForm.To(ChangeAsync), PostedForm.Operation("Changes it."));
    }

    private static async Task ChangeAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        var (visit, words, password) = (context.Visit()!, context.Wording(), fields.First("new-password") ?? "");
        var problem = password.Length < Passwords.Shortest ? words["A password needs {0} characters or more.", Passwords.Shortest]
            : password != fields.First("repeated-password") ? words["The two new passwords differ."]
            : visit.Service<LoginLimiter>().Attempt(context, account.Name) is not null
                ? words["Too many attempts. Try again in a few minutes."]
            : !Passwords.Match(account, fields.First("password") ?? "") ? words["The present password is wrong."]
            : null;
        if (problem is null && hub.Store.Accounts.SetPasswordHash(account.Name, Passwords.Hash(account.Name, password))
            && hub.Store.Accounts.Find(account.Name) is { } changed)
        {
            // Every login has just ended, this one too.
            await visit.LogInAsync(changed);
        }

        context.Response.StatusCode = problem is null ? StatusCodes.Status200OK : StatusCodes.Status422UnprocessableEntity;
        await Page.SendAsync<PasswordPage>(context, new PasswordScreen(problem, IsChanged: problem is null));
    }
}
