using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Vocabularies.Tests.Upkeep;

public sealed class EditingTests : IDisposable
{
    private readonly SchemeHub _hub = new("grnti");

    public EditingTests() => _hub.Import("""
        29;Физика
        29.19;Твёрдые тела
        29.19.22;Наноструктуры
        29.31;Оптика
        47;Электроника
        """);

    internal static ConceptEdit Named(string name, string? language = null) =>
        Saying(EditMode.Replace, Skos.PrefLabel, name, language);

    public void Dispose() => _hub.Dispose();

    [Fact]
    public void A_new_rubric_goes_under_the_parent_that_its_code_implies_in_the_usual_language()
    {
        var report = _hub.Edit(editor => editor.Add("29.31.15", null, Named("Лазеры")));

        Assert.Contains("29.31.15 Лазеры < 29.31", _hub.Outline());
        Assert.Equal(["Лазеры"], _hub.Texts("29.31.15", "prefLabel", "ru"));
        Assert.Equal("added     29.31.15 Лазеры", Assert.Single(report.Changes).ToString());
    }

    [Theory]
    [InlineData("29.3", "needs a code like")]
    [InlineData(null, "needs a code like")]
    [InlineData("29.31", "has 29.31 Оптика already")]
    public void A_new_rubric_needs_a_valid_code_that_is_free(string? code, string mention) =>
        SchemeHub.Refuses(mention, () => _hub.Edit(editor => editor.Add(code, null, Named("Лазеры"))));

    [Fact]
    public void An_edit_changes_one_language_and_leaves_the_others()
    {
        _hub.Edit(editor => editor.Edit("29.31", Named("Optics", "en")));

        var report = _hub.Edit(editor => editor.Edit("Optics", Named("Физическая оптика")));

        Assert.Equal(["Optics"], _hub.Texts("29.31", "prefLabel", "en"));
        Assert.EndsWith(
            "prefLabel@ru Оптика → Физическая оптика", Assert.Single(report.Changes).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_concept_keeps_a_name_and_no_text_has_two_roles()
    {
        SchemeHub.Refuses(
            "no name", () => _hub.Edit(editor => editor.Edit("47", Saying(EditMode.Remove, Skos.Note, "Электроника"))));
        SchemeHub.Refuses(
            "synonym too", () => _hub.Edit(editor => editor.Edit("47", Saying(EditMode.Add, Skos.AltLabel, "Электроника"))));
        _hub.Edit(editor => editor.Edit("47", Saying(EditMode.Add, Skos.AltLabel, "Радиотехника")));

        _hub.Edit(editor => editor.Edit("47", Named("Радиотехника")));

        Assert.Empty(_hub.Texts("47", "altLabel", "ru"));
    }

    [Fact]
    public void A_move_to_a_new_code_takes_the_branch_along_and_each_old_code_leads_to_its_new_one()
    {
        _hub.Edit(editor => editor.Move("29.19", null, "47.09"));

        Assert.Equal(
            [
                "29 Физика", "29.19 Твёрдые тела < 29 †", "29.19.22 Наноструктуры < 29.19 †", "29.31 Оптика < 29",
                "47 Электроника",
                "47.09 Твёрдые тела < 47", "47.09.22 Наноструктуры < 47.09",
            ],
            _hub.Outline());
        Assert.Equal("47.09.22", Assert.Single(_hub.Show("29.19.22").ReplacedBy).Notation);
    }

    [Fact]
    public void A_move_changes_the_parent_and_the_top_but_makes_no_cycle()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "own");
        _hub.Import("Физика\n  Оптика\n    Лазеры\nЭлектроника", "a.txt");

        SchemeHub.Refuses("own branch", () => _hub.Edit(editor => editor.Move("Физика", ["Лазеры"], null)));
        _hub.Edit(editor => editor.Move("Электроника", ["Физика"], null));
        _hub.Edit(editor => editor.Move("Оптика", [], null));

        Assert.Equal(["Лазеры < Оптика", "Оптика", "Физика", "Электроника < Физика"], _hub.Outline());
        var tops = _hub.Triples.Where(triple => triple.Predicate == Skos.TopConceptOf).Select(triple => triple.Subject);
        Assert.Equal(new[] { "Оптика", "Физика" }.Select(name => (Term)new Iri(_hub.Show(name).Concept.Iri))
            .ToHashSet(), tops.ToHashSet());
    }

    [Fact]
    public void A_merge_hands_over_names_children_and_associations()
    {
        _hub.Edit(editor => editor.Edit("29.19", new ConceptEdit([], [new RelationEdit(EditMode.Add, ["47"])])));

        _hub.Edit(editor => editor.Merge("29.19", "29.31", "Одна тема"));

        Assert.Equal(["Твёрдые тела"], _hub.Texts("29.31", "altLabel", "ru"));
        Assert.Contains("29.19.22 Наноструктуры < 29.31", _hub.Outline());
        Assert.Equal("29.31", Assert.Single(_hub.Show("47").Related).Notation);
        Assert.Equal(
            ("29.31", "Одна тема"), (Assert.Single(_hub.Show("29.19").ReplacedBy).Notation, _hub.Show("29.19").ExclusionReason));
    }

