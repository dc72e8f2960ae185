using System.Text;
using OntologyHub.Server.Accounts;

namespace OntologyHub.Cli.Terminal;

/// <summary>Takes a new password from a person or a pipe, never from an argument, which other users could see.</summary>
internal static class PasswordPrompt
{
    public static bool IsPossible => !Console.IsInputRedirected && !Console.IsErrorRedirected;

    /// <summary>Null if the person gives none.</summary>
    public static string? AskForHash(string name)
    {
        if (Ask("Password (Enter for none): ") is not { Length: > 0 } password)
        {
            return null;
        }

        var hash = Passwords.Hash(name, password);
        return Ask("The same again: ") == password
            ? hash
            : throw new HubException("The two passwords differ. Nothing was changed.");
    }

    public static string ReadHash(string name)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        return Passwords.Hash(name, input.ReadLine() ?? "");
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
