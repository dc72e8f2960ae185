namespace OntologyHub.Ontologies.Tests.Thesaurus;

/// <summary>What the bundled thesaurus must say, and the rules that it keeps.</summary>
public sealed class ThesaurusTests(BundledHub hub) : IClassFixture<BundledHub>
{
    [Theory]
    [InlineData("?x a hub:Purpose ; hub:generalisingClass/owl:equivalentClass/owl:hasValue ?x", 13)]
    [InlineData("type:database hub:purposesAreComplete true ; hub:allowsPurpose ?x", 6)]
    [InlineData("?x hub:allowsPurpose purpose:official", 11)]
    [InlineData("?x hub:allowsPurpose purpose:scientific", 4)]
    [InlineData("?x a hub:CompoundClass", 20)]
    [InlineData("?x skos:broader type:internet-service", 5)]
    [InlineData("?x hub:relatedByContiguity ?y", 8)]
    [InlineData("?x hub:relatedBySimilarity ?y", 4)]
    [InlineData("?x hub:comesOnPaper true", 41)]
    [InlineData("?x a hub:CarrierTwin", 82)]
    [InlineData("type:conference-abstract skos:prefLabel|skos:altLabel ?x FILTER (LANG(?x) = 'ru')", 12)]
    public void It_holds_what_the_source_prints(string pattern, int count) =>
        Assert.Equal(count, hub.Select($"SELECT ?x {{ {pattern} }}").Count);

    [Theory]
    [InlineData("aid", "Наглядное пособие; Практическое пособие; Практическое руководство")]
    [InlineData("dictionary", "Разговорник; Терминологический словарь; Толковый словарь; Языковой словарь")]
    [InlineData("encyclopaedia", "Энциклопедический словарь")]
    [InlineData("reference-book", "Библиографический справочник; Биографический справочник; Путеводитель")]
    [InlineData(
        "catalogue", "Издательский каталог; Каталог выставки; Музейный каталог; Номенклатурный каталог; Промышленный каталог")]
    [InlineData("study-aid", "Практикум; Учебник; Учебно-наглядное пособие; Хрестоматия")]
    public void A_genus_has_its_printed_species(string genus, string species) =>
        Assert.Equal(
            species, Russian($"?x iso-thes:broaderGeneric type:{genus} ; skos:prefLabel ?n MINUS {{ ?x hub:baseType [] }}"));

    [Theory]
    [InlineData(
        "Автореферат диссертации [1]", "Автореферат диссертации; Электронные представления бумажных изданий и документов")]
    [InlineData("Автореферат диссертации [4]", "Автореферат диссертации; ИР на бумажных носителях")]
    [InlineData("Научные базы данных", "База данных; Научные ИР")]
    [InlineData("Официальные уставные издания [1]", "Официальные ИР; Уставное издание [1]")]
    public void A_generated_class_is_under_two_classes_and_is_their_intersection(string name, string parents)
    {
        string[] links =
        [
            "skos:broader", "iso-thes:broaderGeneric", "rdfs:subClassOf",
            "owl:equivalentClass/owl:intersectionOf/rdf:rest*/rdf:first",
        ];
        Assert.All(links, link => Assert.Equal(parents, Russian($"?x skos:prefLabel '{name}'@ru ; {link}/skos:prefLabel ?n")));
    }

    [Theory]
    [InlineData("presentation", "Демонстрация; Презентация")]
    [InlineData("diploma-project-paper", "Дипломная работа [4]; Дипломный проект [4]")]
    [InlineData("database.scientific", "Научная база данных")]
    [InlineData("database.normative", "Нормативная производственно-практическая база данных")]
    [InlineData("electronic-journal.official", "Официальный электронный журнал")]
    [InlineData("bulletin-electronic.official", "Официальный бюллетень [1]")]
    [InlineData("statutory-publication-electronic.official", "Официальное уставное издание [1]")]
    public void A_descriptor_is_found_by_its_other_forms(string code, string forms) =>
        Assert.Equal(forms, Russian($"type:{code} skos:altLabel ?n"));

    [Theory]
    [InlineData("?x a hub:ResourceType MINUS { ?x a owl:Class, skos:Concept ; rdfs:subClassOf+ hub:InformationResource }")]
    [InlineData("?x a hub:ResourceType ; skos:broader ?y MINUS { ?x iso-thes:broaderGeneric ?y ; rdfs:subClassOf ?y }")]
    [InlineData("?x a hub:ResourceType FILTER NOT EXISTS { ?x skos:broader*/skos:topConceptOf <id/resource-type> }")]
    [InlineData("?x hub:allowsPurpose ?p FILTER NOT EXISTS { ?x hub:purposesAreComplete [] }")]
    [InlineData("?x hub:allowsPurpose ?p FILTER NOT EXISTS { [] hub:baseType ?x ; hub:basePurpose ?p }")]
    public void Nothing_breaks_its_rules(string fault) => Assert.Empty(hub.Select($"SELECT ?x {{ {fault} }}"));

    private string Russian(string pattern) =>
        string.Join("; ", hub.Select($"SELECT ?n {{ {pattern} FILTER (LANG(?n) = 'ru') }} ORDER BY STR(?n)"));
}
