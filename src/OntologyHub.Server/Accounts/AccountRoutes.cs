using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Accounts;

/// <param name="Edited">Null when the form adds an account.</param>
/// <param name="Fields">What the form holds.</param>
internal sealed record AccountsScreen(IReadOnlyList<Account> Accounts, Account? Edited, Parameters Fields, string? Problem);

/// <summary>An admin's page of accounts. Tokens are made only by the command.</summary>
internal static class AccountRoutes
{
    private const string Path = "/accounts";

    private static readonly Parameter Name = new("name", "The account to change. With none, the form adds one.");

    /// <summary>A limited admin could otherwise lift its own limits.</summary>
    public static bool MayManage(Account account) => account is { Role: Role.Admin, Scopes: [] };

    public static void Map(RouteTable routes)
    {
        routes.Get(Path, Visits.LoggedIn(OpenAsync), Page.Operation("The accounts, for an admin.", Name));
        routes.Map(HttpMethods.Post, Path, PostedForm.To(SaveAsync), PostedForm.Operation("Adds, changes or removes one.", Name));
    }

    private static Account? EditedBy(HttpContext context, Hub hub, Account admin) =>
        !MayManage(admin)
            ? throw new ProblemException(StatusCodes.Status403Forbidden, "Only an admin with no limits may manage accounts.")
        : Parameters.OfForm(context.Request).First(Name.Name) is { } name
            ? hub.Store.Accounts.Find(name) ?? throw ProblemException.NotFound($"There is no account {name}.")
        : null;

    private static Task OpenAsync(HttpContext context, Hub hub, Account admin)
    {
        var (edited, fields) = (EditedBy(context, hub, admin), new Parameters());
        fields.Add("role", $"{edited?.Role}");
        fields.Add("identity", edited?.OidcIdentity ?? "");
        foreach (var kind in edited?.Scopes.Select(scope => scope.Split('/')).GroupBy(scope => scope[0], scope => scope[1]) ?? [])
        {
            fields.Add(kind.Key, string.Join(' ', kind));
        }

        return Page.SendAsync<AccountsPage>(
            context, new AccountsScreen(hub.Store.Accounts.List(), edited, fields, Problem: null));
    }

    private static Task SaveAsync(HttpContext context, Hub hub, Account admin, Parameters fields)
    {
        var (edited, words) = (EditedBy(context, hub, admin), context.Wording());
        string? problem;
        try
        {
            problem = edited?.Name == admin.Name
                ? words["You cannot change your own account here. Another admin or the operator can."]
                : Save(hub.Store.Accounts, edited, fields, words);
        }
        catch (VocabularyException error)
        {
            problem = words.Message(error.Message);
        }

        if (problem is null)
        {
            context.SeeOther(Path[1..]);
            return Task.CompletedTask;
        }

        context.Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
        return Page.SendAsync<AccountsPage>(context, new AccountsScreen(hub.Store.Accounts.List(), edited, fields, problem));
    }

    /// <summary>Returns what is wrong, if nothing was saved.</summary>
    private static string? Save(AccountBook accounts, Account? edited, Parameters fields, Words words)
    {
        string[] Ids(string kind) => fields.First(kind)?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) ?? [];

        if (edited is not null && fields.Has("remove"))
        {
            accounts.Remove(edited.Name);
            return null;
        }

        var name = edited?.Name ?? fields.First("account")?.Trim() ?? "";
        var (role, scopes) =
            (Choice.Parse<Role>("role", fields.First("role") ?? ""), Rights.Scopes(Ids("scheme"), Ids("collection")));
        var (password, identity) = (fields.First("password"), fields.First("identity")?.Trim());
        var problem =
            !AccountBook.IsValidName(name) ? words["A name has up to 64 letters, digits and . _ - @, and no sign first."]
            : password?.Length < Passwords.Shortest ? words["A password needs {0} characters or more.", Passwords.Shortest]
            : identity is not null && accounts.FindByOidcIdentity(identity) is { } holder && holder.Name != name
                ? words["The account {0} has this identity already.", holder.Name]
            : null;
        if (problem is not null)
        {
            return problem;
        }

        var hash = password is null ? null : Passwords.Hash(name, password);
        if (edited is null)
        {
            return accounts.TryAdd(name, role, hash, scopes, identity) ? null : words["There is already an account {0}.", name];
        }

        accounts.SetRights(name, role, scopes);
        if (hash is not null)
        {
            accounts.SetPasswordHash(name, hash);
        }

        if (identity != edited.OidcIdentity)
        {
            accounts.SetOidcIdentity(name, identity);
        }

        return null;
    }
}
