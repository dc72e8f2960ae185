using OntologyHub.Sparql.Tests.Harness;
using OntologyHub.Store;

namespace OntologyHub.Sparql.Tests.Inference;

public sealed class InferenceTests : IDisposable
{
    public const string Prologue = """
        PREFIX : <urn:x:> PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> PREFIX owl: <http://www.w3.org/2002/07/owl#>
        PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX skos: <http://www.w3.org/2004/02/skos/core#>

        """;

    private readonly EngineStore _store = new(new StoreSettings(StrictDataset: false, RemoteAccess.None), infers: true);

    [Theory]
    [InlineData(":a a :A . :A rdfs:subClassOf :B . :B rdfs:subClassOf :C", "?x a :C", "a")]
    [InlineData(":a a :A . :B owl:equivalentClass :A", "?x a :B", "a")]
    [InlineData(":a :p :b . :p rdfs:subPropertyOf :q", ":a ?x :b", "p q")]
    [InlineData(":a :p :b . :q owl:equivalentProperty :p", ":a :q ?x", "b")]
    [InlineData(":a :p :b . :p rdfs:domain :A ; rdfs:range :B", "?x a :A", "a")]
    [InlineData(":a :p :b, 1 . :p rdfs:range :B", "?x a :B", "b")]
    [InlineData(":a :p :b, 1 . :q owl:inverseOf :p", "?x :q :a", "b")]
    [InlineData(":a :p :b . :p a owl:SymmetricProperty", ":b :p ?x", "a")]
    [InlineData(":a :p :b . :b :p :c . :c :p :a . :p a owl:TransitiveProperty", ":a :p ?x", "a b c")]
    [InlineData(":a a :A, :B . :b a :A . :C owl:equivalentClass [ owl:intersectionOf ( :A :B ) ]", "?x a :C", "a")]
    [InlineData(":a a :C . :C owl:intersectionOf ( :A :B )", ":a a ?x", "A B C")]
    [InlineData(":a :p :v . :b :p :w . :C owl:equivalentClass [ owl:onProperty :p ; owl:hasValue :v ]", "?x a :C", "a")]
    [InlineData(":a a :C . :C rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue :v ]", ":a :p ?x", "v")]
    [InlineData(":a :p :v . :C rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue :v ]", "?x a :C", "")]
    [InlineData(":a a :A . :C owl:intersectionOf _:l . _:l rdf:first :A ; rdf:rest _:l", "?x a :C", "")]
    [InlineData(":a skos:broader :b . :c skos:narrower :b", ":c skos:narrowerTransitive ?x", "a b")]
    [InlineData(":a skos:broader :b . :b skos:broader :c", ":a skos:broader ?x", "b")]
    [InlineData(":a skos:exactMatch :b . :c skos:exactMatch :b . :c skos:closeMatch :d", ":a skos:closeMatch ?x", "a b c")]
    [InlineData(":s skos:hasTopConcept :a", "?x a skos:Concept ; skos:inScheme :s", "a")]
    [InlineData(":a skos:altLabel 'a'", "?x rdfs:label 'a'", "a")]
    [InlineData("GRAPH :o { :A rdfs:subClassOf :B } GRAPH :g { :a a :A } GRAPH :h { :b a :A }", "GRAPH :g { ?x a :B }", "a")]
    [InlineData("GRAPH :g { :a skos:broader :b } GRAPH :h { :b skos:broader :c }",
        "GRAPH ?x { :a skos:broaderTransitive [] }", "g")]
    [InlineData("GRAPH :g { :a a :A }", "GRAPH :g { ?x a ?class }", "a")]
    public void A_query_matches_what_follows(string data, string pattern, string expected)
    {
        Update($"INSERT DATA {{ {data} }}");

        Assert.Equal(expected, Select(pattern));
    }

    [Fact]
    public void An_answer_follows_each_write_and_nothing_inferred_is_stored()
    {
        Update("INSERT DATA { :a a :A . :A rdfs:subClassOf :B }");
        Assert.Equal("a", Select("?x a :B"));

        Update("DELETE DATA { :A rdfs:subClassOf :B } ; INSERT DATA { :b :p :c . :p rdfs:domain :B }");

        Assert.Equal("b", Select("?x a :B"));
        Assert.Equal(3, _store.Quads.Count);
    }

    [Fact]
    public void A_hierarchy_deeper_than_any_stack_is_followed_to_its_end()
    {
        Iri broader =
            new("http://www.w3.org/2004/02/skos/core#broader"), subClass = new("http://www.w3.org/2000/01/rdf-schema#subClassOf");
        _store.Add(
            Enumerable.Range(0, 30_000).SelectMany(
                i => new[] { broader, subClass },
                (i, link) => new Quad(new Iri($"urn:x:n{i}"), link, new Iri($"urn:x:n{i + 1}"))),
            []);
        Update("INSERT DATA { :a a :n0 }");

        Assert.Equal("a", Select("?x a :n30000 . :n0 skos:broaderTransitive :n30000"));
    }

    [Fact]
    public void A_join_does_not_work_out_a_closure_that_it_does_not_need()
    {
        var broader = new Iri("http://www.w3.org/2004/02/skos/core#broader");
        Quad Link(string from, string to) => new(new Iri("urn:x:" + from), broader, new Iri("urn:x:" + to));
        _store.Add(Enumerable.Range(0, 20_000).Select(i => Link($"ring{i}", $"ring{(i + 1) % 20_000}")), []);
        _store.Add(Enumerable.Range(0, 10_000).Select(i => Link($"leaf{i}", "top")), []);

        // The ring's closure has 400 million links, which no test could wait for.
        Assert.Equal("top", Select("{ SELECT DISTINCT ?x { ?leaf skos:broader :top ; skos:broaderTransitive ?x } }"));
    }

    [Fact]
    public void Describe_gives_inferred_triples_with_terms_that_the_store_lacks()
    {
        Update("INSERT DATA { :a skos:altLabel 'a' }");

        var described = _store.Query(SparqlQuery.Parse(Prologue + "DESCRIBE :a")).Triples!;

        Assert.Equal(
            ["altLabel", "label"],
            described.Select(triple => ((Iri)triple.Predicate).Value.Split('#')[1]).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void An_update_refuses_inference()
    {
        using var folder = new TemporaryFolder();
        using var store = QuadStore.Open(folder.Path);

        Assert.Throws<SparqlException>(() => SparqlUpdate.Parse("INSERT { ?s ?p ?o } WHERE { ?s ?p ?o }")
            .Execute(store, new SparqlOptions { Infer = true }, TestContext.Current.CancellationToken));
    }

    public void Dispose() => _store.Dispose();

    private void Update(string text) => _store.Update(SparqlUpdate.Parse(Prologue + text));

    private string Select(string pattern) => string.Join(
        ' ',
        _store.Query(SparqlQuery.Parse($"{Prologue}SELECT ?x {{ {pattern} }} ORDER BY ?x")).Table!.Rows.Select(
            row => ((Iri)row[0]!).Value[6..]));
}
