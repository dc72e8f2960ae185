using OntologyHub.Server.Hubs;
using static OntologyHub.Server.Tests.Html;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class LinkedDataTests
{
    [Fact]
    public async Task Every_bundled_class_and_concept_dereferences()
    {
        await using var hub = await StartAsync(bundled: true, baseIri: "https://hub.example/under/here/");
        using var snapshot = hub.Store.Read();
        var resources = snapshot.Match(null, RdfNs.Type, null).Select(triple => triple.Subject).OfType<Iri>().Distinct()
            .Where(iri => iri.Value.StartsWith(hub.BaseIri, StringComparison.Ordinal))
            .Where(iri => !iri.Value.Contains('#', StringComparison.Ordinal))
            .ToList();
        Assert.Contains(new Iri(hub.BaseIri + "id/resource-type/database"), resources);
        Iri[] names = [new(Ns.Skos + "prefLabel"), new(Ns.Rdfs + "label"), new(Ns.DcTerms + "title")];
        foreach (var (index, resource) in resources.Index())
        {
            var path = string.Join('/', resource.Value[hub.BaseIri.Length..].Split('/').Select(Uri.EscapeDataString));
            var data = await hub.DereferenceAsync(path, RdfSyntax.All[index % RdfSyntax.All.Count].MediaType);
            Assert.Empty(snapshot.Match(resource, null, null).Where(triple => triple.Object is not BlankNode).Except(data.Quads));

            // Shapes, rows of tables and some compound numbers have no name.
            var isNamed = names.Any(name => snapshot.Match(resource, name, null).Any());
            var heading = (await hub.DereferenceAsync(path, Browser)).Text.Between("<h1", "</h1>");
            Assert.True(!isNamed || heading.Contains("lang=\"ru\"", StringComparison.Ordinal), $"{path}: {heading}");
        }
    }

    [Fact]
    public async Task The_ontology_comes_whole_with_or_without_its_slash()
    {
        await using var hub = await StartAsync(bundled: true);
        var model = (await hub.GetAsync("store?graph=" + hub.BaseIri + "graph/ontology/thesaurus")).Quads;
        foreach (var path in new[] { "ontology", "ontology/", "ontology/thesaurus" })
        {
            var triples = (await hub.DereferenceAsync(path)).Quads;
            Assert.Empty(model.Where(triple => triple is { Subject: Iri, Object: not BlankNode }).Except(triples));
        }
    }

    [Theory]
    [InlineData("", null, "../../data/id/s/1")]
    [InlineData("", Browser, "../../page/id/s/1")]
    [InlineData("", "text/html;q=0.5, application/rdf+xml", "../../data/id/s/1")]
    [InlineData("?format=jsonld", Browser, "../../data/id/s/1?format=jsonld")]
    [InlineData("?format=html&lang=kk", null, "../../page/id/s/1?lang=kk")]
    public async Task The_redirect_follows_the_format_or_Accept(string query, string? accept, string location)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<id/s/1> a skos:Concept");
        var answer = await hub.GetAsync("id/s/1" + query, accept);
        Assert.Equal((SeeOther, location, "Accept"), (answer.Status, answer.Headers["Location"], answer.Headers["Vary"]));
    }

    [Fact]
    public async Task What_is_not_in_the_store_is_not_found()
    {
        await using var hub = await StartAsync();
        foreach (var path in new[] { "id/none", "ontology", "graph/none", "page/id/a", "data/id/a", "data?iri=urn:x:a", "a/b" })
        {
            (await hub.GetAsync(path)).IsProblem(NotFound, "not in the store");
        }

        var page = await hub.GetAsync("id/none", Browser);
        Assert.Equal((NotFound, "text/html"), (page.Status, page.MediaType));
        (await hub.GetAsync("page")).IsProblem(BadRequest, "iri");
    }

    [Theory]
    [InlineData("id/мир", "id/%D0%BC%D0%B8%D1%80")]
    [InlineData("id/мир", "id/%d0%bc%d0%b8%d1%80")]
    [InlineData("id/%d0%bc", "id/%d0%bc")]
    [InlineData("id/ä%2C😀", "id/%C3%A4%2C%F0%9F%98%80")]
    [InlineData("id/a%2Cb", "id/a%2Cb")]
    [InlineData("id/a,b", "id/a,b")]
    [InlineData("id/a+b", "id/a+b")]
    [InlineData("id/a%2Fb", "id/a%2Fb")]
    [InlineData("id/%FF", "id/%FF")]
    [InlineData("id/udc/621.37~2F.39", "id/udc/621.37~2F.39")]
    [InlineData("other/thing.ttl", "other/thing.ttl")]
    public async Task An_awkward_IRI_is_reached_by_path_and_by_link(string local, string path)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync($"<{local}> rdfs:label 'wanted' . <id/start> <p> <{local}> . <id/a/b> rdfs:label 'decoy'");
        Assert.Contains((await hub.DereferenceAsync(path)).Quads, triple => triple.Subject == new Iri(hub.BaseIri + local));

        var link = LinkTo("wanted", (await hub.GetAsync("page/id/start")).Text);
        var page = await hub.GetAsync(hub.Follow("page/id/start", link));
        Assert.Contains($"<code>{hub.BaseIri}{local}</code>", WebUtility.HtmlDecode(page.Text), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Data_follows_blank_nodes_to_any_length_and_has_the_links_in()
    {
        await using var hub = await StartAsync();
        var wanted = $"<urn:x:a> <urn:x:list> ({string.Join(' ', Enumerable.Range(0, 20_000))}) ; <urn:x:p> _:loop, <urn:x:a> ."
            + "_:loop <urn:x:p> _:loop, <urn:x:a> . <urn:x:b> <urn:x:p> <urn:x:a> .";
        await hub.WriteAsync("PUT", "store?default", wanted + "<urn:x:b> <urn:x:p> 'other' .");
        var triples = (await hub.GetAsync("data?iri=urn:x:a&format=nt")).Quads;
        Assert.Equal(RdfReader.Parse(wanted, RdfSyntax.Turtle).Count, triples.Count);
        Assert.DoesNotContain(triples, triple => triple.Object == new Literal("other"));

        var page = (await hub.GetAsync("page?iri=urn:x:a")).Text;
        Assert.Contains("<ol>", page, StringComparison.Ordinal);
        Assert.Contains("the RDF has the rest", page, StringComparison.Ordinal);
        Assert.InRange(page.Length, 0, 50_000);
    }

    [Theory]
    [InlineData("skos:prefLabel 'K'@kk, 'E'@en, 'U'", "&lang=kk", "en", "K", null)]
    [InlineData("skos:prefLabel 'K'@kk, 'E'@en, 'U'", "", "de, kk;q=0.2, en-US;q=0.7", "E", "en")]
    [InlineData("skos:prefLabel 'E'@en, 'G'@en-GB", "&lang=EN-gb", null, "G", null)]
    [InlineData("skos:prefLabel 'R'@ru, 'U'", "&lang=kk", null, "U", null)]
    [InlineData("skos:prefLabel 'E'@en, 'R'@ru", "&lang=kk", null, "R", "ru")]
    [InlineData("skos:prefLabel 'D'@de, 'E'@en", "", null, "E", "en")]
    [InlineData("dcterms:title 'D'@de", "", null, "D", "de")]
    [InlineData("skos:prefLabel 'R'@ru ; rdfs:label 'E'@en", "&lang=en", null, "E", null)]
    [InlineData("skos:prefLabel 'Z'@ru ; rdfs:label 'A'@ru", "", null, "Z", "ru")]
    [InlineData("skosxl:prefLabel [ skosxl:literalForm 'X'@ru ]", "", null, "X", "ru")]
    [InlineData("a skos:Concept", "", null, "urn:x:a", null)]
    public async Task The_label_falls_back_in_order_and_shows_a_language_that_was_not_asked_for(
        string labels, string query, string? accepted, string text, string? language)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<urn:x:a> " + labels);
        var page = await hub.SendAsync("GET", "page?iri=urn:x:a" + query, null, ("Accept-Language", accepted));
        Assert.Equal([$"{text} {language}".Trim()], page.Text.Texts("h1"));
    }

    [Fact]
    public async Task Many_links_are_paged_and_none_is_lost()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync(string.Concat(Enumerable.Range(0, 250).Select(n => $"<id/child/{n}> skos:broader <id/parent> .")));
        var seen = new List<string>();
        var pages = 0;
        for (var path = "page/id/parent"; path is not null; pages++)
        {
            var page = (await hub.GetAsync(path)).Text;
            seen.AddRange(Matches("href=\"[^\"]*/id/child/(?<value>[0-9]+)\"", page));
            path = Matches("href=\"(?<value>[^\"]*)\" rel=\"next\"", page) is [var next] ? hub.Follow(path, next) : null;
        }

        Assert.Equal((3, 250, 250), (pages, seen.Count, seen.Distinct().Count()));
    }

    [Fact]
    public async Task Text_stays_text_and_only_web_addresses_become_outward_links()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("""
            <javascript:void(0)> rdfs:label '<b>"bold"</b>' ; skos:notation '<b>' ; a skos:ConceptScheme ;
                rdfs:seeAlso <mailto:a@x.example>, <https://x.example/home>
            """);
        var resource = await hub.GetAsync("page?iri=javascript:void(0)");
        Assert.Contains("href=\"https://x.example/home\"", resource.Text, StringComparison.Ordinal);
        var table = await hub.QueryAsync("SELECT * { ?s ?p ?o }", accept: Browser);
        foreach (var page in new[] { resource, table, await hub.GetAsync("") })
        {
            Assert.Contains("&lt;b&gt;&quot;bold", page.Text, StringComparison.Ordinal);
            Assert.DoesNotMatch("<b>|href=\"(javascript|mailto):", page.Text);
            Assert.StartsWith("default-src 'none'", page.Headers["Content-Security-Policy"], StringComparison.Ordinal);
        }
    }

    private static string LinkTo(string text, string html) =>
        Assert.Single(Matches($"href=\"(?<value>[^\"]*)\"[^>]*>{text}<", html));
}
