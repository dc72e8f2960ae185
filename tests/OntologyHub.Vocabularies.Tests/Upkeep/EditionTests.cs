using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Upkeep;
using static OntologyHub.Vocabularies.Tests.Upkeep.EditingTests;

namespace OntologyHub.Vocabularies.Tests.Upkeep;

public sealed class EditionTests : IDisposable
{
    private const string First = "code,name,parent\nA1,Физика,\nB2,Оптика,A1\nC3,Акустика,A1\nD4,Химия,\n";

    private static readonly ImportOptions Forced = new() { Force = true };

    private readonly SchemeHub _hub = new();

    public EditionTests() => _hub.Import(First, options: new ImportOptions { Edition = "2024" });

    public void Dispose() => _hub.Dispose();

    [Fact]
    public void A_new_edition_lists_its_changes_and_the_old_one_can_still_be_read()
    {
        var before = _hub.Outline();

        var report = _hub.Import(
            "code,name,parent\nA1,Общая физика,\nB2,Оптика,D4\nD4,Химия,\nE5,Биология,",
            options: Forced with { Edition = "2025" });

        string[] changes =
        [
            "added     E5 Биология",
            "renamed   A1 Общая физика: prefLabel@ru Физика → Общая физика",
            "moved     B2 Оптика: from A1 Общая физика to D4 Химия",
        ];
        Assert.Equal(changes, report.Diff.Changes.SkipLast(1).Select(change => change.ToString()));
        Assert.StartsWith("excluded  C3 Акустика", report.Diff.Changes[^1].ToString(), StringComparison.Ordinal);
        Assert.Equal(report.Diff.Changes.Select(change => change.ToString()), _hub.Diff("2024", "2025"));
        Assert.Equal(before, _hub.Outline("2024"));
        Assert.Contains("C3 Акустика < A1 †", _hub.Outline());
        SchemeHub.Refuses("It has 2024, 2025", () => _hub.Outline("2023"));
    }

    [Fact]
    public void The_same_file_commits_nothing()
    {
        var version = _hub.Version;

        Assert.Null(_hub.Import(First).Edition);

        Assert.Equal(version, _hub.Version);
    }

    [Fact]
    public void Excluding_over_a_tenth_needs_force_and_a_merge_excludes_nothing()
    {
        const string part = "code,name,parent\nE5,Лазеры,B2";

        SchemeHub.Refuses("would exclude 4 of the 4", () => _hub.Import(part));
        _hub.Import(part, options: new ImportOptions { Merge = true });

        Assert.Equal(["A1 Физика", "B2 Оптика < A1", "C3 Акустика < A1", "D4 Химия", "E5 Лазеры < B2"], _hub.Outline());
    }

    [Fact]
    public void A_rubric_that_returns_is_restored()
    {
        var before = _hub.Triples;
        _hub.Import(First.Replace("D4,Химия,\n", "", StringComparison.Ordinal), options: Forced);

        _hub.Import(First);

        Assert.Equal(["restored  D4 Химия"], _hub.Diff());
        Assert.Equal(before, _hub.Triples);
    }

    [Fact]
    public void Edits_made_in_the_hub_outlive_every_later_import()
    {
        _hub.Edit(editor => editor.Edit("B2", Named("Фотоника")));
        _hub.Edit(editor => editor.Edit("A1", Named("Physics", "en")));
        _hub.Edit(editor => editor.Add("F6", ["D4"], Named("Катализ")));
        _hub.Edit(editor => editor.Move("C3", ["B2"], null));

        foreach (var extra in new[] { "E5,Биология,", "E5,Науки о жизни," })
        {
            var report = _hub.Import(First + extra);

            Assert.Equal(
                ["A1 Физика", "B2 Фотоника < A1", "C3 Акустика < B2", "D4 Химия", $"E5 {extra[3..^1]}", "F6 Катализ < D4"],
                _hub.Outline());
            Assert.Equal(["Physics"], _hub.Texts("A1", "prefLabel", "en"));
            Assert.Single(report.Diff.Changes);
        }
    }

    [Theory]
    [InlineData(false, "Фотоника")]
    [InlineData(true, "Свет")]
    public void Where_the_file_and_an_edit_both_changed_a_value_the_clash_is_reported(bool overwrites, string name)
    {
        _hub.Edit(editor => editor.Edit("B2", Named("Фотоника")));

        var report =
            _hub.Import(First.Replace("Оптика", "Свет", StringComparison.Ordinal), options: new() { Overwrite = overwrites });

        Assert.Equal([name], _hub.Texts("B2", "prefLabel", "ru"));
        SchemeHub.Mentions(report.Conflicts, "Фотоника");
        SchemeHub.Mentions(report.Conflicts, "Свет");
    }

    [Fact]
    public void An_edit_made_by_SPARQL_is_kept_like_any_other()
    {
        var update = _hub.Hub.ParseUpdate("INSERT DATA { GRAPH <graph/own> { <id/own/D4> skos:altLabel 'Алхимия'@ru } }");
        using (var transaction = update.Execute(_hub.Hub.Store, new Sparql.SparqlOptions(), SchemeHub.Cancellation))
        {
            _hub.Hub.Writes.CommitAsOperator(transaction, "tester", "Update");
        }

        _hub.Import(First + "E5,Биология,");

        Assert.Equal(["Алхимия"], _hub.Texts("D4", "altLabel", "ru"));
    }

    [Fact]
    public void An_import_can_be_reverted_with_its_edition()
    {
        var before = _hub.Triples;
        _hub.Import(First + "E5,Биология,", options: new ImportOptions { Edition = "2025" });

        _hub.Revert(_hub.Version);

        Assert.Equal(before, _hub.Triples);
        SchemeHub.Refuses("no edition \"2025\"", () => _hub.Outline("2025"));
        Assert.Equal("added     E5 Биология", Assert.Single(_hub.Import(First + "E5,Биология,").Diff.Changes).ToString());
    }

    [Fact]
    public void A_scheme_that_was_dropped_starts_afresh()
    {
        _hub.Edit(editor => editor.Edit("B2", Named("Фотоника")));
        _hub.Write(
            transaction =>
            {
                SchemeUpkeep.Drop(_hub.Hub.Store, transaction, _hub.Hub.BaseIri, "own");
                return 0;
            },
            "Drop");

        _hub.Import(First, options: new ImportOptions { Edition = "2024" });

        Assert.Equal(["Оптика"], _hub.Texts("B2", "prefLabel", "ru"));
    }

    [Fact]
    public void A_table_wins_over_the_bundled_fragment_whose_other_classes_and_translations_stay()
    {
        using var hub = new SchemeHub("grnti", bundled: true);
        var (size, english) = (hub.Outline().Length, hub.Texts("29", "prefLabel", "en"));

        var report = hub.Import("29;ФИЗИКА\n29.99;Новая рубрика");

        Assert.Equal((size + 1, 0), (report.Concepts, report.Diff.Counts[Editions.ChangeKind.Excluded]));
        Assert.Equal(["ФИЗИКА"], hub.Texts("29", "prefLabel", "ru"));
        Assert.Equal(Assert.Single(english), Assert.Single(hub.Texts("29", "prefLabel", "en")));
        Assert.Empty(hub.Result!.Reports);
    }
}
