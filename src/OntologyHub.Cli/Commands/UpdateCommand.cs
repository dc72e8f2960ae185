namespace OntologyHub.Cli.Commands;

internal static class UpdateCommand
{
    public static Command Create() => new Command("update", "Run a SPARQL update. LOAD may read file: IRIs here.")
    {
        RequestText.Argument, RequestText.File, WriteOptions.DryRun, WriteOptions.Message, Report.Format, ReportOptions.Language,
        EngineOptions.StrictDataset, EngineOptions.AllowRemote, EngineOptions.Timeout, EngineOptions.MemoryLimit,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var options = EngineOptions.Of(call, allowLocalFiles: true);
        var request = RequestText.Of(call, "update");
        using var access = StoreAccess.Open(call, cancellation);
        var update = access.Hub.ParseUpdate(request.Text, request.Name);
        using var transaction = update.Execute(access.Store, options, cancellation);
        WriteOptions.Finish(call, access.Hub, transaction, "SPARQL Update");
    }
}
