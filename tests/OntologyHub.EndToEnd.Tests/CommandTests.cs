using System.Text;
using Microsoft.Data.Sqlite;

namespace OntologyHub.EndToEnd.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Workspace _here = new();

    public void Dispose() => _here.Dispose();

    [Theory]
    [InlineData(2, "Commands:")]
    [InlineData(2, "frobnicate", "frobnicate")]
    [InlineData(2, "--help", "user")]
    [InlineData(2, "no option --grph", "import", "a.ttl", "--grph", "urn:g")]
    [InlineData(2, "absolute IRI", "import", "a.ttl", "--graph", "<urn:g>")]
    [InlineData(1, "missing.ttl: there is no such file", "import", "a.ttl", "missing.ttl")]
    [InlineData(2, "ends in a slash", "list", "--base-iri", "https://hub.example")]
    [InlineData(2, "xlsx", "export", "--format", "xlsx")]
    [InlineData(1, "no folder", "export", "--output", "nowhere/a.nq")]
    [InlineData(2, "--file", "query")]
    [InlineData(2, "--timeout", "query", "ASK {}", "--timeout", "soon")]
    [InlineData(2, "--memory-limit", "serve", "--memory-limit", "512")]
    [InlineData(2, "--allow-remote", "update", "CLEAR ALL", "--allow-remote", "x.example")]
    [InlineData(2, "needs both", "serve", "--oidc-client-id", "hub")]
    [InlineData(2, "must be an https address", "serve", "--oidc-client-id", "hub", "--oidc-authority", "ftp://127.0.0.1/")]
    [InlineData(2, "cannot name an account", "user", "add", "a b")]
    [InlineData(1, "no store", "token", "create", "nobody")]
    public async Task A_bad_call_says_why_and_creates_no_store(int exitCode, string mention, params string[] arguments)
    {
        _here.Write("a.ttl", "<a> <b> 1 .");
        (await _here.RunAsync(arguments)).Failed(exitCode, mention);
        Assert.False(Directory.Exists(_here.Store));
    }

    [Fact]
    public async Task A_dry_run_creates_no_store()
    {
        Assert.Equal(
            1, (await _here.RunAsync("update", "INSERT DATA { <a> <b> 1 }", "--dry-run", "--format", "json")).Number("added"));
        Assert.False(Directory.Exists(_here.Store));
    }

    [Fact]
    public async Task The_journal_keeps_the_message()
    {
        (await _here.RunAsync("update", "INSERT DATA { <a> <b> 1 }", "--empty", "--message", "Новая 'рубрика'")).Succeeded();
        await using var journal = new SqliteConnection($"Data Source={_here.Store}/journal.sqlite;Pooling=false");
        await journal.OpenAsync();
        await using var command = journal.CreateCommand();
        command.CommandText = "SELECT message FROM commits";
        Assert.Equal("Новая 'рубрика'", await command.ExecuteScalarAsync());
    }

    [Fact]
    public async Task Variables_stand_for_options_and_options_win()
    {
        _here.Variables["ONTOHUB_DATA"] = "my store";
        _here.Variables["ONTOHUB_BASE_IRI"] = "https://hub.example/";
        _here.Variables["ONTOHUB_FORMAT"] = "csv";
        var first = (await _here.RunAsync("query", "SELECT ?c { ?c a owl:Ontology }")).Succeeded();
        Assert.Contains("\r\nhttps://hub.example/ontology", first.Output, StringComparison.Ordinal);
        Assert.Contains("my store with the base IRI <https://hub.example/>", first.Error, StringComparison.Ordinal);
        Assert.True((await _here.RunAsync("query", "ASK {}", "--format", "json")).Json.GetProperty("boolean").GetBoolean());
        (await _here.RunAsync("query", "ASK {}", "--base-iri", "https://other.example/")).Failed(1, "https://hub.example/");
        (await _here.RunAsync("list")).Failed(2, "ONTOHUB_FORMAT");
    }

    [Fact]
    public async Task A_query_file_is_read_as_editors_save_it()
    {
        const string Query = "SELECT ?x {\r\n BIND('Ё' AS ?x) }";
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, new UnicodeEncoding(bigEndian: true, byteOrderMark: false)];
        foreach (var encoding in encodings)
        {
            Assert.Equal("?x\n\"Ё\"\n", (await _here.RunAsync("query", "--file", _here.Write("q.rq", Query, encoding))).Output);
        }

        _here.Write("q.rq", Query.Replace('Ё', 'é'), Encoding.Latin1);
        (await _here.RunAsync("query", "--file", "q.rq")).Failed(1, "q.rq, line 2, column 8: The text is not valid UTF-8");
        (await _here.RunAsync("query", "--file", _here.Write("q.rq", "ASK {\n ?s ?p }"))).Failed(1, "q.rq, line 2, column 8");
    }

    [Fact]
    public async Task An_update_loads_a_local_file_and_queries_obey_their_options()
    {
        _here.Write("a.ttl", $"<urn:s> <urn:p> {string.Join(',', Enumerable.Range(0, 1000))} .");
        var file = IriReference.FromFilePath(_here.PathOf("a.ttl"));
        Assert.Equal(
            1000,
            (await _here.RunAsync("update", $"LOAD <{file}> INTO GRAPH <urn:g>", "--empty", "--format", "json")).Number("added"));
        Assert.Equal(
            1000, RdfReader.Parse((await _here.PipeAsync("DESCRIBE <urn:s>", "query", "-")).Output, RdfSyntax.Turtle).Count);
        Assert.Equal("?o\n", (await _here.RunAsync("query", "SELECT ?o { ?s ?p ?o }", "--strict-dataset")).Output);
        Assert.Matches(
            "estimated +actual.*\n +1,000 +1,000 ", (await _here.RunAsync("query", "SELECT * { ?s ?p ?o }", "--explain")).Output);
        (await _here.RunAsync("query", "ASK { ?s ?p ?a, ?b, ?c, ?d FILTER(?a + ?b + ?c + ?d < 0) }", "--timeout", "0.2"))
            .Failed(1, "time");

        using var remote = new LoopbackServer(_ => LoopbackResponse.Ok("text/turtle", "<urn:s> <urn:p> 'far' ."));
        (await _here.RunAsync("update", $"LOAD <{remote.Address}a>")).Failed(1, "--allow-remote");
        var loaded = await _here.RunAsync(
            "update", $"LOAD <{remote.Address}a>", "--allow-remote", remote.Address, "--format", "json");
        Assert.Equal((1, 1), (loaded.Number("added"), remote.Requests.Count));
    }

    [Fact]
    public async Task An_account_is_limited_and_changed_and_its_password_comes_from_a_pipe()
    {
        string[] add = ["user", "add", "anna", "--scheme", "grnti", "--collection", "theses", "--password-stdin", "--empty"];
        (await _here.PipeAsync("short\n", add)).Failed(1, "8 characters");
        (await _here.PipeAsync("an invented password\n", add)).Succeeded();
        (await _here.RunAsync("user", "set", "anna", "--role", "reviewer", "--oidc-identity", "anna@example.org")).Succeeded();
        (await _here.RunAsync("user", "add", "boris", "--oidc-identity", "anna@example.org")).Failed(1, "anna has the identity");
        Assert.Matches("anna +reviewer .* scheme/grnti collection/theses", (await _here.RunAsync("user", "list")).Output);

        using var server = await ServerProcess.StartAsync(_here);
        Assert.Contains("--role admin", await server.Process.StandardError.ReadLineAsync(), StringComparison.Ordinal);
        var token = (await server.Client.GetStringAsync("login")).Split("name=\"antiforgery\" value=\"")[1].Split('"')[0];
        using var form = new FormUrlEncodedContent(
            [new("antiforgery", token), new("name", "anna"), new("password", "an invented password")]);
        using var answer = await server.Client.PostAsync("login?return=proposals", form);
        Assert.Contains("Reviewer: grnti, theses", await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Accounts_and_tokens_are_listed_and_removed()
    {
        var token = await _here.NewTokenAsync();
        (await _here.RunAsync("user", "add", "tester")).Failed(1, "already");
        (await _here.RunAsync("token", "create", "nobody")).Failed(1, "no account nobody");
        (await _here.RunAsync("user", "remove", "tester", "--dry-run")).Succeeded();
        var account = Assert.Single((await _here.RunAsync("user", "list", "--format", "json")).Json.EnumerateArray());
        Assert.Equal(("tester", "admin"), (account.GetProperty("name").GetString(), account.GetProperty("role").GetString()));

        var listed = (await _here.RunAsync("token", "list")).Succeeded().Output;
        Assert.Contains(token.Split('_')[0], listed, StringComparison.Ordinal);
        Assert.DoesNotContain(token.Split('_')[1], listed, StringComparison.Ordinal);
        (await _here.RunAsync("user", "remove", "tester")).Succeeded();
        Assert.Empty((await _here.RunAsync("token", "list", "--format", "json")).Json.EnumerateArray());
    }
}
