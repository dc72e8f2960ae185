using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Accounts;

internal static class RoleNames
{
    public static string Of(Words words, Role role) => role switch
    {
        Role.Editor => words["Editor"],
        Role.Reviewer => words["Reviewer"],
        _ => words["Admin"],
    };

    /// <summary>The role, and the ids of what it is limited to.</summary>
    public static string Describe(Words words, Account account) => account.Scopes.Count == 0
        ? Of(words, account.Role)
        : $"{Of(words, account.Role)}: {string.Join(", ", account.Scopes.Select(scope => scope.Split('/')[^1]))}";
}
