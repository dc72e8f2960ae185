using Microsoft.AspNetCore.Identity;

namespace OntologyHub.Server.Accounts;

internal static class Passwords
{
    public const int Shortest = 8;

    private static readonly PasswordHasher<string> Hasher = new();
    private static readonly Lazy<string> Decoy = new(() => Hasher.HashPassword("", Guid.NewGuid().ToString()));

    public static string Hash(string name, string password) => password.Length >= Shortest
        ? Hasher.HashPassword(name, password)
        : throw new HubException($"A password needs {Shortest} characters or more. Nothing was changed.");

    /// <summary>An unknown name costs as much time as a known one, so the answer does not tell which names there are.</summary>
    public static bool Match(Account? account, string password) =>
        Hasher.VerifyHashedPassword(account?.Name ?? "", account?.PasswordHash ?? Decoy.Value, password)
            != PasswordVerificationResult.Failed
        && account?.PasswordHash is not null;
}
