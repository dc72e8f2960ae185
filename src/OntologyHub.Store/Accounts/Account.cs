namespace OntologyHub.Store;

public enum Role
{
    Editor,
    Reviewer,
    Admin,
}

public sealed record Account(string Name, Role Role, DateTimeOffset Created);

/// <summary>What is kept of a token. The secret itself is not.</summary>
/// <param name="Id">Names the token in lists. It is also the start of the secret, so a holder can tell which is theirs.</param>
public sealed record TokenSummary(string Id, string Account, DateTimeOffset Created);
