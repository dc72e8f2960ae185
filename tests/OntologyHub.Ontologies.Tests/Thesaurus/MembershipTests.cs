using OntologyHub.Sparql;

namespace OntologyHub.Ontologies.Tests.Thesaurus;

/// <summary>Resources in a guarded graph, and the generated classes that inference finds them in.</summary>
public sealed class MembershipTests(BundledHub hub) : IClassFixture<BundledHub>
{
    [Theory]
    [InlineData("a type:database ; hub:purpose purpose:scientific", "Научная база данных")]
    [InlineData("a type:database ; hub:purpose purpose:scientific", "Научный ИР")]
    [InlineData("a type:database.reference", "Справочный ИР")]
    [InlineData("a type:textbook, type:paper-resource", "Учебник [4]")]
    [InlineData("a type:standard, type:electronic-representation ; hub:purpose purpose:official", "Официальный стандарт [1]")]
    public void A_resource_is_found_in_the_classes_that_its_type_and_purpose_define(string description, string name) =>
        Assert.Contains(name, ClassesOf(Describe(description)));

    [Fact]
    public void A_resource_is_in_no_other_compound_class()
    {
        var classes = ClassesOf(Describe("a type:database ; hub:purpose purpose:educational"));
        Assert.Equal(["Учебные базы данных"], classes.Where(name => name.EndsWith(" базы данных", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_database_for_leisure_is_refused() =>
        Assert.Throws<RefusedWriteException>(() => Describe("a type:database ; hub:purpose purpose:leisure"));

    [Fact]
    public void A_purpose_outside_a_partial_list_passes() =>
        Assert.Contains("ИР для досуга", ClassesOf(Describe("a type:presentation ; hub:purpose purpose:leisure")));

    private Iri Describe(string description)
    {
        var resource = new Iri($"urn:x:{Guid.NewGuid():N}");
        hub.Update($"INSERT DATA {{ GRAPH <graph/resource-type> {{ {resource} {description} }} }}");
        return resource;
    }

    private IReadOnlyList<string> ClassesOf(Iri resource) => hub.Select(
        $"SELECT ?name {{ {resource} a ?class . ?class skos:prefLabel|skos:altLabel ?name }}",
        new SparqlOptions { Infer = true });
}
