namespace OntologyHub.Cli.Commands;

internal static class TokenCommands
{
    private static readonly Argument<string> Id = new("ID")
    {
        Description = "The id that \"token list\" shows, or the token itself.",
    };

    public static Command Create() => new("token", "Create, list and revoke the tokens that writing over HTTP needs.")
    {
        new Command("create", "Print a new token for an account. It cannot be shown again.")
        {
            UserCommands.Name, WriteOptions.DryRun, Report.Format,
        }.Runs(CreateToken),
        new Command("list", "List the tokens by id.") { Report.Format }.Runs(List),
        new Command("revoke", "Revoke a token.") { Id, WriteOptions.DryRun, Report.Format }.Runs(Revoke),
    };

    private static string IdOf(string token) => token.Split('_')[0];

    private static void CreateToken(ParseResult call, CancellationToken cancellation)
    {
        var name = call.GetRequiredValue(UserCommands.Name);
        using var access = StoreAccess.OpenExisting(call, cancellation);
        HubException NoAccount() => new($"There is no account {name}. Add it first, with \"ontohub user add\".");
        if (WriteOptions.IsDryRun(call))
        {
            // Standard output stays empty, so that no script takes a sentence for a token.
            Output.Notice(access.Store.Accounts.Has(name) ? $"Would create a token for {name}." : throw NoAccount());
            return;
        }

        var token = access.Store.Accounts.CreateToken(name) ?? throw NoAccount();
        Report.Show(call, new { Id = IdOf(token), Account = name, Token = token }, [token]);
    }

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        var tokens = access.Store.Accounts.ListTokens();
        var rows = tokens.Select(token => new[] { token.Id, token.Account, $"{token.Created:u}" });
        Report.Show(call, tokens, Report.Table(["id", "account", "created"], rows));
    }

    private static void Revoke(ParseResult call, CancellationToken cancellation)
    {
        var id = IdOf(call.GetRequiredValue(Id));
        using var access = StoreAccess.OpenExisting(call, cancellation);
        var accounts = access.Store.Accounts;
        if (!(WriteOptions.IsDryRun(call) ? accounts.ListTokens().Any(token => token.Id == id) : accounts.RevokeToken(id)))
        {
            throw new HubException($"There is no token {id}. \"ontohub token list\" shows their ids.");
        }

        Report.Done(call, id, $"Revoked {id}.", $"Would revoke {id}.");
    }
}
