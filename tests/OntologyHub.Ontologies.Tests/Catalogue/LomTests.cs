using System.Xml.Linq;

namespace OntologyHub.Ontologies.Tests.Catalogue;

public sealed class LomTests(BundledHub hub) : IClassFixture<BundledHub>
{
    private static readonly XNamespace Xs = "http://www.w3.org/2001/XMLSchema";

    /// <summary>Each element that has a vocabulary, and the name of that vocabulary in the XML binding.</summary>
    private static readonly Dictionary<string, string> Vocabularies = new(StringComparer.Ordinal)
    {
        ["1.7"] = "structure",
        ["1.8"] = "aggregationLevel",
        ["2.2"] = "status",
        ["2.3.1"] = "role",
        ["3.2.1"] = "roleMeta",
        ["4.4.1.1"] = "type",
        ["4.4.1.2"] = "name",
        ["5.1"] = "interactivityType",
        ["5.2"] = "learningResourceType",
        ["5.3"] = "interactivityLevel",
        ["5.4"] = "semanticDensity",
        ["5.5"] = "intendedEndUserRole",
        ["5.6"] = "context",
        ["5.8"] = "difficulty",
        ["7.1"] = "kind",
        ["9.1"] = "purpose",
    };

    [Fact]
    public void Every_vocabulary_has_exactly_the_values_of_the_XML_binding()
    {
        // The source names the vocabularies themselves, and the two lists of yes and no are booleans here.
        string[] notSchemes = ["sourceValues", "costValues", "copyrightAndOtherRestrictionsValues"];
        var published = Load("vocabValues.xsd").Descendants(Xs + "simpleType")
            .Where(type => !notSchemes.Contains(NameOf(type), StringComparer.Ordinal))
            .SelectMany(type => type.Descendants(Xs + "enumeration"), (type, value) =>
                $"{NameOf(type)} {value.Attribute("value")?.Value}");
        var ours = hub.Select("""
            SELECT ?number ?value {
              [] skos:notation ?number ; hub:valuesFrom/(^skos:inScheme|skos:member) ?concept .
              OPTIONAL { ?concept hub:lomValue ?value }
            }
            """).Select(row => row.Split(" | ")).Select(row => $"{Vocabularies[row[0]]}Values {row[1]}");
        Assert.Equal(published.Order(StringComparer.Ordinal), ours.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_elements_are_those_of_the_XML_binding_in_its_order()
    {
        // Read as text, because the file has an element whose name it has declared before only inside a comment.
        var published = File.ReadAllText(TestData.Require("data/lom/xsd/common/elementNames.xsd"))
            .Split("<xs:element name=\"")
            .Skip(1)
            .Select(declaration => declaration.Split('"')[0]);
        var ours = hub.Select("SELECT ?number ?name { [] skos:notation ?number ; hub:xmlName ?name }")
            .Select(row => row.Split(" | "))
            .OrderBy(row => string.Concat(row[0].Split('.').Select(part => part.PadLeft(2, '0'))), StringComparer.Ordinal)
            .Select(row => row[1]);
        Assert.Equal(published, ours);
    }

    [Fact]
    public void There_are_nine_categories_and_eight_additions()
    {
        Assert.Equal(9, hub.Select("SELECT * { ?category skos:topConceptOf <id/lom-element> ; skos:notation ?n }").Count);
        Assert.Equal(8, hub.Select("SELECT * { ?addition skos:broader lom-element:rus-lom }").Count);
    }

    [Fact]
    public void Every_element_that_holds_a_value_says_how_it_is_stated() => Assert.Empty(hub.Select("""
        SELECT ?element { ?element a hub:LomElement ; skos:broader [] FILTER NOT EXISTS { ?element hub:statedWith [] } }
        """));

    [Fact]
    public void The_values_of_an_element_are_in_the_range_of_its_property() => Assert.Empty(hub.Select("""
        SELECT ?value {
          [] hub:statedWith/rdfs:range ?class ; hub:valuesFrom/(^skos:inScheme|skos:member) ?value .
          FILTER NOT EXISTS { ?value a/rdfs:subClassOf* ?class }
        }
        """));

    [Fact]
    public void Every_level_of_ISCED_has_a_Russian_counterpart() => Assert.Equal(
        ["0", "1", "2", "3", "4", "5", "6", "7", "8"],
        hub.Select("""
            SELECT DISTINCT ?code {
              [] skos:inScheme <id/education-level> ; skos:closeMatch|skos:broadMatch|skos:relatedMatch ?level .
              ?level skos:inScheme <id/isced> ; skos:notation ?code .
            }
            ORDER BY ?code
            """));

    private static XDocument Load(string file) => XDocument.Load(TestData.Require("data/lom/xsd/common/" + file));

    private static string NameOf(XElement element) => element.Attribute("name")?.Value ?? "";
}
