namespace OntologyHub.Ontologies.Tests.Catalogue;

public sealed class PublicationModelTests(BundledHub hub) : IClassFixture<BundledHub>
{
    [Theory]
    [InlineData(
        "?x rdfs:subClassOf+ hub:Entity ; rdfs:isDefinedBy <ontology/publication> FILTER (?x NOT IN (hub:Agent, hub:Department))",
        5 + 14)]
    [InlineData("?x skos:inScheme <id/publication-type>", 33 + 6)]
    [InlineData("role:person-roles skos:member ?x", 9)]
    [InlineData("role:organisation-roles skos:member ?x", 11)]
    [InlineData("relation:inference skos:member ?x", 6)]
    [InlineData("relation:use skos:member ?x", 5)]
    [InlineData("relation:opinion skos:member ?x", 13)]
    [InlineData("relation:hierarchy skos:member ?x", 4)]
    [InlineData("relation:components skos:member ?x", 16)]
    [InlineData("?x skos:inScheme <id/bibliographic-level>", 3)]
    [InlineData("?x skos:inScheme <id/event-kind>", 8)]
    [InlineData("?x skos:inScheme <id/organisation-kind>", 6)]
    [InlineData("?x skos:inScheme <id/project-kind>", 4)]
    [InlineData("?x skos:inScheme <id/degree>", 2)]
    [InlineData("?x skos:inScheme <id/post>", 3)]
    [InlineData("?x skos:inScheme <id/academic-title>", 3)]
    [InlineData("?x skos:inScheme <id/funding-kind>", 4)]
    public void The_model_has_as_many_items_as_its_source(string pattern, int count) =>
        Assert.Equal(count, hub.Select($"SELECT DISTINCT ?x {{ {pattern} }}").Count);

    [Theory]
    [InlineData("ПРИЛОЖЕНИЕ А.", "?x skos:inScheme <id/publication-type>")]
    [InlineData("ПРИЛОЖЕНИЕ Б.", "role:person-roles skos:member ?x")]
    [InlineData("ПРИЛОЖЕНИЕ В.", "role:organisation-roles skos:member ?x")]
    public void Every_row_of_the_papers_appendices_names_a_concept(string heading, string pattern)
    {
        var printed = File.ReadLines(TestData.Require("sources/publication-model.txt"))
            .SkipWhile(line => !line.Contains(heading, StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => !line.Contains("ПРИЛОЖЕНИЕ", StringComparison.Ordinal))
            .Select(line => Letters(line.Split('\t')[0]))
            .Where(name => name.Length > 0)
            .ToList();
        var ours = hub.Select($"SELECT ?name {{ {pattern} . ?x skos:prefLabel|skos:altLabel ?name }}").Select(Letters);
        Assert.NotEmpty(printed);
        Assert.Empty(printed.Except(ours, StringComparer.Ordinal));
    }

    /// <summary>A class is used when something belongs to it or to a subclass, here or in a bundled scheme.</summary>
    [Fact]
    public void The_examples_use_every_class_and_property_of_the_model() => Assert.Empty(hub.Select("""
        SELECT ?term {
          VALUES ?part { <ontology/publication> <ontology/links> <ontology/lom> }
          ?term rdfs:isDefinedBy ?part .
          FILTER NOT EXISTS { GRAPH <graph/examples> { [] ?term [] } }
          FILTER NOT EXISTS { ?thing a/rdfs:subClassOf* ?term . GRAPH <graph/examples> { [] a|!a ?thing } }
          FILTER NOT EXISTS { ?thing a/rdfs:subClassOf* ?term . GRAPH <graph/examples> { ?thing a [] } }

          # These describe vocabularies, not catalogues.
          FILTER NOT EXISTS { ?term a owl:AnnotationProperty . [] ?term [] }
          FILTER (?term NOT IN (hub:fromClass, hub:toClass, hub:classifies, hub:LomElement))
        }
        """));

    [Fact]
    public void Everything_of_ours_that_the_model_and_the_examples_name_exists() => Assert.Empty(hub.Select("""
        SELECT DISTINCT ?term {
          { VALUES ?graph { <graph/examples> <graph/role> <graph/relation> <graph/facet> <graph/lom-element> }
            GRAPH ?graph { { [] ?term [] } UNION { [] !vann:preferredNamespaceUri ?term } } }
          UNION { VALUES ?graph { <graph/ontology/alignments> <graph/ontology/cerif> }
            GRAPH ?graph { { ?term ?p [] } UNION { [] owl:hasValue ?term } } }
          FILTER (isIRI(?term) && STRSTARTS(STR(?term), STR(<.>)))
          FILTER NOT EXISTS { ?term a [] }
        }
        """));

    [Fact]
    public void The_examples_point_to_no_real_address() => Assert.Empty(hub.Select("""
        SELECT ?address {
          GRAPH <graph/examples> { [] hub:uri|hub:location ?address }
          FILTER (!REGEX(STR(?address), "\\.example\\.org(/|$)"))
        }
        """));

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant().Replace('Ё', 'Е');
}
