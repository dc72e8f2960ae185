using System.Runtime.Loader;
using OntologyHub.Server;

namespace OntologyHub.Cli.Commands;

internal static class ServeCommand
{
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(60);

    private static readonly Option<string[]> Urls = new("--urls")
    {
        Description = "Where to listen; by default http://localhost:8080. Port 0 is any free one; * is every interface.",
        HelpName = "URL",
    };

    public static Command Create() => new Command("serve", "Serve the store over HTTP until interrupted.")
    {
        Urls, EngineOptions.StrictDataset, EngineOptions.AllowRemote, EngineOptions.Timeout, EngineOptions.MemoryLimit,
        OidcOptions.Authority, OidcOptions.ClientId, OidcOptions.ClientSecret,
    }.RunsAsync(RunAsync);

    private static async Task RunAsync(ParseResult call, CancellationToken cancellation)
    {
        var urls = call.GetValue(Urls) is { Length: > 0 } given ? given : [HubOptions.DefaultAddress];
        var options = new ServerOptions(StoreAccess.OptionsOf(call))
        {
            Addresses = [.. urls.SelectMany(list => list.TrimEnd(';').Split(';')).Select(ParseAddress)],
            Sparql = EngineOptions.Of(call, defaultTimeout: DefaultTimeout),
            Provider = OidcOptions.Of(call),
        };
        CompileAhead(options.Hub.Folder);
        await using var server = await HubServer.StartAsync(options, cancellation);
        foreach (var address in server.Addresses)
        {
            Output.Notice($"Listening on {address}/");
        }

        if (!server.Hub.Store.Accounts.List().Any(account => account.Role == Role.Admin))
        {
            Output.Notice(
                "The store has no admin. To make one, who can then log in: "
                + $"ontohub user add NAME --role admin --data \"{server.Hub.Store.Folder}\"");
        }

        await server.RehearseAsync(cancellation);
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Has the runtime note what a start compiles, and at the next start compile that on another core.</summary>
    private static void CompileAhead(string store)
    {
        // Beside the index, which is a cache too. The runtime passes over a profile that it cannot read or write.
        AssemblyLoadContext.Default.SetProfileOptimizationRoot(Path.GetFullPath(Path.Combine(store, "index")));
        AssemblyLoadContext.Default.StartProfileOptimization("start.profile");
    }

    private static ListenAddress ParseAddress(string url) => ListenAddress.Parse(url) ?? throw new UsageException(
        $"--urls is \"{url}\". It must be http://, then localhost, an IP address or *, then a port: http://localhost:8080. " +
        "For https, a host name or a sub-path, put a proxy in front and give its address as --base-iri.");
}
