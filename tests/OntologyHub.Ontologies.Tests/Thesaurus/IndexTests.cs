using OntologyHub.Vocabularies.Thesaurus;
using OntologyHub.Vocabularies.Thesaurus.Indexes;

namespace OntologyHub.Ontologies.Tests.Thesaurus;

public sealed class IndexTests(BundledHub hub) : IClassFixture<BundledHub>
{
    private const string Types = BundledHub.BaseIri + "id/resource-type";

    [Theory]
    [InlineData("Names", "Презентация/демонстрация", "")]
    [InlineData("Names", "Демонстрация", null)]
    [InlineData("Synonyms", "Презентация/демонстрация", "С: Демонстрация; С: Презентация")]
    [InlineData("Synonyms", "Демонстрация", "См: Презентация/демонстрация")]
    [InlineData("Hierarchy", "Автореферат диссертации [4]", "ВР: ИР на бумажных носителях")]
    [InlineData("Polyhierarchy", "Автореферат диссертации [4]", "ВР: Автореферат диссертации; ВР: ИР на бумажных носителях")]
    [InlineData("Polyhierarchy", "Автореферат диссертации", "НВ: Автореферат диссертации [1]; НВ: Автореферат диссертации [4]")]
    [InlineData("Polyhierarchy", "Научные ИР", null)]
    [InlineData("Compounds", "Научные базы данных", "С: Научная база данных; ВР: База данных; ВР: Научные ИР")]
    [InlineData("Compounds", "Массив авторефератов диссертаций", "")]
    [InlineData("Associations", "Массив авторефератов диссертаций", "АСМ: Автореферат диссертации [4]")]
    [InlineData("Categories", "Научные базы данных", null)]
    [InlineData("Categories", "Электронный журнал", "К: ИР; Нз: научное; Нз: официальное")]
    [InlineData("Categories", "рекламное", "К: назначение; Зн: База данных")]
    public void Each_level_of_detail_shows_its_own_lines(string detail, string heading, string? entry)
    {
        var lines = Print(Types, IndexKind.Alphabetical, Enum.Parse<Detail>(detail)).SkipWhile(line => line != heading).ToList();
        var found = lines.Count == 0
            ? null
            : string.Join("; ", lines.Skip(1).TakeWhile(line => line[0] == ' ').Select(line => line.Trim()));
        Assert.Equal(entry, found);
    }

    [Fact]
    public void The_hierarchical_index_shows_a_twin_under_each_parent_from_the_polyhierarchy_on()
    {
        Assert.Equal([". Учебник [4]"], Print(Types, IndexKind.Hierarchical, Detail.Hierarchy).Where(IsPaperTextbook));
        Assert.Equal(
            [". Учебник [4]", ". . Учебник [4]"],
            Print(Types, IndexKind.Hierarchical, Detail.Polyhierarchy).Where(IsPaperTextbook));

        static bool IsPaperTextbook(string line) => line.EndsWith("Учебник [4]", StringComparison.Ordinal);
    }

    [Fact]
    public void An_outside_scheme_prints_in_its_alphabet_with_its_cycles_and_without_its_excluded_concepts()
    {
        hub.Update("""
            PREFIX : <urn:x:> INSERT DATA { GRAPH :g {
              :a skos:inScheme :s ; skos:prefLabel "Ёж"@ru ; skos:narrower :b ; skos:related :d .
              :b skos:inScheme :s ; skosxl:prefLabel [ skosxl:literalForm "Жук\nмайский"@ru ] ; skos:narrower :a .
              :c skos:inScheme :s ; skos:prefLabel "Езда"@ru ; skos:notation "7" ; iso-thes:broaderPartitive :b .
              :d skos:topConceptOf :s ; skos:prefLabel "Ярд"@uk .
              :e skos:inScheme :s ; skos:prefLabel "Аул"@ru ; skos:broader :d ; owl:deprecated true .
            } }
            """);
        Assert.Equal(
            """
            Ёж
                В: Жук майский
                Н: Жук майский
                А: Ярд (uk)
            Езда
                Код: 7
                ВЦ: Жук майский
            Жук майский
                В: Ёж
                НЧ: Езда
                Н: Ёж
            Ярд (uk)
                А: Ёж
            """.Split('\n'),
            Print("urn:x:s", IndexKind.Alphabetical, Detail.Categories));
        Assert.Equal(
            ["Ярд (uk)", "Ёж", ". Жук майский", ". . Ёж …", ". . 7 Езда"],
            Print("urn:x:s", IndexKind.Hierarchical, Detail.Categories));
    }

    [Fact]
    public void An_English_index_has_English_marks() =>
        Assert.Contains("    BTG: Information products", Print(Types, IndexKind.Alphabetical, Detail.Hierarchy, "en-GB"));

    [Fact]
    public void The_printed_marks_are_those_that_the_ontology_publishes() =>
        Assert.All(IndexLink.All(new ThesaurusTerms(BundledHub.BaseIri)), link => Assert.Equal(
            [link.English, link.Russian], hub.Select($"SELECT ?mark {{ {link.Property} hub:mark ?mark }} ORDER BY LANG(?mark)")));

    private List<string> Print(string scheme, IndexKind kind, Detail detail, string language = "ru")
    {
        using var snapshot = hub.Hub.Store.Read();
        var options = new IndexOptions(kind, detail, language);
        var cancellation = TestContext.Current.CancellationToken;
        return [.. new ThesaurusIndex(snapshot, BundledHub.BaseIri, new Iri(scheme), options, cancellation).Lines()];
    }
}
