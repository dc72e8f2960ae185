using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class DumpTests
{
    private const string Void = "http://rdfs.org/ns/void#";

    private const string Data = """
        <a> <b> 0 .
        GRAPH <graph/all> { <a> <b> 0, 1 }
        GRAPH <http://x.example/a/b> { <a> <b> 2 }
        GRAPH <http://x.example/a#b> { <a> <b> 3 }
        GRAPH <urn:мир> { <a> <b> 4 }
        """;

    [Fact]
    public async Task The_whole_store_is_dumped_in_every_syntax()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync(Data);
        var quads = RdfReader.Parse(Data, RdfSyntax.TriG, hub.BaseIri);
        foreach (var syntax in RdfSyntax.All)
        {
            var expected = syntax.HasGraphs ? [.. quads] : quads.Select(quad => quad with { Graph = null }).Distinct().ToList();
            var dump = await hub.GetAsync($"dumps/all.{syntax.Extension}.gz");
            Assert.Equal(("application/gzip", 0x1F, expected.Count), (dump.MediaType, dump.Bytes[0], dump.Quads.Count));
            Isomorphism.AssertIsomorphic(expected, dump.Quads);
            Isomorphism.AssertIsomorphic(expected, (await hub.GetAsync($"dumps/all.{syntax.Extension}")).Quads);
        }
    }

    [Fact]
    public async Task The_listing_and_VoID_lead_to_each_graph()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync(Data);
        await hub.UpdateAsync("CREATE GRAPH <graph/empty>");
        var quads = RdfReader.Parse(Data, RdfSyntax.TriG, hub.BaseIri);
        var description = (await hub.GetAsync(".well-known/void")).Quads;
        var graphs = (await hub.GetAsync("dumps/")).Json.GetProperty("graphs").EnumerateArray().ToList();
        Assert.Equal((6, 6), (graphs.Count, description.Count(triple => triple.Predicate == new Iri(Void + "subset"))));
        foreach (var graph in graphs)
        {
            var name = graph.TryGetProperty("graph", out var text) ? new Iri(text.GetString()!) : null;
            var url = graph.GetProperty("url").GetString()!;
            var dump = await hub.GetAsync(url[hub.Address.Length..]);
            Assert.Equal(0x1F, dump.Bytes[0]);
            Isomorphism.AssertIsomorphic(quads.Where(quad => quad.Graph == name), dump.Quads);

            var subset = description.Single(triple => triple.Object == new Iri(url)).Subject;
            var size = new Literal(graph.GetProperty("triples").GetRawText(), Xsd.Integer);
            Assert.Equal(dump.Quads.Count, graph.GetProperty("triples").GetInt32());
            Assert.Contains(new Quad(subset, new Iri(Void + "triples"), size), description);
        }

        (await hub.GetAsync("dumps/graph/none.nq.gz")).IsProblem(NotFound, "/dumps/");
        (await hub.GetAsync("dumps/all.xlsx")).IsProblem(NotFound, "/dumps/");
    }

    [Fact]
    public async Task A_tag_changes_only_with_what_it_covers()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("GRAPH <graph/a> { <a> <b> 1 } GRAPH <graph/b> { <a> <b> 1 }");
        var tags = new List<(string Path, string Tag)>();
        foreach (var path in new[] { "dumps/all.nq.gz", "dumps/graph/a.nq.gz", "dumps/graph/b.nq.gz" })
        {
            tags.Add((path, (await hub.SendAsync("HEAD", path, null)).Headers["ETag"]));
        }

        Task<HttpStatusCode[]> Revisit() => Task.WhenAll(tags.Select(async dump =>
            (await hub.SendAsync("GET", dump.Path, null, ("If-None-Match", "\"old\", " + dump.Tag))).Status));

        Assert.Equal([NotModified, NotModified, NotModified], await Revisit());
        await hub.InsertAsync("GRAPH <graph/b> { <a> <b> 2 }");
        Assert.Equal([OK, NotModified, OK], await Revisit());
    }

    [Fact]
    public async Task A_dump_under_way_does_not_see_a_write()
    {
        await using var hub = await StartAsync();
        var values = Enumerable.Range(0, 30_000).Select(n => $"'{n}{new string('x', 1000)}'");
        await hub.WriteAsync("PUT", "store?default", $"<s> <p> {string.Join(',', values)} .");
        using var request = hub.Request("GET", "dumps/all.nq");
        using var response = await hub.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal(OK, (await hub.UpdateAsync("CLEAR ALL")).Status);
        Assert.Equal(30_000, (await response.Content.ReadAsByteArrayAsync()).AsSpan().Count((byte)'\n'));
    }

    [Theory]
    [InlineData("https://hub.example/under/", true)]
    [InlineData("http://localhost:1/", false)]
    public async Task Descriptions_give_the_public_address_or_else_the_one_served(string baseIri, bool isPublic)
    {
        await using var hub = await StartAsync(baseIri: baseIri);
        var root = isPublic ? baseIri : hub.Address;
        var objects = (await hub.GetAsync(".well-known/void")).Quads.Select(triple => triple.Object).ToList();
        Assert.Contains(new Iri(root + "dumps/all.nq.gz"), objects);
        Assert.Contains(new Iri(root + "sparql"), objects);
        Assert.Contains((await hub.GetAsync("sparql")).Quads, triple => triple.Object == new Iri(root + "sparql"));
    }
}
