using OntologyHub.Server.Ontology;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class OntologyPageTests
{
    private const string Zoo = """
        GRAPH <urn:zoo> {
          <zoo> a owl:Ontology ; dcterms:title "Zoo" .
          <zoo/Animal> a owl:Class ; rdfs:label "animal" ; rdfs:subClassOf <zoo/Being> .
          <zoo/Being> a owl:Class ; rdfs:label "being" ; rdfs:subClassOf <zoo/Animal> .
          <zoo/Cat> a owl:Class ; rdfs:label "<b>cat</b>" ; rdfs:subClassOf <zoo/Animal>, schema:Thing, <javascript:alert(1)> .
          <zoo/Lion> a owl:Class ; rdfs:label "lion" ; rdfs:subClassOf <zoo/Cat> .
          <zoo/eats> a owl:ObjectProperty ; rdfs:label "eats" ; rdfs:domain <zoo/Animal> ; rdfs:range <zoo/Being> .
          <zoo/purr> a owl:DatatypeProperty ; rdfs:label "purr" ; rdfs:domain [ owl:unionOf (<zoo/Cat> <zoo/Engine>) ] .
          <urn:tom> a <zoo/Cat> . <urn:leo> a <zoo/Lion>, <zoo/Cat> . <urn:rex> a <zoo/Lion> .
          <urn:shape> sh:targetClass <zoo/Cat> ; sh:not <urn:loop> ; sh:property
            [ sh:path <zoo/purr> ; sh:minCount 1 ; sh:maxCount 1 ; sh:minInclusive 20 ; sh:severity sh:Warning ],
            [ sh:path [ sh:inversePath <zoo/eats> ] ; sh:or ([ sh:class <zoo/Lion> ] [ sh:nodeKind sh:Literal ]) ],
            [ sh:path <zoo/eats> ; sh:maxLength 777 ; sh:deactivated true ] .
          <urn:loop> sh:node <urn:loop> .
        }
        """;

    [Fact]
    public async Task A_class_of_any_ontology_is_documented_from_the_store()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync(Zoo);
        var page = await hub.GetAsync("page/zoo/Cat", Browser);
        page.Says(
            "Zoo › Class <b>cat</b>",
            "Meaning purr",
            "Inherited from «animal»: 1",
            "purr exactly one value; not less than 20 only a warning",
            "← eats at least one of these: of the class lion a literal",
            "A special case of javascript:alert(1) schema:Thing",
            "2 instances With its subclasses: 3");
        Assert.All(["<b>", "href=\"javascript", "777"],
            text => Assert.DoesNotContain(text, page.Text.Split("<main")[1], StringComparison.Ordinal));

        (await hub.GetAsync("page/zoo/purr", Browser)).Says("Datatype property purr", "For: <b>cat</b> purr exactly one value");
        (await hub.GetAsync("page/zoo", Browser)).Says("Classes animal <b>cat</b> lion being animal Properties");
        (await hub.GetAsync($"page/zoo/Cat?property={Escape(RdfNs.Type.Value)}&inverse=true", Browser)).Says("urn:tom");
    }

    [Fact]
    public async Task Every_bundled_term_is_on_the_ontology_page_and_has_its_own()
    {
        await using var hub = await StartAsync(bundled: true);
        var overview = (await hub.GetAsync("page/ontology/", Browser)).Text;
        const string Terms =
            "SELECT ?t { VALUES ?k { owl:Class owl:ObjectProperty owl:DatatypeProperty } ?t a ?k ; rdfs:isDefinedBy [] }";
        var paths = (await hub.QueryAsync(Terms, "&format=csv")).Text.Split("\r\n")[1..^1]
            .Select(iri => "page/" + iri[hub.BaseIri.Length..]).ToList();
        Assert.NotEmpty(paths);
        foreach (var path in paths)
        {
            Assert.Contains($"/{path}\"", overview, StringComparison.Ordinal);
            Assert.Contains("ontology.css", (await hub.GetAsync(path, Browser)).Text, StringComparison.Ordinal);
        }

        var diagram = (await hub.GetAsync("page/ontology/publication", Browser)).Text.Split("</svg>")[0];
        Assert.Contains("/page/ontology/Publication\"", diagram, StringComparison.Ordinal);

        var descriptor = await hub.GetAsync("page/id/resource-type/database", Browser);
        Assert.DoesNotContain("ontology.css", descriptor.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_matrix_tells_complete_lists_from_partial_ones_and_follows_an_edit()
    {
        await using var hub = await StartAsync(bundled: true);
        async Task<string> RowAsync(string type) => (await hub.GetAsync("purposes", Browser)).Text.Split("<tr>")
            .Single(row => row.Contains($"/resource-type/{type}\"", StringComparison.Ordinal)).Split("</tr>")[0];
        static (int, int, int, int) Counts(string row) => (
            row.AsSpan().Count("<a class=\"pairing Listed"), row.AsSpan().Count("Inherited"),
            row.AsSpan().Count("Unlisted"), row.AsSpan().Count("Forbidden"));

        Assert.Equal((6, 0, 0, 7), Counts(await RowAsync("database")));
        Assert.Contains("/database.scientific\"", await RowAsync("database"), StringComparison.Ordinal);
        await hub.InsertAsync("""
            GRAPH <graph/resource-type> {
              type:atlas a hub:ResourceType ; skos:prefLabel "Атлас"@ru ; hub:allowsPurpose purpose:educational .
              type:corpus a hub:ResourceType ; skos:prefLabel "Корпус"@ru ; hub:allowsPurpose purpose:scientific ;
                skos:broader type:database ; iso-thes:broaderGeneric type:database ; rdfs:subClassOf type:database .
            }
            """);
        Assert.Equal((1, 0, 12, 0), Counts(await RowAsync("atlas")));
        Assert.Equal((1, 5, 0, 7), Counts(await RowAsync("corpus")));
    }

    [Fact]
    public void A_layout_gives_each_node_a_cell_of_its_own_and_puts_no_parent_in_a_tree_below_its_child()
    {
        Edge[] tree = [.. Enumerable.Range(1, 6).Select(node => new Edge(node, (node - 1) / 2, HasLabel: false))];
        var cells = GridLayout.Of(7, tree);
        Assert.Distinct(cells);
        Assert.All(tree, edge => Assert.True(cells[edge.To].Row <= cells[edge.From].Row));
    }
}
