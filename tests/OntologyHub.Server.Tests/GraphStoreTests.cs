using System.Text;
using OntologyHub.Server.Hubs;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class GraphStoreTests
{
    private const string G = "store?graph=urn:x:g";

    [Fact]
    public async Task Exact_terms_survive_PUT_and_GET_in_every_syntax()
    {
        await using var hub = await StartAsync();
        var triples = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "exact-terms.nt"));
        await hub.WriteAsync("PUT", G, triples, "application/n-triples");
        foreach (var syntax in RdfSyntax.All)
        {
            var copy = "store/" + syntax.Extension;
            var written = await hub.GetAsync(G, syntax.MediaType);
            Assert.Equal(syntax.MediaType, written.MediaType);
            Assert.Equal(Created, (await hub.WriteAsync("PUT", copy, written.Bytes, syntax.MediaType)).Status);
            var back = (await hub.GetAsync(copy)).Quads;
            Assert.Equal(16, back.Count);
            Isomorphism.AssertIsomorphic(RdfReader.Parse(triples, RdfSyntax.NTriples), back);
        }
    }

    [Fact]
    public async Task The_same_PUT_again_commits_nothing_and_the_same_POST_adds_new_nodes()
    {
        await using var hub = await StartAsync();
        await hub.WriteAsync("PUT", G, "[] <urn:x:p> 1 .");
        await hub.WriteAsync("PUT", G, "[] <urn:x:p> 1 .");
        Assert.Equal(1, hub.Version);
        await hub.WriteAsync("POST", G, "[] <urn:x:p> 1 .");
        await hub.WriteAsync("POST", G, "[] <urn:x:p> 1 .");
        Assert.Equal(3, (await hub.GetAsync(G)).Quads.Count);
    }

    [Fact]
    public async Task An_empty_graph_exists_until_it_is_deleted()
    {
        await using var hub = await StartAsync();
        Assert.Equal(Created, (await hub.WriteAsync("PUT", G)).Status);
        Assert.Empty((await hub.GetAsync(G)).Quads);
        Assert.Equal(OK, (await hub.SendAsync("HEAD", G, null)).Status);
        Assert.Equal(OK, (await hub.WriteAsync("DELETE", G)).Status);
        (await hub.GetAsync(G)).IsProblem(NotFound, "urn:x:g");
        (await hub.WriteAsync("DELETE", G)).IsProblem(NotFound, "urn:x:g");
    }

    [Fact]
    public async Task Default_is_the_unnamed_graph_alone()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<a> <b> 1 . GRAPH <g> { <a> <b> 2 }");
        Assert.Single((await hub.GetAsync("store?default")).Quads);
        await hub.WriteAsync("DELETE", "store?default");
        Assert.Empty((await hub.GetAsync("store?default")).Quads);
        Assert.True(await hub.AskAsync("<a> <b> 2"));
    }

    [Fact]
    public async Task A_new_graph_is_at_its_location()
    {
        await using var hub = await StartAsync();
        var created = await hub.WriteAsync("POST", "store", "<> <urn:x:p> 1 .");
        var location = created.Headers["Location"];
        Assert.Equal(Created, created.Status);
        Assert.Equal(new Iri(location), Assert.Single((await hub.GetAsync(location[hub.Address.Length..])).Quads).Subject);
    }

    [Fact]
    public async Task A_graph_is_named_exactly()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("GRAPH <store/мир> { <a> <b> 1 } GRAPH <store/a%2Fb> { <a> <b> 1 } GRAPH <urn:a+b> { <a> <b> 1 }");
        Assert.Single((await hub.GetAsync("store/" + Escape("мир"))).Quads);
        Assert.Single((await hub.GetAsync("store/a%2Fb")).Quads);
        Assert.Single((await hub.GetAsync("store?graph=urn:a+b")).Quads);
        Assert.Equal(NotFound, (await hub.GetAsync("store/a/b")).Status);
    }

    [Theory]
    [InlineData("application/n-triples", "gzip")]
    [InlineData("application/gzip", null)]
    [InlineData(null, null)]
    public async Task A_gzipped_body_is_read(string? type, string? coding)
    {
        await using var hub = await StartAsync();
        using var body = new MemoryStream();
        Gzip.Write(body, gzip => gzip.Write("<urn:x:s> <urn:x:p> \"Ё\" .\n"u8));
        var token = ("Authorization", "Bearer " + hub.Token);
        var answer = await hub.SendAsync("PUT", G, body.ToArray(), ("Content-Type", type), ("Content-Encoding", coding), token);
        Assert.Equal(Created, answer.Status);
        Assert.True(await hub.AskAsync("?s ?p 'Ё'"));
    }

    [Fact]
    public async Task A_body_may_be_larger_than_Kestrel_allows_by_default()
    {
        await using var hub = await StartAsync();
        var comments = new StringBuilder().Insert(0, $"#{new string('x', 998)}\n", 40_000);
        Assert.Equal(Created, (await hub.WriteAsync("PUT", G, comments + "<a> <b> 1 .")).Status);
        Assert.Single((await hub.GetAsync(G)).Quads);
        Assert.Empty(Directory.GetFiles(hub.Store.Folder, "*.spool"));
    }

    [Fact]
    public async Task Each_part_of_a_form_is_a_document()
    {
        await using var hub = await StartAsync();
        using var form = new MultipartFormDataContent
        {
            { new ByteArrayContent("_:a <urn:x:p> 1 ."u8.ToArray()), "file", "a.ttl" },
            { new StringContent("""{"@id": "_:a", "urn:x:p": 1, "lost": 2}"""), "file", "b.jsonld" },
        };
        var body = await form.ReadAsByteArrayAsync();
        var type = form.Headers.ContentType!.ToString();
        (await hub.WriteAsync("POST", G, body[..^60], type)).IsProblem(BadRequest, "cut short");

        var answer = await hub.WriteAsync("POST", G, body, type);
        Assert.Equal(2, answer.Json.GetProperty("added").GetInt32());
        Assert.Contains(
            "lost", Assert.Single(answer.Json.GetProperty("warnings").EnumerateArray()).GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Bad_requests_change_nothing()
    {
        await using var hub = await StartAsync();
        await hub.WriteAsync("PUT", G, "<urn:x:g> { <a> <b> 1 }", "application/trig");
        (await hub.WriteAsync("PUT", G, "<a> <b> 2 .\n<a> <b> ; .")).IsProblem(BadRequest, "line 2, column 9");
        (await hub.WriteAsync("PUT", G, "<a> <b> 2 . <urn:x:h> { <a> <b> 3 }", "application/trig"))
            .IsProblem(BadRequest, "urn:x:h");
        (await hub.WriteAsync("PUT", "store?default", "<urn:x:g> { <a> <b> 3 }", "application/trig"))
            .IsProblem(BadRequest, "unnamed");
        (await hub.WriteAsync("PUT", G, "<a> <b> 2 .", "application/rdf+xml")).IsProblem(BadRequest, "line 1");
        (await hub.WriteAsync("PUT", G, "<a> <b> 2 .", Form)).IsProblem(UnsupportedMediaType, "text/turtle");
        (await hub.WriteAsync("PUT", G, "", type: null)).IsProblem(BadRequest, "no triples");
        (await hub.WriteAsync("PUT", G, "x", "multipart/form-data")).IsProblem(BadRequest, "boundary");
        (await hub.WriteAsync("PUT", "store?graph=relative")).IsProblem(BadRequest, "absolute IRI");
        (await hub.WriteAsync("DELETE", "store?graph=")).IsProblem(BadRequest, "absolute IRI");
        (await hub.WriteAsync("DELETE", "store")).IsProblem(BadRequest, "one graph");
        (await hub.WriteAsync("DELETE", G + "&default")).IsProblem(BadRequest, "one graph");
        Assert.Equal(1, hub.Version);
    }

    [Fact]
    public async Task A_graph_that_a_syntax_cannot_express_is_not_acceptable_in_it()
    {
        await using var hub = await StartAsync();
        await hub.WriteAsync("PUT", G, "<a:s> <http://x.example/1> 1 .");
        (await hub.GetAsync(G, "application/rdf+xml")).IsProblem(NotAcceptable, "http://x.example/1");
    }
}
