using OntologyHub.Ontologies.Tests.Files;

namespace OntologyHub.Ontologies.Tests.Thesaurus;

/// <summary>An editor's writes to the bundled thesaurus, under its guard.</summary>
public sealed class EditingTests : IDisposable
{
    private static readonly Iri Thesaurus = new(BundledHub.BaseIri + "graph/resource-type");

    private readonly BundledHub _hub = new();

    public void Dispose() => _hub.Dispose();

    [Fact]
    public void Variant_names_follow_a_change_of_name_and_leave_an_editors_synonyms()
    {
        Insert("type:presentation skos:altLabel 'Слайды'@ru, 'Доклад'@ru");
        var result = Rename("type:presentation", "Доклад/показ");
        Assert.Equal("Доклад; Показ; Слайды", Russian("type:presentation skos:altLabel ?n"));
        Assert.Contains("\"Демонстрация\"@ru", Assert.Single(result.Notes), StringComparison.Ordinal);

        Rename("type:presentation", "Презентация");
        Assert.Equal("Доклад; Слайды", Russian("type:presentation skos:altLabel ?n"));
    }

    [Fact]
    public void An_editor_keeps_a_variant_by_deleting_its_mark_and_stops_the_rest_by_a_flag()
    {
        Delete("type:presentation hub:variantName 'Демонстрация'@ru");
        Insert("type:presentation hub:hasFixedName true");
        Assert.Equal("Демонстрация", Russian("type:presentation skos:altLabel ?n"));
    }

    [Theory]
    [InlineData("type:textbook hub:allowsPurpose purpose:informational")]
    [InlineData("purpose:informational hub:isPurposeOf type:textbook")]
    public void A_compound_class_comes_and_goes_with_its_link(string link)
    {
        var before = _hub.Hub.Export(Thesaurus);
        Insert(link);
        Assert.Equal("Учебники информационного назначения", Russian("type:textbook.informational skos:prefLabel ?n"));
        Delete(link);
        Assert.Equal(before.ToHashSet(), _hub.Hub.Export(Thesaurus).ToHashSet());
    }

    [Fact]
    public void A_compound_class_follows_the_names_of_its_type_and_its_purpose()
    {
        Rename("type:database", "Банк данных");
        Assert.Equal("Научный банк данных", Russian("type:database.scientific skos:prefLabel|skos:altLabel ?n"));
        Insert("type:database hub:pluralName 'Банки данных'@ru", instead: "type:database hub:pluralName 'Базы данных'@ru");
        Rename("purpose:scientific", "исследовательское", "purpose");
        Assert.Equal("Исследовательские банки данных", Russian("type:database.scientific skos:prefLabel ?n"));
    }

    [Fact]
    public void A_generated_definition_follows_its_names_and_its_pattern()
    {
        Rename("type:paper-resource", "Бумага");
        Assert.Equal(
            "Ресурсы вида «Учебник», которые входят в класс «Бумага».", Russian("type:textbook-paper skos:definition ?n"));
        _hub.Update("""
            WITH <graph/ontology/thesaurus>
            DELETE { hub:CompoundClass hub:definitionPattern ?old }
            INSERT { hub:CompoundClass hub:definitionPattern "{qualifier}: {type}"@ru }
            WHERE { hub:CompoundClass hub:definitionPattern ?old }
            """);
        Assert.Equal("официальное: Стандарт [1]", Russian("type:standard-electronic.official skos:definition ?n"));
    }

    [Fact]
    public void A_new_type_with_only_a_Russian_name_gets_twins_and_compound_classes()
    {
        var result = Insert("""
            type:monograph a hub:ResourceType ; skos:prefLabel 'Монография'@ru ; hub:comesOnPaper true ;
                hub:allowsPurpose purpose:scientific .
            type:monograph-paper hub:allowsPurpose purpose:leisure
            """);
        Assert.Empty(result.Notes);
        Assert.Equal(
            "Монография [1]; Монография [4]; Монография для досуга [4]; Научная монография",
            Russian("?x hub:baseType+ type:monograph ; skos:prefLabel ?n"));
    }

    [Fact]
    public void Every_bundled_type_takes_every_purpose_under_a_grammatical_name()
    {
        _hub.Update("""
            INSERT { GRAPH <graph/resource-type> { ?type hub:allowsPurpose ?purpose } }
            WHERE { ?type hub:pluralName [] . ?purpose a hub:Purpose FILTER (?type != type:database) }
            """);
        Assert.Equal("Учебные пособия", Russian("type:aid.educational skos:prefLabel ?n"));
        Assert.Equal("Практические пособия для досуга", Russian("type:practical-aid.leisure skos:prefLabel ?n"));
        Assert.Equal("Рекламный путеводитель", Russian("type:guidebook.advertising skos:altLabel ?n"));

        // With a plural that fits, the name is plural and the singular is an ascriptor.
        Assert.Empty(_hub.Select("""
            SELECT ?x {
              ?x hub:basePurpose purpose:reference ; hub:baseType/hub:pluralName ?plural
              FILTER NOT EXISTS { ?x skos:prefLabel ?n FILTER (CONTAINS(LCASE(?n), LCASE(?plural))) }
            }
            """));
        Assert.Equal("", Russian("?x hub:basePurpose purpose:advertising ; skos:altLabel ?n FILTER CONTAINS(?n, 'назначения')"));
    }

