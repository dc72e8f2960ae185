using System.Text;
using Microsoft.AspNetCore.Routing;
using Microsoft.Data.Sqlite;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class AccessTests
{
    private const string Results =
        """{"head":{"vars":["o"]},"results":{"bindings":[{"o":{"type":"literal","value":"far"}}]}}""";

    [Theory]
    [InlineData(null)]
    [InlineData("Bearer ")]
    [InlineData("Bearer 0123456789ab_unknown")]
    [InlineData("Basic dGVzdGVyOg==")]
    public async Task No_route_writes_without_a_token(string? authorization)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<a> <b> 1 . GRAPH <store/g> { <a> <b> 1 }");
        var writes = hub.Server.Routes
            .SelectMany(route => route.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods
                .Where(method => method is not ("GET" or "HEAD"))
                .Select(method => (Method: method, Pattern: route.RoutePattern.RawText!)))
            .Where(route => route.Pattern is not ("/login" or "/logout"))
            .Select(route => route.Pattern switch
            {
                "/sparql" => (route.Method, "sparql", "application/sparql-update", "CLEAR ALL"),
                "/store" => (route.Method, "store?default", "text/turtle", "<a> <b> 2 ."),
                _ => (route.Method, route.Pattern[1..].Replace("{**path}", "g", StringComparison.Ordinal), "text/turtle", ""),
            })
            .Append(("POST", "sparql", Form, "update=CLEAR+ALL"))
            .Append(("POST", "sparql?update=CLEAR+ALL", Form, ""))
            .Append(("POST", "store", "text/turtle", "<a> <b> 2 ."))
            .ToList();
        Assert.True(writes.Count >= 10);
        foreach (var (method, path, type, body) in writes)
        {
            var answer = await hub.SendAsync(
                method, path, Encoding.UTF8.GetBytes(body), ("Content-Type", type), ("Authorization", authorization));
            answer.IsProblem(Unauthorized, "token");
            Assert.StartsWith("Bearer", answer.Headers["WWW-Authenticate"], StringComparison.Ordinal);
        }

        (await hub.GetAsync("sparql?update=CLEAR+ALL")).IsProblem(BadRequest, "POST");
        Assert.Equal(BadRequest, (await hub.QueryAsync("CLEAR ALL")).Status);
        Assert.Equal(1, hub.Version);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_token_ends_when_it_is_revoked_or_its_account_removed(bool revoke)
    {
        await using var hub = await StartAsync();
        var accounts = hub.Store.Accounts;
        await hub.InsertAsync("<a> <b> 1");
        Assert.True(revoke ? accounts.RevokeToken(Assert.Single(accounts.ListTokens()).Id) : accounts.Remove("tester"));
        accounts.TryAdd("tester", Store.Role.Admin);
        (await hub.UpdateAsync("CLEAR ALL")).IsProblem(Unauthorized, "revoked");
    }

    [Fact]
    public async Task The_journal_names_the_author_and_does_not_hold_the_token()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<a> <b> 1");
        await hub.WriteAsync("PUT", "store/g", "<a> <b> 1 .");
        await using var journal = new SqliteConnection(
            $"Data Source={Path.Combine(hub.Store.Folder, "journal.sqlite")};Pooling=false");
        await journal.OpenAsync();
        await using var command = journal.CreateCommand();
        command.CommandText = "SELECT group_concat(author) FROM commits";
        Assert.Equal("tester,tester", await command.ExecuteScalarAsync());
        command.CommandText = "SELECT id || account || hash FROM tokens";
        var stored = Assert.IsType<string>(await command.ExecuteScalarAsync());
        Assert.DoesNotContain(hub.Token.Split('_')[1], stored, StringComparison.Ordinal);
        Assert.Null(hub.Store.Accounts.Authenticate(stored[^64..]));
    }

    [Fact]
    public async Task Any_origin_may_read_answers_and_problems()
    {
        await using var hub = await StartAsync();
        var preflight = await hub.SendAsync("OPTIONS", "sparql", null, ("Origin", "http://x.example"));
        Assert.Equal(NoContent, preflight.Status);
        Assert.Contains("POST", preflight.Headers["Access-Control-Allow-Methods"], StringComparison.Ordinal);
        Answer[] answers =
            [preflight, await hub.QueryAsync("ASK {}"), await hub.QueryAsync("ASK"), await hub.GetAsync("id/none")];
        Assert.All(answers, answer => Assert.Equal("*", answer.Headers["Access-Control-Allow-Origin"]));
    }

    [Fact]
    public async Task Nothing_remote_is_reached_by_default()
    {
        using var remote = new LoopbackServer(Serve);
        await using var hub = await StartAsync();
        Assert.All(await ReachAsync(hub, remote.Address), answer => answer.IsProblem(Forbidden, "--allow-remote"));
        Assert.Empty(remote.Requests);
    }

    [Fact]
    public async Task An_allowed_prefix_is_reached_and_its_neighbour_is_not()
    {
        using var remote = new LoopbackServer(Serve);
        await using var hub = await StartAsync(new() { Remote = new RemoteAccess([remote.Address + "open/"]) });
        Assert.All(await ReachAsync(hub, remote.Address + "closed/"), answer => answer.IsProblem(Forbidden, "--allow-remote"));
        Assert.Empty(remote.Requests);

        var answers = await ReachAsync(hub, remote.Address + "open/");
        Assert.All(answers, answer => Assert.Equal(OK, answer.Status));
        Assert.Contains("far", answers[0].Text, StringComparison.Ordinal);
        Assert.True(await hub.AskAsync("<urn:x:s> <urn:x:p> 'loaded', 'in context'"));
    }

    [Fact]
    public async Task A_redirect_cannot_lead_out_of_the_allowed_prefix()
    {
        using var other = new LoopbackServer(Serve);
        using var allowed = new LoopbackServer(request => LoopbackResponse.Redirect(other.Address + request.Path[1..], 307));
        await using var hub = await StartAsync(new() { Remote = new RemoteAccess([allowed.Address]) });
        Assert.All(await ReachAsync(hub, allowed.Address), answer => answer.IsProblem(Forbidden, "redirects"));
        Assert.Equal((3, 0), (allowed.Requests.Count, other.Requests.Count));
    }

    [Fact]
    public async Task A_service_that_fails_is_a_bad_gateway()
    {
        using var remote = new LoopbackServer(_ => new LoopbackResponse(500));
        await using var hub = await StartAsync(new() { Remote = new RemoteAccess([remote.Address]) });
        Assert.All(await ReachAsync(hub, remote.Address), answer => answer.IsProblem(BadGateway, "500"));
    }

    [Fact]
    public async Task Local_files_are_never_loaded()
    {
        using var folder = new TemporaryFolder();
        await File.WriteAllTextAsync(folder.Combine("a.ttl"), "<a> <b> 1 .");
        await using var hub = await StartAsync();
        (await hub.UpdateAsync($"LOAD <{IriReference.FromFilePath(folder.Combine("a.ttl"))}>")).IsProblem(Forbidden, "refused");
    }

    private static LoopbackResponse Serve(LoopbackRequest request) => request.Path.Split('/')[^1] switch
    {
        "sparql" => LoopbackResponse.Ok("application/sparql-results+json", Results),
        "data" => LoopbackResponse.Ok("text/turtle", "<urn:x:s> <urn:x:p> 'loaded' ."),
        _ => LoopbackResponse.Ok("application/ld+json", """{"@context": {"p": "urn:x:p"}}"""),
    };

    /// <summary>Tries each of the three ways out: SERVICE, LOAD and a JSON-LD context.</summary>
    private static async Task<Answer[]> ReachAsync(TestHub hub, string folder) =>
    [
        await hub.QueryAsync($"SELECT * {{ SERVICE <{folder}sparql> {{ <urn:x:s> <urn:x:p> ?o }} }}"),
        await hub.UpdateAsync($"LOAD <{folder}data>"),
        await hub.WriteAsync(
            "POST",
            "store?default",
            $$"""{"@context": "{{folder}}context", "@id": "urn:x:s", "p": "in context"}""",
            "application/ld+json"),
    ];
}
