using Microsoft.AspNetCore.Routing;
using OntologyHub.Server.Hubs;

namespace OntologyHub.Server.Tests;

public sealed class HubTests
{
    [Fact]
    public void Bundled_content_is_loaded_once_however_many_open_a_new_store()
    {
        using var folder = new TemporaryFolder();
        var bases = new string[4];
        Parallel.For(0, bases.Length, index =>
        {
            using var racer = Hub.Open(
                new HubOptions(folder.Path) { Address = FormattableString.Invariant($"http://h{index}.example/") });
            bases[index] = racer.BaseIri;
        });

        using var hub = Hub.Open(new HubOptions(folder.Path));
        using var snapshot = hub.Store.Read();
        Assert.Equal((1, hub.BaseIri), (snapshot.Version, Assert.Single(bases.Distinct())));
        IEnumerable<Term?> GraphsOf(string files, string under) =>
            Directory.GetFiles(Path.Combine(TestData.Checkout, files), "*.ttl", SearchOption.AllDirectories)
                .Select(Path.GetFileNameWithoutExtension)
                .Where(name => name != "examples")
                .Select(name => new Iri(hub.BaseIri + under + name));
        Assert.Superset(
            GraphsOf("ontologies/model", "graph/ontology/")
                .Concat(GraphsOf("ontologies", "graph/").Except(GraphsOf("ontologies/model", "graph/")))
                .Concat(GraphsOf("shapes", "graph/shapes/"))
                .ToHashSet(),
            snapshot.Graphs.Select(graph => graph.Name).ToHashSet());
        Assert.Null(snapshot.FindGraph(new Iri(hub.BaseIri + "graph/examples")));
    }

    [Fact]
    public void A_store_keeps_how_it_was_created()
    {
        using var folder = new TemporaryFolder();
        Hub.Open(new HubOptions(folder.Path) { BaseIri = "https://a.example/", Empty = true }).Dispose();
        var error = Assert.Throws<HubException>(() => Hub.Open(new HubOptions(folder.Path) { BaseIri = "https://b.example/" }));
        Assert.Contains("https://a.example/", error.Message, StringComparison.Ordinal);

        using var hub = Hub.Open(new HubOptions(folder.Path));
        using var snapshot = hub.Store.Read();
        Assert.Equal(("https://a.example/", 0), (hub.BaseIri, snapshot.Count));
    }

    [Theory]
    [InlineData("https://hub.example/", true)]
    [InlineData("http://пример.example:81/словари/", true)]
    [InlineData("https://hub.example", false)]
    [InlineData("hub.example/", false)]
    [InlineData("http:///", false)]
    [InlineData("urn:x:/", false)]
    [InlineData("https://hub.example/a b/", false)]
    [InlineData("https://hub.example/a/../", false)]
    [InlineData("https://hub.example/#/", false)]
    [InlineData("https://me:secret@hub.example/", false)]
    public void A_base_IRI_is_a_web_folder(string text, bool isValid) => Assert.Equal(isValid, Hub.IsValidBaseIri(text));

    [Theory]
    [InlineData("http://localhost:8080", "http://localhost:8080")]
    [InlineData("http://[::1]:0/", "http://[::1]:0")]
    [InlineData("http://+:81", "http://*:81")]
    [InlineData("http://locahost:8080", null)]
    [InlineData("https://localhost:8080", null)]
    [InlineData("http://localhost:8080/hub", null)]
    [InlineData("http://localhost:99999", null)]
    [InlineData("8080", null)]
    public void A_listening_address_is_never_guessed(string text, string? meant) =>
        Assert.Equal(meant, ListenAddress.Parse(text)?.ToString());

    [Fact]
    public async Task The_home_page_counts_each_member_of_each_scheme_once()
    {
        await using var hub = await TestHub.StartAsync();
        await hub.InsertAsync("""
            <id/a> a skos:ConceptScheme ; rdfs:label "A" . <id/b> a skos:ConceptScheme ; rdfs:label "B" .
            <id/c> a skos:ConceptScheme ; rdfs:label "C" .
            <1> skos:inScheme <id/a>, <id/b> ; skos:topConceptOf <id/a> . <2> skos:topConceptOf <id/a> .
            """);
        (await hub.GetAsync("")).Says("A 2 concepts", "B 1 concept", "C 0 concepts");
    }

    [Fact]
    public async Task Health_tells_the_version()
    {
        await using var hub = await TestHub.StartAsync();
        await hub.InsertAsync("<a> <b> 1");
        var health = (await hub.GetAsync("health")).Json;
        Assert.Equal(("ready", 1), (health.GetProperty("status").GetString(), health.GetProperty("version").GetInt32()));
    }

    [Fact]
    public async Task OpenAPI_describes_every_route()
    {
        await using var hub = await TestHub.StartAsync();
        var paths = (await hub.GetAsync("openapi/v1.json")).Json.GetProperty("paths");
        Assert.NotEmpty(hub.Server.Routes);
        foreach (var route in hub.Server.Routes)
        {
            var path = paths.GetProperty(route.RoutePattern.RawText!.Replace("**", "", StringComparison.Ordinal));
            foreach (var method in route.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods)
            {
                var operation = path.GetProperty(method.ToLowerInvariant());
                var inPath = operation.TryGetProperty("parameters", out var parameters)
                    ? parameters.EnumerateArray().Where(parameter => parameter.GetProperty("in").GetString() == "path")
                    : [];
                Assert.NotEmpty(operation.GetProperty("summary").GetString()!);
                Assert.Equal(
                    route.RoutePattern.Parameters.Select(each => each.Name),
                    inPath.Select(each => each.GetProperty("name").GetString()));
                var hasBody = operation.TryGetProperty("requestBody", out _);
                Assert.True(method == "POST" || hasBody == (method is "PUT" or "PATCH"), route.RoutePattern.RawText);
                var isForm = route.Metadata.GetMetadata<Http.Operation>()!.Token == Http.TokenUse.Form;
                Assert.True(method is "GET" or "HEAD" || isForm || operation.TryGetProperty("security", out _));
            }
        }

        Assert.True(paths.GetProperty("/store").GetProperty("put").GetProperty("security")[0].TryGetProperty("token", out _));
    }
}
