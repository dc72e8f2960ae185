using System.Text;
using System.Text.Json;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class SchemeRouteTests
{
    private const string Own = "api/schemes/own";
    private const string Table = "Код;Название\n1;Физика\n1.1;Оптика\n1.2;Акустика\n3/4;Науки\n2;Химия\n";

    [Fact]
    public async Task An_import_says_what_it_understood_and_publishes_the_scheme()
    {
        await using var hub = await StartAsync();

        var report = await ImportAsync(hub, Table, "?filename=a.csv&title=" + Escape("Своя схема"));

        Assert.Equal(5, report.GetProperty("concepts").GetInt32());
        Assert.Contains("a.csv: Read as a table in UTF-8.", Strings(report.GetProperty("understood")));
        var scheme = Assert.Single((await hub.GetAsync("api/schemes")).Json.GetProperty("schemes").EnumerateArray());
        Assert.Equal(("own", "Своя схема"), (Text(scheme, "id"), Text(scheme, "title")));
        Assert.Equal(["1.1", "1.2"], await CodesAsync(hub, "?parent=1"));
        Assert.Equal(["1.2"], await CodesAsync(hub, "?parent=1&offset=1&limit=1"));
        Assert.Equal("Науки", await NameAsync(hub, "3~2F4"));
        Assert.Contains("Оптика", (await hub.DereferenceAsync("id/own/1.1", Browser)).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_misspelt_dry_run_writes_nothing()
    {
        await using var hub = await StartAsync();
        var version = hub.Version;

        (await hub.WriteAsync("POST", Own + "/import?dryRun=true", Table, "text/csv")).IsProblem(BadRequest, "dry-run");

        Assert.Equal(version, hub.Version);
    }

    [Fact]
    public async Task The_files_of_a_form_make_one_scheme()
    {
        await using var hub = await StartAsync();
        using var russian = new ByteArrayContent(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Table));
        using var english = new StringContent("1;Physics\n2;Chemistry");
        using var form = new MultipartFormDataContent { { russian, "file", "ru.csv" }, { english, "file", "en.csv" } };
        var body = await form.ReadAsByteArrayAsync(TestContext.Current.CancellationToken);

        Assert.Equal(OK, (await hub.WriteAsync("POST", Own + "/import", body, $"{form.Headers.ContentType}")).Status);

        Assert.Equal(("Физика", "Physics"), (await NameAsync(hub, "1"), await NameAsync(hub, "1?lang=en")));
    }

    [Theory]
    [InlineData("POST", Own + "/import")]
    [InlineData("POST", Own + "/editions")]
    [InlineData("POST", Own + "/concepts")]
    [InlineData("PATCH", Own + "/concepts/1")]
    [InlineData("POST", Own + "/concepts/1/move")]
    [InlineData("POST", Own + "/concepts/1/merge")]
    [InlineData("POST", Own + "/concepts/1/exclude")]
    [InlineData("POST", Own + "/concepts/1/restore")]
    [InlineData("POST", "api/commits/1/revert")]
    [InlineData("DELETE", Own)]
    public async Task No_write_goes_without_a_token(string method, string path)
    {
        await using var hub = await WithSchemeAsync();

        var answer = await hub.SendAsync(method, path, "{}"u8.ToArray(), ("Content-Type", "application/json"));

        Assert.Equal((Unauthorized, 1), (answer.Status, hub.Version));
    }

    [Fact]
    public async Task Each_act_of_upkeep_is_a_commit_in_the_concepts_history()
    {
        await using var hub = await WithSchemeAsync();

        var added = await EditAsync(hub, "POST", "", """{"notation": "1.3", "texts": {"prefLabel": {"ru": "Механика"}}}""");
        await EditAsync(hub, "PATCH", "/1.3?message=translated", """{"texts": {"prefLabel": {"en": "Mechanics"}}}""");
        await EditAsync(hub, "POST", "/1.3/move", """{"broader": "2"}""");
        await EditAsync(hub, "POST", "/1.3/exclude", """{"replacedBy": ["1.1"], "reason": "Повтор"}""");
        var excluded = (await hub.GetAsync(Own + "/concepts/1.3")).Json;
        await EditAsync(hub, "POST", "/1.3/restore", "");
        await EditAsync(hub, "POST", "/1.3/merge", """{"into": "1.2"}""");

        Assert.Equal(Created, added.Status);
        Assert.Equal("1.1", Text(excluded.GetProperty("replacedBy")[0], "notation"));
        Assert.Equal("Повтор", Text(excluded, "exclusionReason"));
        Assert.Equal("Mechanics", await NameAsync(hub, "1.2?lang=en"));
        var commits = (await hub.GetAsync(Own + "/concepts/1.3/history")).Json.GetProperty("commits").EnumerateArray().ToList();
        Assert.Equal(
            ["excluded", "restored", "excluded", "moved", "changed", "added"],
            commits.Select(commit => Text(commit.GetProperty("changes")[0], "kind")));
        Assert.Equal(("tester", "translated"), (Text(commits[4], "author"), Text(commits[4], "message")));
    }

    [Theory]
    [InlineData("PATCH", "/9", """{"related": "2"}""", 404, "no concept \"9\"")]
    [InlineData("PATCH", "/1", """{"text": {}}""", 400, "the member \"text\"")]
    [InlineData("PATCH", "/1", """{"texts": {"prefLabel": {"русский язык": "Ф"}}}""", 400, "no language tag")]
    [InlineData("PATCH", "/1", """{"texts":""", 400, "not well-formed")]
    [InlineData("POST", "/1/move", """{"notation": 3}""", 400, "Put a code in quotes")]
    [InlineData("POST", "/1/move", """{"broader": "1.1"}""", 400, "its own branch")]
    [InlineData("POST", "/1/exclude", """{"reason": "x"}""", 409, "in use below it")]
    [InlineData("POST", "", """{"notation": "2", "texts": {"prefLabel": {"ru": "Ещё"}}}""", 409, "2 Химия already")]
    public async Task A_bad_edit_is_refused_with_its_cause(string method, string path, string body, int status, string mention)
    {
        await using var hub = await WithSchemeAsync();

        var answer = await hub.WriteAsync(method, $"{Own}/concepts{path}", body, "application/json");

        answer.IsProblem((HttpStatusCode)status, mention);
        Assert.Equal(1, hub.Version);
    }

    [Fact]
    public async Task A_dry_run_shows_the_diff_and_a_large_loss_needs_force()
    {
        await using var hub = await WithSchemeAsync();

        var trial = await ImportAsync(hub, Table + "5;Биология", "?dry-run=true");
        (await hub.WriteAsync("POST", Own + "/import", "1;Физика", "text/csv")).IsProblem(Conflict, "over a tenth");

        Assert.Equal("5 Биология", Text(trial.GetProperty("diff").GetProperty("changes")[0], "caption"));
        Assert.Equal(1, hub.Version);
        Assert.Equal(4, (await ImportAsync(hub, "1;Физика", "?force=true")).GetProperty("excluded").GetInt32());
    }

    [Fact]
    public async Task A_past_edition_is_browsed_queried_and_dumped()
    {
        await using var hub = await WithSchemeAsync();
        await ImportAsync(hub, Table.Replace("Оптика", "Фотоника", StringComparison.Ordinal), "?edition=new");
        var query = Escape("SELECT ?name { <id/own/1.1> skos:prefLabel ?name }");
        string[] paths =
        [
            $"sparql?query={query}", $"sparql?query={query}&format=html", "page/id/own/1.1?", "data/id/own/1.1?format=ttl",
            "dumps/all.nq?", Own + "/export?format=csv", Own + "/export?format=skos", Own + "/concepts/1.1?",
        ];

        foreach (var path in paths)
        {
            var (now, then) = ((await hub.GetAsync(path)).Text, (await hub.GetAsync(path + "&edition=own/old")).Text);
            Assert.True(Has(now, "Фотоника") && !Has(now, "Оптика"), $"{path}: {now}");
            Assert.True(Has(then, "Оптика") && !Has(then, "Фотоника"), $"{path}: {then}");
            (await hub.GetAsync(path + "&edition=own/none", "application/json, */*")).IsProblem(NotFound, "It has old, new");
        }

        var changes = (await hub.GetAsync(Own + "/diff?from=old&to=new")).Json.GetProperty("changes");
        Assert.Equal(["Оптика"], Strings(Assert.Single(changes.EnumerateArray()).GetProperty("before")));

        static bool Has(string text, string word) => WebUtility.HtmlDecode(text).Contains(word, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_past_edition_cannot_be_updated()
    {
        await using var hub = await WithSchemeAsync();

        var answer = await hub.WriteAsync("POST", "sparql?edition=own/old", "CLEAR ALL", "application/sparql-update");

        answer.IsProblem(BadRequest, "cannot be changed");
        Assert.Equal(1, hub.Version);
    }

    [Fact]
    public async Task A_dropped_scheme_comes_back_with_a_revert()
    {
        await using var hub = await WithSchemeAsync();

        Assert.Equal(OK, (await hub.WriteAsync("DELETE", Own)).Status);
        (await hub.GetAsync(Own)).IsProblem(NotFound, "no scheme");
        Assert.Equal(OK, (await hub.WriteAsync("POST", "api/commits/2/revert")).Status);

        Assert.Equal("Оптика", await NameAsync(hub, "1.1"));
        Assert.Equal("old", Text((await hub.GetAsync(Own + "/editions")).Json.GetProperty("editions")[0], "name"));
        Assert.Equal(3, (await hub.GetAsync("api/commits")).Json.GetProperty("commits").GetArrayLength());
    }

    [Theory]
    [InlineData("zthes", "application/xml", "<termName>Оптика</termName>")]
    [InlineData("marcxml", "application/marcxml+xml", "\"j\">Оптика<")]
    [InlineData("mods", "application/mods+xml", "<title>Оптика</title>")]
    [InlineData("jskos", "application/x-ndjson", "{\"ru\":\"Оптика\"}")]
    [InlineData("gost&index=hierarchical", "text/plain", "Оптика")]
    [InlineData("gost-html", "text/html", "class=\"descriptor\"")]
    [InlineData("nt", "application/n-triples", "\"Оптика\"@ru")]
    public async Task An_export_has_its_formats_media_type(string format, string type, string part)
    {
        await using var hub = await WithSchemeAsync();

        var answer = await hub.GetAsync($"{Own}/export?format={format}");

        Assert.Equal(type, answer.MediaType);
        Assert.Contains(part, answer.Text, StringComparison.Ordinal);
    }

    private static string? Text(JsonElement item, string name) => item.GetProperty(name).GetString();

    private static IEnumerable<string?> Strings(JsonElement list) => list.EnumerateArray().Select(item => item.GetString());

    private static async Task<TestHub> WithSchemeAsync()
    {
        var hub = await StartAsync();
        await ImportAsync(hub, Table, "?edition=old");
        return hub;
    }

    private static async Task<JsonElement> ImportAsync(TestHub hub, string table, string options)
    {
        var answer = await hub.WriteAsync("POST", $"{Own}/import{options}", table, "text/csv");
        Assert.True(answer.Status == OK, answer.Text);
        return answer.Json;
    }

    private static async Task<Answer> EditAsync(TestHub hub, string method, string path, string body)
    {
        var answer = await hub.WriteAsync(method, $"{Own}/concepts{path}", body, "application/json");
        Assert.True(answer.Status is OK or Created, answer.Text);
        return answer;
    }

    private static async Task<string?> NameAsync(TestHub hub, string concept) =>
        Text((await hub.GetAsync($"{Own}/concepts/{concept}")).Json.GetProperty("concept"), "label");

    private static async Task<IEnumerable<string?>> CodesAsync(TestHub hub, string options) =>
        (await hub.GetAsync($"{Own}/concepts{options}")).Json.GetProperty("concepts").EnumerateArray()
            .Select(concept => Text(concept, "notation"));
}
