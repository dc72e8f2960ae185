using System.Text;
using OntologyHub.Server.Hubs;
using OntologyHub.Sparql;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class SparqlEndpointTests
{
    private const string Select = "SELECT ?x { BIND('Ё' AS ?x) }";
    private const string Construct = "CONSTRUCT { <a> <b> 1 } {}";

    [Theory]
    [InlineData(Select, "", null, "application/sparql-results+json")]
    [InlineData(Select, "", "*/*", "application/sparql-results+json")]
    [InlineData(Select, "", "application/sparql-results+json;q=0.5, text/csv;q=0.8", "text/csv")]
    [InlineData(Select, "", "*/*, application/sparql-results+json;q=0", "application/sparql-results+xml")]
    [InlineData(Select, "", "text/*, TEXT/Tab-Separated-Values", "text/tab-separated-values")]
    [InlineData(Select, "", "application/xml", "application/sparql-results+xml")]
    [InlineData(Select, "", "text/html;q=0.1, text/csv", "text/csv")]
    [InlineData(Select, "", Browser, "text/html")]
    [InlineData(Select, "&format=csv", Browser, "text/csv")]
    [InlineData(Select, "&format=tsv&output=tsv&results=tsv&format=text/tab-separated-values", null, "text/tab-separated-values")]
    [InlineData(Select, "&format=turtle", null, "application/sparql-results+json")]
    [InlineData(Construct, "", null, "text/turtle")]
    [InlineData(Construct, "", "application/sparql-results+xml, application/rdf+xml", "application/rdf+xml")]
    [InlineData(Construct, "", "application/sparql-results+json", "text/turtle")]
    [InlineData(Construct, "&format=json-ld", null, "application/ld+json")]
    [InlineData(Construct, "&format=application/ld+json", null, "application/ld+json")]
    [InlineData(Construct, "&format=rdf%2Bxml", null, "application/rdf+xml")]
    public async Task Format_is_chosen_by_the_parameter_and_then_by_Accept(string query, string more, string? accept, string type)
    {
        await using var hub = await StartAsync();
        var answer = await hub.QueryAsync(query, more, accept);
        Assert.Equal((OK, type), (answer.Status, answer.MediaType));
        Assert.Contains("Accept", answer.Headers["Vary"], StringComparison.Ordinal);
        Assert.True(answer.Headers.ContainsKey("Content-Length"));
    }

    [Fact]
    public async Task A_query_gives_the_same_by_GET_by_form_and_directly()
    {
        await using var hub = await StartAsync();
        Answer[] answers =
        [
            await hub.QueryAsync(Select, "&format=csv"),
            await hub.QueryAsync($"#{new string('x', 60_000)}\n{Select}", "&format=csv"),
            await hub.WriteAsync("POST", "sparql", $"format=csv&query={Escape(Select)}", Form + "; charset=ISO-8859-1"),
            await hub.WriteAsync("POST", "sparql?format=csv", "\uFEFF" + Select, "Application/SPARQL-Query; charset=\"UTF-8\""),
        ];
        Assert.All(answers, answer => Assert.Equal("x\r\nЁ\r\n", answer.Text));
    }

    [Fact]
    public async Task Bad_requests_are_problems_that_name_the_cause()
    {
        await using var hub = await StartAsync();
        (await hub.QueryAsync(Select, "&format=xlsx")).IsProblem(BadRequest, "xlsx");
        (await hub.QueryAsync(Select, accept: "image/png")).IsProblem(NotAcceptable, "text/csv");
        (await hub.QueryAsync(Select, "&timeout=-1")).IsProblem(BadRequest, "timeout");
        (await hub.QueryAsync(Select, "&explain=maybe")).IsProblem(BadRequest, "explain");
        (await hub.QueryAsync(Select, "&default-graph-uri=a%20b")).IsProblem(BadRequest, "absolute IRI");
        (await hub.GetAsync("sparql?query=ASK%7BFILTER('%E0')%7D")).IsProblem(BadRequest, "UTF-8");
        (await hub.WriteAsync("POST", "sparql", "query=ASK{}&update=CLEAR+ALL", Form)).IsProblem(BadRequest, "either");
        (await hub.WriteAsync("POST", "sparql", "ASK{}", "text/plain")).IsProblem(UnsupportedMediaType, "sparql-query");
        (await hub.WriteAsync("DELETE", "sparql")).IsProblem(MethodNotAllowed, "POST");
        (await hub.QueryAsync($"ASK {new string('{', 5000)}")).IsProblem(BadRequest, "line 1");
    }

    [Fact]
    public async Task A_syntax_error_has_its_line_and_column()
    {
        await using var hub = await StartAsync();
        var answer = await hub.QueryAsync("ASK {\n  ?s nope:p ?o }");
        answer.IsProblem(BadRequest, "nope:");
        Assert.Equal((2, 6), (answer.Json.GetProperty("line").GetInt32(), answer.Json.GetProperty("column").GetInt32()));
    }

    [Fact]
    public async Task An_update_that_fails_part_way_changes_nothing()
    {
        await using var hub = await StartAsync();
        (await hub.UpdateAsync("INSERT DATA { <a> <b> 1 }; DROP GRAPH <missing>")).IsProblem(BadRequest, "missing");
        Assert.Equal(0, hub.Version);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_default_graph_is_the_union_unless_the_dataset_is_strict(bool isStrict)
    {
        await using var hub = await StartAsync(new SparqlOptions { StrictDataset = isStrict });
        await hub.InsertAsync("GRAPH <g> { <a> <b> 1 }");
        Assert.Equal(!isStrict, await hub.AskAsync("<a> <b> 1"));
        Assert.Equal(!isStrict, (await hub.GetAsync("sparql")).Text.Contains("UnionDefaultGraph", StringComparison.Ordinal));
        var named = await hub.QueryAsync("ASK { <a> <b> 1 }", $"&default-graph-uri={Escape(hub.BaseIri + "g")}");
        Assert.True(named.Json.GetProperty("boolean").GetBoolean());
    }

    [Fact]
    public async Task Prefixes_follow_the_store_but_the_fixed_ones_stay()
    {
        await using var hub = await StartAsync(baseIri: "https://hub.example/x/");
        (await hub.QueryAsync("ASK { ex:a ?p ?o }")).IsProblem(BadRequest, "ex:");
        await hub.InsertAsync("""
            <1> vann:preferredNamespacePrefix "ex", "skos", "hub", "not one" ; vann:preferredNamespaceUri "http://x.example/" .
            """);
        Assert.True(await hub.AskAsync("""
            FILTER(ex:a = <http://x.example/a> && hub:A = <https://hub.example/x/ontology/A> && hub:A = <ontology/A>
                && skos:a = <http://www.w3.org/2004/02/skos/core#a>)
            """));
    }

    [Fact]
    public async Task The_plan_has_estimated_and_actual_rows()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<a> <b> 1, 2, 3");
        var step = (await hub.QueryAsync("SELECT * { ?s <b> ?o }", "&explain=true")).Json.GetProperty("steps")[0];
        Assert.Equal((3, 3), (step.GetProperty("estimatedRows").GetInt32(), step.GetProperty("actualRows").GetInt32()));
        Assert.Contains(
            "estimated", (await hub.QueryAsync(Select, "&explain=true", "text/plain")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_example_is_on_the_form_and_finds_something()
    {
        await using var hub = await StartAsync(bundled: true, examples: true);
        var form = (await hub.GetAsync("sparql", Browser)).Text;
        Assert.NotEmpty(BundledContent.Queries);
        foreach (var example in BundledContent.Queries)
        {
            Assert.Contains(example.Title, WebUtility.HtmlDecode(form), StringComparison.Ordinal);
            var answer = await hub.QueryAsync(example.Text, example.NeedsInference ? "&infer=true" : "", Browser);
            Assert.Contains("<td><", answer.Text, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task The_form_keeps_what_was_typed_as_text()
    {
        await using var hub = await StartAsync();
        const string Typed = "SELECT </textarea><b>Ё";
        var answer = await hub.QueryAsync(Typed, "&format=csv", Browser);
        Assert.Equal((BadRequest, "text/html"), (answer.Status, answer.MediaType));
        Assert.Contains($"\n{WebUtility.HtmlEncode(Typed)}</textarea>", answer.Text, StringComparison.Ordinal);
        Assert.Contains("line 1, column 8", answer.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>", answer.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SELECT ?o")]
    [InlineData("CONSTRUCT { ?s ?p ?o }")]
    public async Task A_long_table_says_that_it_is_cut(string head)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync($"<a> <b> {string.Join(',', Enumerable.Range(0, 1500))}");
        var page = (await hub.QueryAsync(head + " { ?s ?p ?o }", accept: Browser)).Text;
        Assert.Contains("The first 1,000 rows", page, StringComparison.Ordinal);
        Assert.Equal(1 + 1000, page.AsSpan().Count("<tr>"));
    }

    [Fact]
    public async Task Exact_terms_come_back_from_a_query_in_every_syntax()
    {
        await using var hub = await StartAsync();
        var triples = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "exact-terms.nt"), Encoding.UTF8);
        await hub.InsertAsync(triples);
        foreach (var syntax in RdfSyntax.All)
        {
            var answer = await hub.QueryAsync("CONSTRUCT WHERE { ?s ?p ?o }", accept: syntax.MediaType);
            Isomorphism.AssertIsomorphic(RdfReader.Parse(triples, RdfSyntax.NTriples), answer.Quads);
        }
    }
}