    [Fact]
    public void An_old_code_leads_through_later_exclusions_and_is_out_of_the_tree()
    {
        _hub.Edit(editor => editor.Exclude("29.19.22", ["29.31"], null, withBranch: false));
        _hub.Edit(editor => editor.Exclude("29.31", ["47"], null, withBranch: false));

        Assert.Equal("47", Assert.Single(_hub.Show("29.19.22").ReplacedBy).Notation);
        Assert.Equal(["29.19 Твёрдые тела"], Children("29", withExcluded: false));
        Assert.Equal(["29.19 Твёрдые тела", "29.31 Оптика (excluded)"], Children("29", withExcluded: true));
    }

    [Fact]
    public void An_exclusion_needs_grounds_and_leaves_no_child_hanging()
    {
        SchemeHub.Refuses("a replacement or a reason", () => _hub.Edit(editor => editor.Exclude("47", [], " ", false)));
        SchemeHub.Refuses("--branch", () => _hub.Edit(editor => editor.Exclude("29.19", [], "Устарело", false)));
        SchemeHub.Refuses("cannot be the replacement", () => _hub.Edit(editor => editor.Exclude("29", ["29.31"], null, true)));

        _hub.Edit(editor => editor.Exclude("29", [], "Устарело", withBranch: true));

        Assert.Equal(["47 Электроника"], Children(null, withExcluded: false));
        SchemeHub.Refuses("Restore that first", () => _hub.Edit(editor => editor.Restore("29.19")));
    }

    [Fact]
    public void Excluding_again_changes_only_the_grounds_that_are_given()
    {
        (string?, string?) Grounds() =>
            (Assert.Single(_hub.Show("29.31").ReplacedBy).Notation, _hub.Show("29.31").ExclusionReason);
        _hub.Edit(editor => editor.Merge("29.31", "47", "Одна тема"));

        _hub.Edit(editor => editor.Exclude("29.31", [], "Устарело", withBranch: false));
        Assert.Equal(("47", "Устарело"), Grounds());

        _hub.Edit(editor => editor.Exclude("29.31", ["29.19"], null, withBranch: false));
        Assert.Equal(("29.19", "Устарело"), Grounds());
    }

    [Fact]
    public void Restoring_undoes_an_exclusion()
    {
        var before = _hub.Triples;
        _hub.Edit(editor => editor.Exclude("29.31", ["47"], "Перенесено", withBranch: false));

        _hub.Edit(editor => editor.Restore("29.31"));

        Assert.Equal(before, _hub.Triples);
    }

    [Fact]
    public void A_concepts_history_has_its_own_changes_with_their_reasons()
    {
        _hub.Edit(editor => editor.Edit("29.31", Named("Свет")), "Короче");
        _hub.Edit(editor => editor.Edit("47", Named("Радио")), "Другая рубрика");
        _hub.Edit(editor => editor.Exclude("29.31", ["47"], null, withBranch: false), "Решение совета");

        var history = _hub.Read(snapshot => new SchemeHistory(_hub.Hub.Store, snapshot, _hub.Scheme, SchemeHub.Cancellation)
            .OfConcept(new ConceptFinder(snapshot, _hub.Scheme).Require("29.31"), []));

        Assert.Equal(
            ["Решение совета Excluded", "Короче Renamed", "Import Added"],
            history.Select(commit => $"{commit.Message} {Assert.Single(commit.Changes!).Kind}"));
    }

    [Fact]
    public void A_revert_undoes_one_commit_and_keeps_those_after_it()
    {
        _hub.Edit(editor => editor.Move("29.19", null, "47.09"));
        var move = _hub.Version;
        _hub.Edit(editor => editor.Edit("29.31", Named("Свет")));

        _hub.Revert(move);

        Assert.Equal(
            ["29 Физика", "29.19 Твёрдые тела < 29", "29.19.22 Наноструктуры < 29.19", "29.31 Свет < 29", "47 Электроника"],
            _hub.Outline());
    }

    [Fact]
    public void A_revert_is_refused_when_a_later_commit_builds_on_it()
    {
        _hub.Edit(editor => editor.Edit("29.31", Named("Свет")));
        var first = _hub.Version;
        _hub.Edit(editor => editor.Edit("29.31", Named("Фотоника")));

        SchemeHub.Refuses($"Version {first + 1} has since changed", () => _hub.Revert(first));
        _hub.Revert(first + 1);
        _hub.Revert(first);

        Assert.Equal(["Оптика"], _hub.Texts("29.31", "prefLabel", "ru"));
    }

    [Fact]
    public void A_cycle_and_a_parent_with_no_label_leave_the_tree_whole()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "own");
        _hub.Import(
            """
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            <urn:a> a skos:Concept ; skos:broader <urn:b> .
            <urn:b> a skos:Concept ; skos:broader <urn:a> ; skos:prefLabel "Optics"@en .
            """,
            "a.ttl");

        Assert.Equal(["urn:a"], Children(null, withExcluded: false));
        Assert.Equal(["Optics"], Children("urn:a", withExcluded: false));
    }

    private static ConceptEdit Saying(EditMode mode, Iri property, string text, string? language = null) =>
        new([new TextEdit(mode, property, language, [text])], []);

    private string[] Children(string? parent, bool withExcluded) =>
        _hub.Read(snapshot => new SchemeBrowser(snapshot, _hub.Scheme, [])
        .Children(parent, withExcluded, 0, 100, SchemeHub.Cancellation).Concepts.Select(concept => concept.ToString()).ToArray());
}
