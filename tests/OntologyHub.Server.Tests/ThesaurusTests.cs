using OntologyHub.Server.Hubs;
using OntologyHub.Sparql;

namespace OntologyHub.Server.Tests;

/// <summary>What the bundled thesaurus must say, and the rules that it keeps.</summary>
public sealed class ThesaurusTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly Hub _hub;

    public ThesaurusTests() => _hub = Hub.Open(new HubOptions(_folder.Path));

    public void Dispose()
    {
        _hub.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("?x skos:topConceptOf <id/grnti> ; skos:notation ?code FILTER(?x = IRI(CONCAT('id/grnti/', ?code)))", 69)]
    [InlineData("?x a hub:Purpose ; hub:generalisingClass/owl:equivalentClass/owl:hasValue ?x", 13)]
    [InlineData("type:database hub:purposesAreComplete true ; hub:allowsPurpose ?x", 6)]
    [InlineData("?x hub:allowsPurpose purpose:official", 11)]
    [InlineData("?x skos:broader type:catalogue", 5)]
    [InlineData("type:dissertation-abstract-electronic skos:broader ?x", 2)]
    [InlineData("?x hub:relatedByContiguity ?y", 8)]
    [InlineData("?x hub:relatedBySimilarity ?y", 4)]
    public void It_holds_what_the_sources_print(string pattern, int count) => Assert.Equal(count, Select(pattern).Count);

    [Theory]
    [InlineData("?x a skos:Concept VALUES ?l { 'ru' 'en' } FILTER NOT EXISTS { ?x skos:prefLabel ?n FILTER(LANG(?n) = ?l) }")]
    [InlineData("?x skos:prefLabel ?one, ?other FILTER(LANG(?one) = LANG(?other) && ?one != ?other)")]
    [InlineData("?x skos:prefLabel|skos:altLabel ?n ; skos:inScheme/^skos:inScheme ?y . ?y skos:prefLabel ?n FILTER(?x != ?y)")]
    [InlineData("?x a hub:ResourceType MINUS { ?x a owl:Class, skos:Concept ; rdfs:subClassOf+ hub:InformationResource }")]
    [InlineData("?x skos:broader ?y MINUS { ?x iso-thes:broaderGeneric ?y ; rdfs:subClassOf ?y . ?y a hub:ResourceType }")]
    [InlineData("?x skos:broader+ ?x")]
    [InlineData("?x skos:inScheme ?scheme FILTER NOT EXISTS { ?x skos:broader*/skos:topConceptOf ?scheme }")]
    [InlineData("?x hub:relatedByContiguity|hub:relatedBySimilarity ?y MINUS { ?x skos:related ?y . ?y skos:related ?x }")]
    [InlineData("[] ?x [] FILTER(STRSTARTS(STR(?x), STR(hub:))) MINUS { ?x rdfs:label [] ; skos:definition [] }")]
    public void Nothing_breaks_its_rules(string fault) => Assert.Empty(Select(fault));

    private List<string> Select(string pattern)
    {
        using var snapshot = _hub.Store.Read();
        using var result = (SelectResult)_hub.ParseQuery($"SELECT ?x {{ {pattern} }}", snapshot).Execute(snapshot);
        var found = new List<string>();
        while (result.Solutions.Read())
        {
            found.Add(result.Solutions[0].ToString());
        }

        return found;
    }
}
