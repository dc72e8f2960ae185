using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace OntologyHub.EndToEnd.Tests;

public sealed class ServeTests : IDisposable
{
    private readonly Workspace _here = new();

    public void Dispose() => _here.Dispose();

    [Fact]
    public async Task Acknowledged_writes_survive_a_kill_and_the_loss_of_the_index()
    {
        var token = await _here.NewTokenAsync();
        await _here.PipeAsync($"<urn:bulk> <urn:n> {string.Join(',', Enumerable.Range(0, 30_000))} .", "import", "-");
        var acknowledged = new ConcurrentBag<string>();
        using (var server = await ServerProcess.StartAsync(_here))
        {
            async Task WriteUntilKilledAsync()
            {
                while (true)
                {
                    var name = $"urn:x:{Guid.NewGuid()}";
                    Assert.Equal(
                        HttpStatusCode.OK, await server.UpdateAsync($"INSERT DATA {{ <{name}> <urn:a> 1; <urn:b> 1 }}", token));
                    acknowledged.Add(name);
                }
            }

            Task[] writers = [WriteUntilKilledAsync(), WriteUntilKilledAsync(), WriteUntilKilledAsync()];
            while (acknowledged.Count < 60 && !writers.Any(writer => writer.IsCompleted))
            {
                await Task.Delay(1);
            }

            server.Kill();
            await Assert.ThrowsAsync<HttpRequestException>(() => Task.WhenAll(writers));
            Assert.InRange(acknowledged.Count, 60, int.MaxValue);
        }

        foreach (var losesIndex in new[] { false, true })
        {
            if (losesIndex)
            {
                Assert.NotEmpty(Directory.GetFiles(Path.Combine(_here.Store, "index")));
                Directory.Delete(Path.Combine(_here.Store, "index"), recursive: true);
            }

            using var server = await ServerProcess.StartAsync(_here);
            var firstHalves = await server.SelectAsync("SELECT ?s { ?s <urn:a> 1 } ORDER BY ?s");
            Assert.Empty(acknowledged.Except(firstHalves));
            Assert.Equal(firstHalves, await server.SelectAsync("SELECT ?s { ?s <urn:b> 1 } ORDER BY ?s"));
            Assert.Equal(["30000"], await server.SelectAsync("SELECT (COUNT(*) AS ?n) { <urn:bulk> ?p ?o }"));
        }
    }

    [Fact]
    public async Task What_commands_do_beside_a_server_is_seen_at_once()
    {
        using var server = await ServerProcess.StartAsync(_here);
        (await _here.PipeAsync("<id/new> <urn:p> 'imported' .", "import", "-")).Succeeded();
        Assert.Equal([server.Address + "id/new"], await server.SelectAsync("SELECT ?s { ?s <urn:p> 'imported' }"));

        var token = await _here.NewTokenAsync();
        Assert.Equal(HttpStatusCode.OK, await server.UpdateAsync("INSERT DATA { <urn:s> <urn:p> 'posted' }", token));
        Assert.Equal("?s\n<urn:s>\n", (await _here.RunAsync("query", "SELECT ?s { ?s <urn:p> 'posted' }")).Output);
        (await _here.RunAsync("token", "revoke", token.Split('_')[0])).Succeeded();
        Assert.Equal(HttpStatusCode.Unauthorized, await server.UpdateAsync("CLEAR ALL", token));
    }

    [Fact]
    public async Task The_options_reach_the_server_and_the_settings_of_ASP_NET_do_not()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        _here.Variables["ASPNETCORE_URLS"] = $"http://{taken.LocalEndpoint}";
        _here.Variables["ASPNETCORE_PREFERHOSTINGURLS"] = "true";
        _here.Variables["ONTOHUB_STRICT_DATASET"] = "yes";
        _here.Write("appsettings.json", "not even JSON");
        using var server = await ServerProcess.StartAsync(_here, "--timeout", "1", "--memory-limit", "2M");
        Assert.Empty(await server.SelectAsync("SELECT ?s { ?s ?p ?o }"));

        const string Product = "GRAPH ?g { ?a ?b ?c . ?d ?e ?f . ?h ?i ?j . ?k ?l ?m }";
        (string Query, string Limit)[] heavy =
        [
            ($"ASK {{ {Product} FILTER(STRLEN(CONCAT(STR(?c), STR(?f), STR(?j), STR(?m))) < 0) }}", "time"),
            ($"SELECT * {{ {Product} }} ORDER BY ?m ?c", "memory"),
        ];
        foreach (var (query, limit) in heavy)
        {
            using var response = await server.Client.GetAsync("sparql?query=" + Uri.EscapeDataString(query));
            Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode);
            Assert.Contains(limit, await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_taken_port_is_a_clear_error_and_creates_no_store()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        (await _here.RunAsync("serve", "--urls", $"http://{taken.LocalEndpoint}"))
            .Failed(1, $"Cannot listen on http://{taken.LocalEndpoint}");
        Assert.False(Directory.Exists(_here.Store));
    }

    [Fact]
    public async Task A_signal_ends_the_server_quietly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var server = await ServerProcess.StartAsync(_here, "--empty");
        var id = server.Process.Id.ToString(CultureInfo.InvariantCulture);
        (await _here.ExecuteAsync(["sh", "-c", "kill -TERM \"$0\"", id])).Succeeded();
        await server.Process.WaitForExitAsync().WaitAsync(Workspace.Patience);
        var said = await server.Process.StandardError.ReadToEndAsync();
        Assert.Equal(0, server.Process.ExitCode);
        Assert.StartsWith("The store has no admin.", Assert.Single(said.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}
