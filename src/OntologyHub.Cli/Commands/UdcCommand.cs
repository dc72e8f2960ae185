namespace OntologyHub.Cli.Commands;

internal static class UdcCommand
{
    public static Command Create() => new("udc");
}
