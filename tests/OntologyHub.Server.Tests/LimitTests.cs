using System.Text;
using OntologyHub.Sparql;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class LimitTests
{
    /// <summary>Over a thousand triples, this has 10^12 solutions to try and can skip none.</summary>
    private const string Endless = "{ ?s ?p ?a, ?b, ?c, ?d FILTER(?a + ?b + ?c + ?d < 0) }";

    [Theory]
    [InlineData(0.2, "")]
    [InlineData(0.2, "&timeout=100000000000")]
    [InlineData(null, "&timeout=0.2")]
    public async Task The_shorter_time_limit_ends_a_query_and_the_server_goes_on(double? seconds, string asked)
    {
        await using var hub = await StartWithNumbersAsync(
            new() { Timeout = seconds is null ? null : TimeSpan.FromSeconds(seconds.Value) });
        (await hub.QueryAsync("SELECT * " + Endless, asked)).IsProblem(ServiceUnavailable, "time");
        Assert.Equal(OK, (await hub.GetAsync("store?default")).Status);
    }

    [Fact]
    public async Task The_memory_limit_ends_a_query_and_the_server_goes_on()
    {
        await using var hub = await StartWithNumbersAsync(new() { MemoryLimit = 4 << 20 });
        (await hub.QueryAsync("SELECT * { ?s ?p ?a, ?b, ?c } ORDER BY ?c ?b ?a")).IsProblem(ServiceUnavailable, "memory");
        Assert.True(await hub.AskAsync("<s> <p> 7"));
    }

    [Fact]
    public async Task An_update_whose_client_leaves_gives_up_its_turn_and_changes_nothing()
    {
        await using var hub = await StartWithNumbersAsync(new());
        using var leaving = new CancellationTokenSource();
        using var request = hub.Request("POST", "sparql");
        request.Headers.Add("Authorization", "Bearer " + hub.Token);
        request.Content = new StringContent(
            "INSERT DATA { <left> <p> 1 }; DELETE { ?s ?p ?a } WHERE " + Endless, Encoding.UTF8, "application/sparql-update");
        var sending = hub.Client.SendAsync(request, leaving.Token);
        while (CanWrite(hub))
        {
            Assert.False(sending.IsCompleted);
            await Task.Delay(10);
        }

        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => sending);

        // This waits for the writer's turn, which the endless update has until it is cancelled.
        await hub.InsertAsync("<after> <p> 1");
        Assert.False(await hub.AskAsync("<left> ?p ?o"));
    }

    [Fact]
    public async Task A_query_whose_client_leaves_is_cancelled()
    {
        using var remote = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        remote.Start();
        var service = $"http://{remote.LocalEndpoint}/";
        await using var hub = await StartAsync(
            new() { Remote = new RemoteAccess([service]) { Timeout = TimeSpan.FromHours(1) } });
        using var leaving = new CancellationTokenSource();
        using var request = hub.Request("GET", "sparql?query=" + Escape($"SELECT * {{ SERVICE <{service}> {{ ?s ?p ?o }} }}"));
        var sending = hub.Client.SendAsync(request, leaving.Token);
        using var call = await remote.AcceptSocketAsync();
        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => sending);

        // The service never answers, so only the query's cancellation can close this connection.
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await using var stream = new System.Net.Sockets.NetworkStream(call);
        await stream.CopyToAsync(Stream.Null, patience.Token);
        Assert.True(await hub.AskAsync(""));
    }

    [Fact]
    public async Task A_large_result_streams_whole()
    {
        await using var hub = await StartWithNumbersAsync(new());
        var answer = await hub.QueryAsync("SELECT ?a ?b { ?s ?p ?a, ?b }", "&format=csv");
        Assert.False(answer.Headers.ContainsKey("Content-Length"));
        Assert.Equal(1 + 1_000_000, answer.Bytes.AsSpan().Count((byte)'\n'));
    }

    [Fact]
    public async Task A_result_that_fails_after_it_began_never_looks_complete()
    {
        await using var hub = await StartWithNumbersAsync(new() { MemoryLimit = 32 << 20 });

        // DISTINCT streams, and its memory grows with each row, so the limit is passed long after the first rows went out.
        using var request = hub.Request(
            "GET", "sparql?format=csv&query=" + Escape("SELECT DISTINCT ?a ?b ?c { ?s ?p ?a, ?b, ?c }"));
        using var response = await hub.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal(OK, response.StatusCode);
        await Assert.ThrowsAsync<HttpRequestException>(() => response.Content.CopyToAsync(Stream.Null));
        Assert.True(await hub.AskAsync("<s> <p> 7"));
    }

    private static bool CanWrite(TestHub hub)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));
        try
        {
            hub.Store.BeginWrite(patience.Token).Dispose();
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static async Task<TestHub> StartWithNumbersAsync(SparqlOptions options)
    {
        var hub = await StartAsync(options);
        await hub.WriteAsync("PUT", "store?default", $"<s> <p> {string.Join(',', Enumerable.Range(0, 1000))} .");
        return hub;
    }
}
