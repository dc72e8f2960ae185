using OntologyHub.Server.Concordances;
using OntologyHub.Server.Pages;
using OntologyHub.Store;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class ConcordanceTests
{
    private const string Table = "api/concordances/a/b";

    [Fact]
    public async Task A_table_is_imported_listed_dereferenced_printed_and_merged()
    {
        await using var hub = await WithSchemesAsync();

        var imported = await hub.WriteAsync("POST", Table + "/import", "1;экв.;7\n2;выше;8", "text/csv");
        var merged = await hub.WriteAsync("POST", Table + "/merge", "2;ниже;8", "text/csv");

        Assert.Equal(2, imported.Json.GetProperty("table").GetProperty("new").GetInt32());
        Assert.Equal(1, merged.Json.GetProperty("decisions")[0].GetProperty("rule").GetInt32());
        Assert.Equal(
            "a-b", (await hub.GetAsync("api/concordances")).Json.GetProperty("concordances")[0].GetProperty("id").GetString());
        Assert.True(await hub.AskAsync("<id/a/1> skos:exactMatch <id/b/7> . <id/a/2> skos:relatedMatch <id/b/8>"));
        Assert.Contains((await hub.DereferenceAsync("id/correspondence/a-b_1_7")).Quads,
            quad => quad.Object == new Iri(hub.BaseIri + "id/b/7"));
        var printed = await hub.GetAsync("api/concordances/b/a/table?format=html&lang=ru");
        Assert.Equal(["7 Earth", "экв.", "", "1 Земля", ""], printed.Text.Texts("td").Take(5));
        Assert.Contains("style-src 'sha256-", printed.Headers["Content-Security-Policy"], StringComparison.Ordinal);
        Assert.Equal("text/turtle", (await hub.GetAsync(Table + "?format=ttl")).MediaType);
        (await hub.GetAsync(Table + "?format=doc")).IsProblem(BadRequest, "sssom");
        (await hub.GetAsync("api/concordances/a/c/audit")).IsProblem(NotFound, "no scheme \"c\"");
    }

    [Fact]
    public async Task The_route_and_the_function_translate_alike_and_show_the_path()
    {
        await using var hub = await WithSchemesAsync();
        await hub.WriteAsync("POST", Table + "/correspondences",
            """{"source": "1", "target": "7", "type": "exact", "weight": 3}""",
            "application/json");

        var way = (await hub.GetAsync("api/translate?code=1.1&from=a&to=b")).Json.GetProperty("targets")[0];

        const string Path = "a 1.1 ⊂ 1 —exact→ b 7";
        Assert.Equal(("broad", false, Path),
            (way.GetProperty("type").GetString(), way.GetProperty("stated").GetBoolean(), way.GetProperty("path").GetString()));
        Assert.True(await hub.AskAsync($$"""
            FILTER (<urn:ontohub:translate>(<id/a/1.1>, "b") = <id/b/7>
              && <urn:ontohub:translate>("1.1", "a", <id/b>, 1) = <id/b/7>
              && <urn:ontohub:translateType>(<id/a/1.1>, "b") = skos:broadMatch
              && <urn:ontohub:translatePath>(<id/a/1.1>, "b") = "{{Path}}"
              && COALESCE(<urn:ontohub:translate>(<id/a/1.1>, "b", 2), <urn:ontohub:translate>("99", "a", "b"), 0) = 0)
            """));
        (await hub.GetAsync("api/translate?code=1.2&from=a")).IsProblem(NotFound, "The nearest is");
    }

    [Fact]
    public async Task A_concept_page_shows_stated_and_derived_correspondences_apart()
    {
        await using var hub = await WithSchemesAsync();
        await hub.WriteAsync("POST", Table + "/import", "from;type;weight;to\n1;экв.;12;7", "text/csv");

        var (own, child, other) =
            (await hub.GetAsync("page/id/a/1"), await hub.GetAsync("page/id/a/1.1"), await hub.GetAsync("page/id/b/7"));

        own.Says("weight 12");
        Assert.DoesNotContain("Derived correspondences", own.Text.Texts("h2"));
        child.Says("Derived correspondences", "By inheritance: → within 1 → equivalent 7");
        Assert.DoesNotContain("Correspondences", child.Text.Texts("h2"));
        other.Says("Derived correspondences", "in reverse of this row");
    }

    [Fact]
    public async Task The_workbench_works_without_scripts_and_by_the_rules_of_roles()
    {
        await using var hub = await WithSchemesAsync();
        var reviewer = await FormClient.LogInAsync(hub, "boris", Role.Reviewer);
        var editor = await FormClient.LogInAsync(hub, "anna", Role.Editor);
        var limited = await FormClient.LogInAsync(hub, "vera", Role.Reviewer, "scheme/a");
        async Task<Answer> Post(FormClient who, string target, string act) => await who.PostAsync(
            "map/a/b",
            FormClient.FieldsOf(await who.GetAsync("password")).First(field => field.Name == "antiforgery"),
            ("source", "2"), ("target", target), ("type", "broad"), ("act", act), ("typed", "true"));

        (await hub.GetAsync("map/a/b?source=2")).Says("Suggested", "8 Music", "log in");
        Assert.Equal(Forbidden, (await Post(limited, "8", "add")).Status);
        Assert.Contains("proposal=1", (await Post(editor, "8", "add")).Headers["Location"], StringComparison.Ordinal);
        Assert.False(await hub.AskAsync("<id/a/2> skos:broadMatch ?target"));
        Assert.Contains("<b>", FormClient.ValuesOf(await Post(reviewer, "<b>", "add"), "target"));
        Assert.Equal(SeeOther, (await Post(reviewer, "8", "add")).Status);
        Assert.True(await hub.AskAsync("<id/a/2> skos:broadMatch <id/b/8>"));
        (await hub.GetAsync("map/a/b/audit")).Says("Mapped: 1 of 3.");
    }

    [Fact]
    public async Task A_rejection_through_the_API_takes_a_candidate_off_the_list()
    {
        await using var hub = await WithSchemesAsync();
        async Task<bool> IsSuggestedAsync() =>
            (await hub.GetAsync(Table + "/suggestions?source=2")).Json.GetProperty("correspondences")
            .EnumerateArray().Any(row => row.GetProperty("target").GetProperty("code").GetString() == "8");
        Assert.True(await IsSuggestedAsync());

        await hub.WriteAsync("POST", Table + "/rejections", """{"source": "2", "target": "8"}""", "application/json");

        Assert.False(await IsSuggestedAsync());
        await hub.WriteAsync("DELETE", Table + "/correspondences?source=2&target=8");
        Assert.True(await IsSuggestedAsync());
    }

    [Fact]
    public async Task A_table_between_schemes_that_keep_their_own_IRIs_breaks_no_shape()
    {
        await using var hub = await StartAsync(bundled: true);
        await hub.WriteAsync("POST", "api/schemes/own/import", """
            @prefix : <http://www.w3.org/2004/02/skos/core#> .
            <urn:x:s> a :ConceptScheme ; :prefLabel "S"@en .
            <urn:x:1> a :Concept ; :prefLabel "One"@en ; :topConceptOf <urn:x:s> .
            """);

        var answer = await hub.WriteAsync("POST", "api/concordances/own/udc/import", "urn:x:1;выше;57:61", "text/csv");

        Assert.Equal(
            (1, 0),
            (answer.Json.GetProperty("table").GetProperty("new").GetInt32(),
                answer.Json.GetProperty("reports").GetArrayLength()));
        (await hub.DereferenceAsync("id/udc/57~3A61", Browser)).Says("57:61", "One");
    }

    [Fact]
    public void A_fault_is_translated_a_sentence_at_a_time() => Assert.Equal(
        "03.19 ниже 01-210: Рубрика 03.19 исключена из grnti. Её замена — \"03.91 Страны. A\".",
        FaultWording.Of(
            Words.Of("ru")!, "03.19 narrow 01-210: 03.19 is excluded from grnti. It is replaced by \"03.91 Страны. A\"."));

    private static async Task<TestHub> WithSchemesAsync()
    {
        var hub = await StartAsync();
        await hub.WriteAsync("POST", "api/schemes/a/import", "1;Земля\n1.1;Горы\n2;Музыка и музыканты", "text/csv");
        await hub.WriteAsync("POST", "api/schemes/b/import", "7;Earth\n8;Music", "text/csv");
        return hub;
    }
}
