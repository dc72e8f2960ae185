namespace OntologyHub.Ontologies.Tests.Files;

/// <summary>What holds for every bundled file.</summary>
public sealed class BundledFileTests(BundledHub hub) : IClassFixture<BundledHub>
{
    private const string Ours = $"\"{BundledHub.BaseIri}\"";

    public static TheoryData<string> Ontologies => [.. BundledContent.Ontologies.Select(file => file.GraphPath)];

    public static TheoryData<string> Shapes => [.. BundledContent.Shapes.Select(file => file.GraphPath)];

    [Theory]
    [MemberData(nameof(Ontologies))]
    public void An_ontology_scheme_or_table_has_one_full_header(string graph)
    {
        var header = Assert.Single(hub.Select($$"""
            SELECT ?header {
              GRAPH <{{graph}}> {
                ?header a ?kind ; dcterms:title|skos:prefLabel ?ruTitle, ?enTitle ; dcterms:description ?ru, ?en ;
                  owl:versionInfo "1.0" ; vann:preferredNamespacePrefix ?prefix ; vann:preferredNamespaceUri ?namespace ;
                  hub:machineTranslatedInto ?language .
              }
              FILTER (?kind IN (owl:Ontology, skos:ConceptScheme, hub:Concordance, hub:SchemeRegistry))
              FILTER (LANG(?ruTitle) = "ru" && LANG(?enTitle) = "en" && LANG(?ru) = "ru" && LANG(?en) = "en")
            } GROUP BY ?header
            """));
        Assert.EndsWith(
            graph == "graph/ontology/core" ? "ontology" : "/" + Path.GetFileName(graph), header, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_shapes_file_has_a_header(string graph) => Assert.Equal(["en", "ru"], hub.Select($$"""
        SELECT (LANG(?title) AS ?language) {
          GRAPH <{{graph}}> { <{{graph}}> a owl:Ontology ; dcterms:title ?title ; owl:versionInfo "1.0" }
        } ORDER BY ?language
        """));

    [Fact]
    public void Every_stated_prefix_has_one_namespace_and_is_predeclared()
    {
        using var snapshot = hub.Hub.Store.Read();
        var predeclared = hub.Hub.Prefixes(snapshot).Select(prefix => $"{prefix.Key} | {prefix.Value}");
        var stated = hub.Select("""
            SELECT ?prefix (STR(?namespace) AS ?text)
            WHERE { ?x vann:preferredNamespacePrefix ?prefix ; vann:preferredNamespaceUri ?namespace }
            """);
        Assert.NotEmpty(stated);
        Assert.Empty(stated.Except(predeclared, StringComparer.Ordinal));
    }

    [Fact]
    public void The_whole_ontology_imports_every_part() => Assert.Equal(
        hub.Select("SELECT ?x { ?x a owl:Ontology ; vann:preferredNamespaceUri [] FILTER (?x != <ontology>) } ORDER BY ?x"),
        hub.Select("SELECT ?part { <ontology> owl:imports ?part } ORDER BY ?part"));

    [Fact]
    public void Every_term_has_a_label_and_a_definition_in_both_languages_and_names_its_ontology() => Assert.Empty(hub.Select("""
        SELECT DISTINCT ?term ?property ?language {
          ?term a ?kind
          FILTER (STRSTARTS(STR(?term), STR(hub:)) && ?kind != owl:Ontology)
          VALUES (?property ?language) { (rdfs:label "ru") (rdfs:label "en") (skos:definition "ru") (skos:definition "en") }
          FILTER NOT EXISTS {
            GRAPH ?file { ?term ?property ?text ; rdfs:isDefinedBy [ a owl:Ontology ] }
            FILTER (LANG(?text) = ?language)
          }
        }
        """));

    // The intersection behind a generated class is an expression, which has an IRI only so that it is the same each time.
    [Fact]
    public void Every_class_has_a_definition_in_both_languages() => Assert.Empty(hub.Select("""
        SELECT ?class ?language {
          ?class a owl:Class
          VALUES ?language { "ru" "en" }
          FILTER (isIRI(?class) && NOT EXISTS { ?class owl:intersectionOf [] })
          FILTER NOT EXISTS { ?class skos:definition ?text FILTER (LANG(?text) = ?language) }
        }
        """));

    [Fact]
    public void A_concept_that_has_a_name_has_it_in_both_languages() => Assert.Empty(hub.Select("""
        SELECT ?concept {
          ?concept a skos:Concept ; skos:prefLabel ?name
        } GROUP BY ?concept HAVING (SUM(IF(LANG(?name) IN ("ru", "en"), 1, 0)) != 2)
        """));

    [Fact]
    public void Only_a_coded_concept_goes_without_a_name() =>
        Assert.Empty(hub.Select("SELECT ?x { ?x a skos:Concept FILTER NOT EXISTS { ?x skos:prefLabel|skos:notation [] } }"));

    [Fact]
    public void Every_concept_can_be_reached_from_the_top_of_its_scheme() => Assert.Empty(hub.Select("""
        SELECT ?x { ?x a skos:Concept ; skos:inScheme ?scheme FILTER NOT EXISTS { ?x skos:broader*/skos:topConceptOf ?scheme } }
        """));

    [Fact]
    public void No_term_or_shape_is_defined_in_two_files() => Assert.Empty(hub.Select("""
        SELECT ?x {
          GRAPH ?file { ?x a ?kind }
          FILTER (STRSTARTS(STR(?x), STR(hub:)) || ?kind IN (sh:NodeShape, skos:Concept))
        } GROUP BY ?x HAVING (COUNT(DISTINCT ?file) > 1)
        """));

    [Fact]
    public void Every_IRI_of_the_hub_that_is_used_is_defined() => Assert.Empty(hub.Select($$"""
        SELECT DISTINCT ?x {
          { ?x ?p ?o } UNION { ?s ?x ?o } UNION { ?s ?p ?x FILTER (?p != vann:preferredNamespaceUri) }
          FILTER (isIRI(?x) && STRSTARTS(STR(?x), {{Ours}}))
          FILTER NOT EXISTS { ?x rdf:type|rdf:first [] }
          FILTER NOT EXISTS { GRAPH ?x { } }
          FILTER (?x != <graph/bundled>) # The guard's name for all the bundled graphs together.
        }
        """));

    [Fact]
    public void Every_term_that_a_shapes_query_names_is_defined()
    {
        var named = hub.Select("SELECT ?query { ?constraint sh:select ?query }")
            .SelectMany(query => query.Split("hub:").Skip(1))
            .Select(rest => "ontology/" + string.Concat(rest.TakeWhile(char.IsAsciiLetter)))
            .Where(term => term != "ontology/")
            .ToList();
        Assert.NotEmpty(named);
        Assert.Empty(named.Except(hub.Select("SELECT ?term { ?term rdfs:isDefinedBy [] }"), StringComparer.Ordinal));
    }

    [Fact]
    public void No_word_mixes_Cyrillic_and_Latin_letters() => Assert.Empty(hub.Select("""
        SELECT ?text {
          ?s ?p ?text FILTER (LANG(?text) != "" && REGEX(?text, "[а-яёА-ЯЁ][a-zA-Z]|[a-zA-Z][а-яёА-ЯЁ]"))
        }
        """));

    [Fact]
    public void The_index_of_the_files_names_each_of_them()
    {
        var index = File.ReadAllText(Path.Combine(TestData.Checkout, "docs/ontologies.md"));
        Assert.DoesNotContain(
            BundledContent.Ontologies,
            file => !index.Contains($"`{Path.GetFileName(file.GraphPath)}`", StringComparison.Ordinal));
    }
}
