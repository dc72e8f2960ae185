namespace OntologyHub.Store;

public enum Role
{
    Editor,
    Reviewer,
    Admin,
}

public sealed record Account(string Name, Role Role, DateTimeOffset Created)
{
    /// <summary>What it is limited to, each as <c>scheme/ID</c> or <c>collection/ID</c>. Empty if it is not limited.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    /// <summary>The subject or the verified email address by which an OpenID Connect provider knows its holder.</summary>
    public string? OidcIdentity { get; init; }

    internal string? PasswordHash { get; init; }

    /// <summary>Changes whenever a way to log in does.</summary>
    internal string LoginStamp { get; init; } = "";
}

/// <summary>What is kept of a token. The secret itself is not.</summary>
/// <param name="Id">Names the token in lists. It is also the start of the secret, so a holder can tell which is theirs.</param>
public sealed record TokenSummary(string Id, string Account, DateTimeOffset Created);
