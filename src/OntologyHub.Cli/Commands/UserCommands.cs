namespace OntologyHub.Cli.Commands;

internal static class UserCommands
{
    private static readonly Option<string> RoleName = new Option<string>("--role")
    {
        Description = "An editor (the default) proposes, a reviewer also approves, an admin also changes guards and shapes.",
    }.AcceptOnlyFromAmong([.. Enum.GetValues<Role>().Select(NameOf)]);

    private static readonly Option<string[]> Schemes =
        new("--scheme") { Description = "Limit the account to this scheme. May be repeated.", HelpName = "ID" };

    private static readonly Option<string[]> Collections =
        new("--collection") { Description = "Limit the account to this collection. May be repeated.", HelpName = "ID" };

    private static readonly Option<bool> Unlimited = new("--unlimited") { Description = "Lift the account's limits." };

    private static readonly Option<bool> NewPassword = new("--new-password") { Description = "Ask for a new password." };

    private static readonly Option<bool> PasswordStdin =
        new("--password-stdin") { Description = "Take the first line of standard input as the password." };

    private static readonly Option<string> Identity = new("--oidc-identity")
    {
        Description = "The subject or the verified email address that the OpenID Connect provider gives. Empty for none.",
        HelpName = "ID",
    };

    public static Argument<string> Name { get; } = new("NAME") { Description = "The account's name." };

    public static Command Create() => new("user", "Add, change, list and remove the accounts that may write over HTTP.")
    {
        new Command("add", "Add an account. On a terminal, it asks for a password.")
        {
            Name, RoleName, Schemes, Collections, PasswordStdin, Identity, WriteOptions.DryRun, Report.Format,
        }.Runs(Add),
        new Command("set", "Change an account's role, limits or way to log in.")
        {
            Name, RoleName, Schemes, Collections, Unlimited, NewPassword, PasswordStdin, Identity,
            WriteOptions.DryRun, Report.Format,
        }.Runs(Set),
        new Command("list", "List the accounts.") { Report.Format }.Runs(List),
        new Command("remove", "Remove an account and its tokens.") { Name, WriteOptions.DryRun, Report.Format }.Runs(Remove),
    };

    public static bool Has(this AccountBook accounts, string name) => accounts.Find(name) is not null;

    private static string NameOf(Role role) => role.ToString().ToLowerInvariant();

    private static Role? RoleOf(ParseResult call) =>
        call.GetValue(RoleName) is { } name ? Enum.Parse<Role>(name, ignoreCase: true) : null;

    private static List<string> ScopesOf(ParseResult call) =>
        Rights.Scopes(call.GetValue(Schemes) ?? [], call.GetValue(Collections) ?? []);

    private static string Describe(string name, Role role, List<string> scopes) =>
        $"{name} as {NameOf(role)}{(scopes.Count > 0 ? " of " : "")}{string.Join(", ", scopes)}";

    private static string? IdentityOf(ParseResult call, AccountBook accounts, string name) =>
        call.GetValue(Identity) is not { Length: > 0 } identity ? null
        : accounts.FindByOidcIdentity(identity) is { } holder && holder.Name != name
            ? throw new HubException($"The account {holder.Name} has the identity {identity} already.")
            : identity;

    private static void Add(ParseResult call, CancellationToken cancellation)
    {
        var (name, role, scopes) = (call.GetRequiredValue(Name), RoleOf(call) ?? Role.Editor, ScopesOf(call));
        if (!AccountBook.IsValidName(name))
        {
            throw new UsageException(
                $"\"{name}\" cannot name an account. Use up to 64 letters, digits and . _ - @, and no sign first.");
        }

        using var access = StoreAccess.Open(call, cancellation);
        var accounts = access.Store.Accounts;
        var identity = IdentityOf(call, accounts, name);
        if (accounts.Has(name) || !(WriteOptions.IsDryRun(call) || accounts.TryAdd(name, role, Hash(), scopes, identity)))
        {
            throw new HubException($"There is already an account {name}.");
        }

        Report.Done(call, name, $"Added {Describe(name, role, scopes)}.", $"Would add {Describe(name, role, scopes)}.");

        string? Hash() => call.GetValue(PasswordStdin) ? PasswordPrompt.ReadHash(name)
            : PasswordPrompt.IsPossible ? PasswordPrompt.AskForHash(name)
            : null;
    }

    private static void Set(ParseResult call, CancellationToken cancellation)
    {
        var (name, scopes) = (call.GetRequiredValue(Name), ScopesOf(call));
        if (call.GetValue(Unlimited) && scopes.Count > 0)
        {
            throw new UsageException("Give either --unlimited, or --scheme and --collection.");
        }

        if (call.GetValue(NewPassword) && !PasswordPrompt.IsPossible)
        {
            throw new UsageException("--new-password needs a terminal. In a script, use --password-stdin.");
        }

        using var access = StoreAccess.OpenExisting(call, cancellation);
        var accounts = access.Store.Accounts;
        var account = accounts.Find(name) ?? throw NoAccount(name);
        var (role, identity) = (RoleOf(call) ?? account.Role, IdentityOf(call, accounts, name));
        scopes = scopes.Count > 0 || call.GetValue(Unlimited) ? scopes : [.. account.Scopes];
        if (!WriteOptions.IsDryRun(call))
        {
            if (call.GetValue(PasswordStdin) || call.GetValue(NewPassword))
            {
                var hash = call.GetValue(PasswordStdin) ? PasswordPrompt.ReadHash(name) : PasswordPrompt.AskForHash(name);
                accounts.SetPasswordHash(name, hash);
            }

            if (call.GetValue(Identity) is not null)
            {
                accounts.SetOidcIdentity(name, identity);
            }

            accounts.SetRights(name, role, scopes);
        }

        Report.Done(call, name, $"Saved {Describe(name, role, scopes)}.", $"Would save {Describe(name, role, scopes)}.");
    }

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        var accounts = access.Store.Accounts.List().Select(
            account => new { account.Name, Role = NameOf(account.Role), account.Scopes, account.OidcIdentity, account.Created });
        var rows = accounts.Select(
            account => new[] { account.Name, account.Role, $"{account.Created:u}", string.Join(' ', account.Scopes) });
        Report.Show(call, accounts, Report.Table(["name", "role", "created", "limited to"], rows));
    }

    private static void Remove(ParseResult call, CancellationToken cancellation)
    {
        var name = call.GetRequiredValue(Name);
        using var access = StoreAccess.OpenExisting(call, cancellation);
        if (!(WriteOptions.IsDryRun(call) ? access.Store.Accounts.Has(name) : access.Store.Accounts.Remove(name)))
        {
            throw NoAccount(name);
        }

        Report.Done(call, name, $"Removed {name}, with any tokens.", $"Would remove {name}, with any tokens.");
    }

    private static HubException NoAccount(string name) =>
        new($"There is no account {name}. \"ontohub user list\" shows the accounts.");
}
