namespace OntologyHub.Ontologies.Tests.Schemes;

public sealed class CorrespondenceTests(BundledHub hub) : IClassFixture<BundledHub>
{
    private readonly Iri _graph = new($"urn:x:{Guid.NewGuid():N}");

    [Theory]
    [InlineData("grnti-rgnf", 248)]
    [InlineData("grnti-udc", 13)]
    [InlineData("nano-udc", 8)]
    [InlineData("nano-grnti", 1)]
    [InlineData("bbk-udc", 14)]
    public void Each_row_is_also_a_plain_triple_in_its_graph(string table, int rows) => Assert.Equal(rows, hub.Select($$"""
        SELECT ?row {
          GRAPH <graph/{{table}}> {
            ?row a hub:Correspondence ; hub:sourceConcept ?s ; hub:correspondenceType ?p ; hub:targetConcept ?o . ?s ?p ?o
          }
        }
        """).Count);

    [Theory]
    [InlineData("grnti:02.21 skos:exactMatch rgnf:03-120")]
    [InlineData("grnti:02.15 skos:narrowMatch rgnf:03-110")]
    [InlineData("grnti:16 skos:broadMatch rgnf:04, rgnf:04-100")]
    [InlineData("grnti:87.25 skos:relatedMatch rgnf:06-410, rgnf:06-420")]
    [InlineData("grnti:10.57.41 skos:mappingRelation rgnf:03-480")]
    [InlineData("grnti:45 skos:broadMatch udc:621.3 ; skos:narrowMatch udc:621.3.04")]
    [InlineData("[] hub:printedAs '14.30' ; hub:sourceConcept grnti:14.39 ; skos:editorialNote []")]
    [InlineData("[] hub:printedAs '03.09' ; hub:sourceConcept grnti:03.19 ; hub:targetConcept rgnf:01-210")]
    [InlineData("nano:03.50 skos:mappingRelation/skos:notation '620.3:[57+61]'")]
    [InlineData("[] hub:setMember bbk:Е4 ; hub:setException bbk:Е491 ; skos:mappingRelation/hub:setMember udc:579")]
    public void The_tables_say_what_their_source_prints(string pattern) =>
        Assert.NotEmpty(hub.Select($"SELECT * {{ {pattern} BIND (1 AS ?x) }}"));

    [Fact]
    public void The_plain_triple_follows_its_row()
    {
        Update($"INSERT DATA {{ GRAPH {_graph} {{ {Row(":r", "exact")} }} }}");
        Assert.Equal(["exactMatch"], Matches());
        Update($$"""
            WITH {{_graph}} DELETE { :r hub:correspondenceType ?t } INSERT { :r hub:correspondenceType skos:broadMatch }
            WHERE { :r hub:correspondenceType ?t }
            """);
        Assert.Equal(["broadMatch"], Matches());
        Update("DELETE WHERE { :r ?p ?o }");
        Assert.Empty(Matches());
    }

    [Fact]
    public void The_plain_triple_stays_while_any_row_states_it()
    {
        Update($"INSERT DATA {{ GRAPH {_graph} {{ {Row(":r", "exact")} {Row(":q", "exact")} }} }}");
        Update("DELETE WHERE { :r ?p ?o }");
        var result = Update("DELETE DATA { :a skos:exactMatch :b }");
        Assert.Equal(["exactMatch"], Matches());
        Assert.Contains("Change or delete the correspondence", Assert.Single(result.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hub:DerivedCorrespondence")]
    [InlineData("hub:SuggestedCorrespondence")]
    public void Only_a_stated_row_gives_a_plain_triple(string kind)
    {
        Update($"INSERT DATA {{ GRAPH {_graph} {{ {Row(":r", "exact", kind)} }} }}");
        Assert.Empty(Matches());
    }

    [Fact]
    public void A_row_cannot_state_a_triple_of_any_other_property()
    {
        Update($"INSERT DATA {{ GRAPH {_graph} {{ {Row(":r", "no")} }} }}");
        Assert.Empty(Matches());
    }

    [Fact]
    public void A_file_of_plain_triples_keeps_them_and_an_edited_export_loses_the_old_type()
    {
        Update($"INSERT DATA {{ GRAPH {_graph} {{ {Row(":r", "exact")} }} }}");
        Iri exact = new(Ns.Skos + "exactMatch"), close = new(Ns.Skos + "closeMatch");
        hub.Hub.Replace(
            _graph, hub.Hub.Export(_graph).Select(quad => quad.Object == exact ? quad with { Object = close } : quad));
        Assert.Equal(["closeMatch"], Matches());
        hub.Hub.Replace(_graph, hub.Hub.Export(_graph).Where(quad => quad.Predicate == close));
        Assert.Equal(["closeMatch"], Matches());
    }

    private static string Row(string name, string type, string kind = "hub:Correspondence") =>
        $"{name} a {kind} ; hub:sourceConcept :a ; hub:correspondenceType skos:{type}Match ; hub:targetConcept :b .";

    private WriteResult Update(string update) => hub.Update($"PREFIX : <{_graph.Value}/> {update}");

    private IReadOnlyList<string> Matches() =>
        hub.Select($"SELECT (STRAFTER(STR(?p), '#') AS ?type) {{ GRAPH {_graph} {{ <{_graph.Value}/a> ?p ?o }} }}");
}
