namespace OntologyHub.Server.Tests;

public sealed class QualityTests
{
    [Fact]
    public async Task A_report_is_paged_and_follows_writes_and_editions()
    {
        await using var hub = await TestHub.StartAsync();
        var graph = $"GRAPH <{hub.BaseIri}graph/own>";
        await hub.InsertAsync($$"""
            {{graph}} {
              <id/own> a skos:ConceptScheme .
              <id/own/1> a skos:Concept ; skos:notation "1" ; skos:prefLabel "one"@en, "один"@ru .
              <id/own/2> a skos:Concept ; skos:notation "2" ; skos:prefLabel "two"@en, "два"@ru .
              <id/own/3> a skos:Concept ; skos:notation "3" ; skos:prefLabel "three"@en, "три"@ru .
            }
            """);
        Assert.Equal(Created, (await hub.WriteAsync("POST", "api/schemes/own/editions?name=first")).Status);

        foreach (var (language, label) in new[] { ("en", "two"), ("ru", "два") })
        {
            var page = (await hub.GetAsync($"api/schemes/own/check?only=orphan&offset=1&limit=1&lang={language}")).Json;
            var orphans = Assert.Single(page.GetProperty("checks").EnumerateArray());
            Assert.Equal(("warning", 3), (orphans.GetProperty("severity").GetString(), orphans.GetProperty("count").GetInt32()));
            Assert.Equal(label, Assert.Single(orphans.GetProperty("findings").EnumerateArray()).GetProperty("label").GetString());
        }

        Assert.True(await PassesAsync(""));
        await hub.InsertAsync($"{graph} {{ <id/own/1> skos:broader <id/own/2> . <id/own/2> skos:broader <id/own/1> }}");
        Assert.False(await PassesAsync(""));
        Assert.True(await PassesAsync("?edition=first"));

        async Task<bool> PassesAsync(string query) =>
            (await hub.GetAsync("api/schemes/own/check" + query)).Json.GetProperty("passed").GetBoolean();
    }

    [Fact]
    public async Task An_unknown_scheme_or_check_is_a_problem()
    {
        await using var hub = await TestHub.StartAsync();

        (await hub.GetAsync("api/schemes/none/check")).IsProblem(NotFound, "no scheme");
        (await hub.GetAsync("api/schemes/none/check?only=orphans")).IsProblem(BadRequest, "The checks are");
    }
}
