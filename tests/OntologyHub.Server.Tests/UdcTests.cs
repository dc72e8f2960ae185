using System.Text.Json;

namespace OntologyHub.Server.Tests;

public sealed class UdcTests
{
    private const string Json = "application/json";

    [Fact]
    public async Task Numbers_are_decoded_built_and_matched()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);

        var parsed = (await hub.GetAsync($"api/udc/parse?lang=en&number={TestHub.Escape("УДК 004.652+54(470)")}")).Json;
        var faulty = (await hub.GetAsync("api/udc/parse?number=54(470")).Json;
        var built = (await hub.GetAsync("api/udc/build?part=54&part=%2B&part=66&part=(470)&part=(07)&keep-order=true")).Json;

        Assert.Equal(["004.652", "54", "(470)"], Texts(parsed.GetProperty("parts"), "notation"));
        Assert.Equal("004.65", parsed.GetProperty("parts")[0].GetProperty("ancestor").GetString());
        Assert.Equal("Russia", parsed.GetProperty("parts")[2].GetProperty("label").GetString());
        Assert.Equal((false, 3), (faulty.GetProperty("valid").GetBoolean(), faulty.GetProperty("position").GetInt32()));
        Assert.Equal("[54+66](470)(07)", built.GetProperty("number").GetString());
        Assert.True((await hub.GetAsync("api/udc/match?query=621.38&number=621.37/.39")).Json.GetProperty("found").GetBoolean());
        Assert.False((await hub.GetAsync("api/udc/match?query=621.36&number=621.37/.39")).Json.GetProperty("found").GetBoolean());
    }

    [Fact]
    public async Task A_faulty_request_is_a_problem()
    {
        await using var hub = await TestHub.StartAsync();

        (await hub.GetAsync("api/udc/parse")).IsProblem(BadRequest, "needs \"number\"");
        (await hub.GetAsync("api/udc/build?part=54&part=+&part=66")).IsProblem(BadRequest, "%2B");
        (await hub.GetAsync("api/udc/match?query=54:&number=54")).IsProblem(BadRequest, "position 4");
        (await hub.GetAsync("api/udc/tables/none")).IsProblem(NotFound, "no working table");
        (await hub.WriteAsync("POST", "api/udc/tables/t", """{"number": "54+"}""", Json)).IsProblem(BadRequest, "position 4");
        Assert.Equal(Unauthorized, (await hub.SendAsync("POST", "api/udc/tables/t", """{"number": "54"}"""u8.ToArray())).Status);
        Assert.Equal(Unauthorized, (await hub.SendAsync("DELETE", "api/udc/tables/t/54", null)).Status);
    }

    [Fact]
    public async Task A_working_table_is_kept_searched_and_published()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        const string Table = "api/udc/tables/radio";

        await hub.WriteAsync("POST", Table + "?dry-run=true", """{"number": "61:57"}""", Json);
        await hub.WriteAsync("POST", Table, """{"number": "54+66", "label": "Chemistry"}""", Json);
        var added = await hub.WriteAsync("POST", Table, """{"number": "621.37/.39 (470)", "label": "Radio in Russia"}""", Json);

        Assert.True(added.Status == OK, added.Text);
        Assert.Equal(["radio"], Texts((await hub.GetAsync("api/udc/tables")).Json.GetProperty("tables"), "id"));
        Assert.Equal(2, (await hub.GetAsync(Table + "?limit=1")).Json.GetProperty("total").GetInt32());
        var found = (await hub.GetAsync(Table + "?query=621.38")).Json.GetProperty("entries");
        Assert.Equal(["621.37/.39(470)"], Texts(found, "number"));
        var page = await hub.DereferenceAsync(Texts(found, "iri")[0][hub.BaseIri.Length..], TestHub.Browser);
        Assert.Contains("Radio in Russia", page.Text, StringComparison.Ordinal);

        Assert.Equal(OK, (await hub.WriteAsync("DELETE", Table + "/621.37~2F.39(470)")).Status);
        Assert.Equal(["54+66"], Texts((await hub.GetAsync(Table)).Json.GetProperty("entries"), "number"));
    }

    [Fact]
    public async Task SPARQL_decodes_builds_and_matches()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        (string Call, string? Value)[] cases =
        [
            ("udcValid('УДК 621.382')", "true"),
            ("udcValid('9(с146)')", "false"),
            ("udcValid(<urn:x>)", null),
            ("udcNormalize('УДК 54 + 66] : 629.33')", "[54+66]:629.33"),
            ("udcBuild('336.22', '(470)', '(07)')", "336.22(07)(470)"),
            ("udcBuild('54', '+')", null),
            ("udcMatches('007.51:004.652'^^<urn:code>, '004.65:007.51')", "true"),
            ("udcMatches('004.65', '004.65:007.51')", "false"),
            ("udcMatches('54', '54:')", null),
            ("udcMatches('54')", null),
            ("udcLabel('004.356', 'en')", "Printers"),
            ("udcLabel('004.356(470)', 'ru')", "004.356 Принтеры; (470) Россия"),
            ("udcLabel('331.2::66', 'en')", "Wages in the chemical industry"),
            ("udcLabel('4')", null),
            ("udcClass('004.652:54(470)')", hub.BaseIri + "id/udc/004.65"),
            ("udcClass('004.652:54(470)', 2)", hub.BaseIri + "id/udc/54"),
            ("udcClass('004.652:54(470)', 3)", null),
        ];

        foreach (var (call, expected) in cases)
        {
            var answer = await hub.QueryAsync($"SELECT (ohf:{call} AS ?x) {{}}");
            var row = answer.Json.GetProperty("results").GetProperty("bindings")[0];
            var value = row.TryGetProperty("x", out var term) ? term.GetProperty("value").GetString() : null;
            Assert.Equal((call, expected), (call, value));
        }
    }

    [Fact]
    public async Task An_update_selects_documents_by_parts()
    {
        await using var hub = await TestHub.StartAsync();
        await hub.InsertAsync("<urn:a> <urn:udc> '336.22(470)' . <urn:b> <urn:udc> '470'");

        await hub.UpdateAsync("INSERT { ?x a <urn:Russian> } WHERE { ?x <urn:udc> ?n FILTER ohf:udcMatches(?n, '(470)') }");

        Assert.True(await hub.AskAsync("<urn:a> a <urn:Russian>"));
        Assert.False(await hub.AskAsync("<urn:b> a <urn:Russian>"));
    }

    private static List<string> Texts(JsonElement items, string name) =>
        [.. items.EnumerateArray().Select(item => item.GetProperty(name).GetString()!)];
}
