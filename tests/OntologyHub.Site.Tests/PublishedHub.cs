namespace OntologyHub.Site.Tests;

/// <summary>A hub with the whole of GRNTI and two editions of the UNESCO thesaurus, for tests that only read.</summary>
public sealed class PublishedHub : IAsyncDisposable
{
    private readonly Lazy<Task<TestHub>> _hub = new(StartAsync);

    internal Task<TestHub> GetAsync() => _hub.Value;

    public ValueTask DisposeAsync() =>
        _hub is { IsValueCreated: true, Value.IsCompletedSuccessfully: true } ? _hub.Value.Result.DisposeAsync() : default;

    private static async Task<TestHub> StartAsync()
    {
        var (grnti, newer) = (RealSchemes.Grnti, RealSchemes.Unesco);
        var older = TestData.Require("data/skos/unesco-thesaurus-older.ttl.gz");
        var hub = await TestHub.StartAsync(bundled: true, examples: true);
        await hub.ImportAsync("grnti", grnti, "&edition=2015");
        await hub.ImportAsync("unesco", older, "&edition=2016");
        await hub.ImportAsync("unesco", newer, "&edition=2019");
        return hub;
    }
}
