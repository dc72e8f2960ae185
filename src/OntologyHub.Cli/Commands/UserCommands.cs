using System.Text;
using Microsoft.AspNetCore.Identity;

namespace OntologyHub.Cli.Commands;

internal static class UserCommands
{
    private const int ShortestPassword = 8;

    private static readonly Option<string> RoleName = new Option<string>("--role")
    {
        Description = "The account's role. Each of them may write.",
        DefaultValueFactory = _ => "editor",
    }.AcceptOnlyFromAmong([.. Enum.GetValues<Role>().Select(NameOf)]);

    public static Argument<string> Name { get; } = new("NAME") { Description = "The account's name." };

    public static Command Create() => new("user", "Add, list and remove the accounts that may write over HTTP.")
    {
        new Command("add", "Add an account. On a terminal, it asks for a password.")
        {
            Name, RoleName, WriteOptions.DryRun, Report.Format,
        }.Runs(Add),
        new Command("list", "List the accounts.") { Report.Format }.Runs(List),
        new Command("remove", "Remove an account and its tokens.") { Name, WriteOptions.DryRun, Report.Format }.Runs(Remove),
    };

    public static bool Has(this AccountBook accounts, string name) => accounts.List().Any(account => account.Name == name);

    private static string NameOf(Role role) => role.ToString().ToLowerInvariant();

    private static void Add(ParseResult call, CancellationToken cancellation)
    {
        var name = call.GetRequiredValue(Name);
        var role = Enum.Parse<Role>(call.GetRequiredValue(RoleName), ignoreCase: true);
        if (!AccountBook.IsValidName(name))
        {
            throw new UsageException(
                $"\"{name}\" cannot name an account. Use up to 64 letters, digits and . _ - @, and no sign first.");
        }

        using var access = StoreAccess.Open(call, cancellation);
        var accounts = access.Store.Accounts;
        if (accounts.Has(name) || !(WriteOptions.IsDryRun(call) || accounts.TryAdd(name, role, AskForPasswordHash(name))))
        {
            throw new HubException($"There is already an account {name}.");
        }

        Report.Done(call, name, $"Added {name} as {NameOf(role)}.", $"Would add {name} as {NameOf(role)}.");
    }

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        var accounts = access.Store.Accounts.List()
            .Select(account => new { account.Name, Role = NameOf(account.Role), account.Created });
        var rows = accounts.Select(account => new[] { account.Name, account.Role, $"{account.Created:u}" });
        Report.Show(call, accounts, Report.Table(["name", "role", "created"], rows));
    }

    private static void Remove(ParseResult call, CancellationToken cancellation)
    {
        var name = call.GetRequiredValue(Name);
        using var access = StoreAccess.OpenExisting(call, cancellation);
        if (!(WriteOptions.IsDryRun(call) ? access.Store.Accounts.Has(name) : access.Store.Accounts.Remove(name)))
        {
            throw new HubException($"There is no account {name}. \"ontohub user list\" shows the accounts.");
        }

        Report.Done(call, name, $"Removed {name}, with any tokens.", $"Would remove {name}, with any tokens.");
    }

    private static string? AskForPasswordHash(string name)
    {
        var password = Console.IsInputRedirected || Console.IsErrorRedirected ? "" : Ask("Password (Enter for none): ");
        if (password.Length == 0)
        {
            return null;
        }

        if (password.Length < ShortestPassword)
        {
            throw new HubException($"A password needs {ShortestPassword} characters or more. The account was not added.");
        }

        return Ask("The same again: ") == password
            ? new PasswordHasher<string>().HashPassword(name, password)
            : throw new HubException("The two passwords differ. The account was not added.");
    }

    private static string Ask(string prompt)
    {
        Console.Error.Write(prompt);
        var typed = new StringBuilder();
        for (var key = Console.ReadKey(intercept: true); key.Key != ConsoleKey.Enter; key = Console.ReadKey(intercept: true))
        {
            if (key.Key == ConsoleKey.Backspace)
            {
                typed.Length = Math.Max(0, typed.Length - 1);
            }
            else if (!char.IsControl(key.KeyChar))
            {
                typed.Append(key.KeyChar);
            }
        }

        Console.Error.WriteLine();
        return typed.ToString();
    }
}
