using OntologyHub.Vocabularies.Upkeep;
using static OntologyHub.Vocabularies.Tests.Upkeep.EditingTests;

namespace OntologyHub.Vocabularies.Tests.Upkeep;

public sealed class ReversalTests : IDisposable
{
    private readonly SchemeHub _hub = new();

    public ReversalTests() => _hub.Import("Код;Название\n1;Физика\n1.1;Оптика\n1.1.1;Лазеры\n2;Химия\n");

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_revert_makes_no_cycle(bool force)
    {
        var move = Edit(editor => editor.Move("1.1", [], null));
        Edit(editor => editor.Move("1", ["1.1"], null));

        SchemeHub.Refuses("in its own branch", () => _hub.Revert(move, force));
    }

    [Fact]
    public void A_revert_leaves_nothing_in_use_under_an_excluded_parent()
    {
        var first = Edit(editor => editor.Exclude("1.1.1", [], "Устарело", withBranch: false));
        Edit(editor => editor.Exclude("1.1", [], "Устарело", withBranch: true));

        SchemeHub.Refuses("1.1.1 Лазеры would be in use under 1.1 Оптика", () => _hub.Revert(first));
    }

    [Fact]
    public void A_revert_may_bring_back_a_fault_that_was_there_before_the_commit()
    {
        _hub.Import("Код;Название\n1;Физика\n1.1;Оптика\n1.1.1;Лазеры\n2;Химия\n3;\n");
        var before = _hub.Triples;

        _hub.Revert(Edit(editor => editor.Edit("3", Named("Биология"))));

        Assert.Equal(before, _hub.Triples);
    }

    [Fact]
    public void A_forced_revert_skips_what_was_overwritten_and_undoes_the_rest()
    {
        var first = Edit(editor => editor.Edit("2", new ConceptEdit([.. Named("А").Texts, .. Named("A", "en").Texts], [])));
        Edit(editor => editor.Edit("2", Named("Б")));

        var undo = _hub.Revert(first, force: true);

        Assert.Equal(["Б"], _hub.Texts("2", "prefLabel", "ru"));
        Assert.Empty(_hub.Texts("2", "prefLabel", "en"));
        Assert.Equal([_hub.Scheme.ConceptIri("2").Value], undo.Kept);
    }

    [Fact]
    public void A_forced_revert_leaves_whole_a_concept_that_was_used_since_and_its_parent()
    {
        var before = _hub.Outline();
        _hub.Import("Код;Название\n1;Физика\n1.1;Оптика\n1.1.1;Лазеры\n2;Химия\n3;Жизнь\n3.1;Клетка\n3.2;Ткань\n4;Земля\n");
        var import = _hub.Version;
        Edit(editor => editor.Edit("3.1", Named("Цитология")));

        _hub.Revert(import, force: true);

        Assert.Equal([.. before, "3 Жизнь", "3.1 Цитология < 3"], _hub.Outline());
        Assert.DoesNotContain(_hub.Triples, triple => $"{triple}".Contains("own/3.2", StringComparison.Ordinal));
    }

    [Fact]
    public void A_commit_that_is_undone_says_by_which()
    {
        var rename = Edit(editor => editor.Edit("2", Named("Алхимия")));
        _hub.Revert(rename);

        SchemeHub.Refuses($"already undone in version {rename + 1}", () => _hub.Revert(rename));
    }

    private long Edit(Func<SchemeEditor, (Concept, string)> act)
    {
        _hub.Edit(act);
        return _hub.Version;
    }
}
