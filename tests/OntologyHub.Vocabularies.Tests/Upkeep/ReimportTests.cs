using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Upkeep;

/// <summary>What must outlive a scheme's next files.</summary>
public sealed class ReimportTests : IDisposable
{
    private const string Russian = "Код;Название\n01;История\n02;Физика\n03;Химия\n";

    private readonly SchemeHub _hub = new();

    public void Dispose() => _hub.Dispose();

    [Fact]
    public void A_translation_adds_to_the_names()
    {
        _hub.Import(Russian);

        _hub.Import("Code;Name\n01;History\n02;Physics\n03;Chemistry");

        Assert.Equal(["Физика"], _hub.Texts("02", "prefLabel", "ru"));
        Assert.Equal(["Physics"], _hub.Texts("02", "prefLabel", "en"));
    }

    [Fact]
    public void The_same_names_under_another_tag_correct_it()
    {
        _hub.Import(Russian, options: new ImportOptions { Languages = ["kk"] });

        _hub.Import(Russian);

        Assert.Equal(["ru"], _hub.Show("02").Texts["prefLabel"].Keys);
    }

    [Fact]
    public void A_new_rubric_under_one_that_an_editor_excluded_is_reported_with_the_edit()
    {
        _hub.Import(Russian);
        _hub.Edit(editor => editor.Merge("03", "02", "Дубль"));

        var report = _hub.Import(Russian + "03.01;Катализ");

        SchemeHub.Mentions(report.Conflicts, "03.01 Катализ: Its parent \"03 Химия\" is excluded in the hub in favour of \"02");
        SchemeHub.Mentions(report.Understood, "Edits made in the hub to 2 concepts stay");
    }

    [Fact]
    public void A_concept_keeps_its_IRI_when_a_namesake_comes_and_goes()
    {
        const string physics = "Физика\n  Общие вопросы\n", chemistry = "Химия\n  Общие вопросы\n";
        _hub.Import(physics + "Химия\n", "a.txt");

        var added = _hub.Import(physics + chemistry, "a.txt");
        var removed = _hub.Import("Физика\n" + chemistry, "a.txt", new ImportOptions { Force = true });

        Assert.Equal("Concepts: 1 added.", added.Diff.ToString());
        Assert.EndsWith("/own/общие-вопросы", Assert.Single(removed.Diff.Changes).Iri, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_keeps_the_mappings_and_a_SKOS_file_may_drop_them()
    {
        const string concept = $"@prefix : <{Skos.Namespace}> . <urn:x:a> a :Concept ; :prefLabel 'Науки'@ru";
        _hub.Import(concept + "; :exactMatch <urn:y:1> .", "a.ttl");

        _hub.Import([new SourceFile("a.csv", _hub.Export("csv"))]);
        Assert.Contains(_hub.Triples, triple => triple.Object == new Iri("urn:y:1"));

        _hub.Import(concept + ".", "a.ttl");
        Assert.DoesNotContain(_hub.Triples, triple => triple.Object == new Iri("urn:y:1"));
    }

    [Fact]
    public void A_number_is_not_taken_for_a_version_where_editions_are_numbered()
    {
        _hub.Import(Russian, options: new ImportOptions { Edition = "2024" });
        var version = _hub.Version;

        SchemeHub.Refuses("It has 2024", () => _hub.Diff("2024", $"{version}"));
        Assert.Empty(_hub.Diff("2024", $"v{version}"));
    }
}
