namespace OntologyHub.Sparql.Tests.Engine;

public sealed class DatasetTests : IDisposable
{
    private static readonly SparqlOptions Strict = new() { StrictDataset = true };

    private readonly EngineFixture _engine = new(":a :p 1 . :g1 { :a :p 1, 2 } :g2 { :a :p 2 ; :name 'x'@en-GB }");

    public void Dispose() => _engine.Dispose();

    [Fact]
    public void The_default_graph_is_the_union_with_each_triple_once()
    {
        Assert.Equal(["1", "2"], _engine.Select("SELECT ?o { :a :p ?o } ORDER BY ?o"));
        Assert.Equal(["1"], _engine.Select("SELECT ?o { :a :p ?o }", Strict));
    }

    [Fact]
    public void A_delete_that_names_no_graph_removes_the_triple_from_every_graph() =>
        Assert.Equal(2, _engine.Update("DELETE DATA { :a :p 2 }").Removed);

    [Fact]
    public void Clearing_the_default_graph_touches_only_the_unnamed_one() =>
        Assert.Equal(1, _engine.Update("CLEAR DEFAULT").Removed);

    [Fact]
    public void A_failed_operation_undoes_those_before_it()
    {
        var error = Assert.Throws<SparqlException>(() => _engine.Update("DROP GRAPH :g1; DROP GRAPH :missing"));

        Assert.Contains("<urn:x:missing> does not exist", error.Message, StringComparison.Ordinal);
        Assert.Equal(["g1", "g2"], _engine.Select("SELECT ?g { GRAPH ?g { } } ORDER BY ?g"));
    }

    [Fact]
    public void A_language_tag_keeps_its_case_and_matches_in_any() =>
        Assert.Equal(["en-GB"], _engine.Select("SELECT (LANG(?name) AS ?tag) { ?s :name 'x'@EN-gb, ?name }"));

    [Fact]
    public void Delete_where_removes_what_it_matches() =>
        Assert.Equal(1, _engine.Update("DELETE WHERE { ?s :name 'x'@en-gb }").Removed);

    [Fact]
    public void A_subquery_in_a_graph_may_use_the_name_of_the_graph_variable() => Assert.Equal(
        ["g1 2", "g2 1"], _engine.Select("SELECT ?g ?n { GRAPH ?g { SELECT (COUNT(?g) AS ?n) { :a :p ?g } } } ORDER BY ?g"));
}
