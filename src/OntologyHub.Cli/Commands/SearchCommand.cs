namespace OntologyHub.Cli.Commands;

internal static class SearchCommand
{
    public static Command Create() => new("search");
}