    [Fact]
    public void An_edit_to_a_generated_statement_is_undone_with_a_note()
    {
        var result = Rename("type:database.scientific", "Мои базы");
        Assert.Equal((0, 0), (result.Added, result.Removed));
        Assert.Contains("database.scientific", Assert.Single(result.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void What_an_editor_adds_to_a_generated_class_stays()
    {
        Insert("type:textbook-paper skos:altLabel 'Печатный учебник'@ru ; skos:broader type:study-aid-paper");
        Rename("type:textbook", "Учебная книга");
        Assert.Equal(
            "ИР на бумажных носителях; Печатный учебник; Учебная книга; Учебная книга [4]; Учебное пособие [4]",
            Russian("type:textbook-paper skos:prefLabel|skos:altLabel|skos:broader/skos:prefLabel ?n"));
    }

    [Fact]
    public void An_editors_class_keeps_its_IRI_until_it_is_deleted()
    {
        const string Own = "type:working-paper a hub:ResourceType ; skos:prefLabel 'Препринт'@ru";
        var result = Insert($"{Own} . type:working a hub:ResourceType ; skos:prefLabel 'Черновик'@ru ; hub:comesOnPaper true");
        Assert.Contains("working-paper", Assert.Single(result.Notes), StringComparison.Ordinal);
        Assert.Equal("Препринт", Russian("type:working-paper skos:prefLabel ?n"));
        Delete(Own);
        Assert.Equal("Черновик [4]", Russian("type:working-paper skos:prefLabel ?n"));
    }

    [Fact]
    public void A_twin_that_an_editor_has_linked_cannot_vanish()
    {
        Assert.Throws<RefusedWriteException>(() => Delete("type:standard hub:comesOnPaper true"));
        Assert.Equal("Стандарт [4]", Russian("type:standard-paper skos:prefLabel ?n"));
    }

    [Fact]
    public void A_resource_whose_twin_vanishes_is_reported()
    {
        var report = Assert.Single(Delete("type:textbook hub:comesOnPaper true").Reports);
        Assert.Equal((BundledHub.BaseIri + "graph/examples", 1), (report.Graph, report.Violations));
    }

    [Theory]
    [InlineData("graph/resource-type")]
    [InlineData("graph/purpose")]
    [InlineData("graph/grnti-rgnf")]
    public void Replacing_a_graph_with_its_file_or_its_export_commits_nothing(string path)
    {
        var graph = new Iri(BundledHub.BaseIri + path);
        foreach (var content in new[] { BundledFiles.Read(path), _hub.Hub.Export(graph) })
        {
            var result = _hub.Hub.Replace(graph, content);
            Assert.Equal((0, 0, 0), (result.Added, result.Removed, result.Notes.Count));
        }
    }

    [Fact]
    public void An_edited_export_loses_the_generated_statements_that_it_outdates()
    {
        Literal old = new("Презентация/демонстрация", "ru"), name = new("Показ", "ru");
        _hub.Hub.Replace(
            Thesaurus, _hub.Hub.Export(Thesaurus).Select(quad => quad.Object == old ? quad with { Object = name } : quad));
        Assert.Equal(
            "Научный показ; Показ", Russian("type:presentation ^hub:baseType?/(skos:prefLabel|skos:altLabel) ?n"));
    }

    private WriteResult Insert(string triples, string instead = "") => _hub.Update(
        $"DELETE DATA {{ {instead} }} ; INSERT DATA {{ GRAPH <graph/resource-type> {{ {triples} }} }}");

    private WriteResult Delete(string triples) => _hub.Update($"DELETE DATA {{ {triples} }}");

    private WriteResult Rename(string descriptor, string name, string graph = "resource-type") => _hub.Update($$"""
        WITH <graph/{{graph}}>
        DELETE { {{descriptor}} skos:prefLabel ?old } INSERT { {{descriptor}} skos:prefLabel "{{name}}"@ru }
        WHERE { {{descriptor}} skos:prefLabel ?old FILTER (LANG(?old) = "ru") }
        """);

    private string Russian(string pattern) =>
        string.Join("; ", _hub.Select($"SELECT ?n {{ {pattern} FILTER (LANG(?n) = 'ru') }} ORDER BY STR(?n)"));
}
