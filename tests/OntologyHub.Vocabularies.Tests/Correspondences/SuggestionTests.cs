using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Suggesting;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class SuggestionTests : IDisposable
{
    private readonly MapHub _hub = MapHub.WithInvented();

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData("1;Горная порода\n2;Горное дело", "10.11.31 exact 1", "the same name")]
    [InlineData("1;Породы\n2;Море", "10.11.31 broad 1", "shared words: породы")]
    [InlineData("1;Химия горных пород\n2;Море", "10.11.31 narrow 1", "shared words: горные, породы")]
    [InlineData("1;Горные породы и руды\n2;Море", "10.11.31 broad 1", "shared words")]
    [InlineData("code;name;synonym\n1;Камни;Горные породы\n2;Море;", "10.11.31 exact 1", "the same name")]
    [InlineData("1;Геология\n2;Море", "10.11.31 broad 1", "its ancestor 10.11 Геология has a like name")]
    [InlineData("1;Mineralogy\n2;Painting", "10.11.21 related 1", "spelt alike")]
    public void Names_give_a_candidate_its_type_and_its_reason(string targets, string first, string reason)
    {
        var best = Suggest(_hub.With("own", targets).Between("grnti", "own"), first.Split(' ')[0])[0];

        Assert.Equal(first, $"{best}");
        SchemeHub.Mentions([best.Note!], reason);
    }

    [Fact]
    public void A_loaded_thesaurus_translates_the_names()
    {
        _hub.With("own", "1;Rocks\n2;Painting").With("words", "code;name@ru;name@en\n1;Горная порода;Rock")
            .Between("grnti", "own");

        Assert.Equal("10.11.31 exact 1", $"{Suggest(_hub, "10.11.31")[0]}");
    }

    [Theory]
    [InlineData("10.11;экв.;03", "10.11.41", "broad 03", "its ancestor 10.11 maps to it")]
    [InlineData("10.11.21, 10.11.31;выше;03", "10.11.41", "related 03", "2 of its siblings map to it")]
    [InlineData("10.11.21, 10.11.31;выше;03", "10.11", "related 03", "2 of its sub-rubrics map to it")]
    public void Where_the_neighbours_map_is_evidence(string table, string source, string first, string reason)
    {
        _hub.Import(table);

        var best = Suggest(_hub, source)[0];

        Assert.Equal($"{source} {first}", $"{best}");
        SchemeHub.Mentions([best.Note!], reason);
    }

    [Fact]
    public void Documents_and_a_third_scheme_are_evidence()
    {
        _hub.Update("INSERT DATA { <a> dcterms:subject <id/grnti/10.11.41>, <id/rgnf/01-200> }");
        _hub.With("udc", "55;Камни").Between("grnti", "udc").Import("10.11.21;выше;55");
        _hub.Between("rgnf", "udc").Import("03;экв.;55");
        _hub.Between("grnti", "rgnf");

        Assert.Equal(
            ("01-200", "it is on 1 of 1 documents"), Suggest(_hub, "10.11.41").Select(row => (row.Target.Key, row.Note)).First());
        Assert.Equal("10.11.21 broad 03", $"{Suggest(_hub, "10.11.21")[0]}");
        Assert.StartsWith("path grnti 10.11.21 —broad→ udc 55", Suggest(_hub, "10.11.21")[0].Note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_suggestion_is_not_stated_until_accepted_and_a_rejected_one_does_not_return_from_either_side()
    {
        Assert.Equal("02-100", Suggest(_hub, "20.10")[0].Target.Key);
        Assert.Empty(_hub.Rows);

        _hub.Edit(new PairEdit(PairAct.Reject, "20.10", "02-100"));

        Assert.Empty(_hub.Rows);
        Assert.DoesNotContain(Suggest(_hub, "20.10"), row => row.Target.Key == "02-100");
        Assert.DoesNotContain(Suggest(_hub.Between("rgnf", "grnti"), "02-100"), row => row.Target.Key == "20.10");
        _hub.Between("grnti", "rgnf").Edit(new PairEdit(PairAct.Remove, "20.10", "02-100"));
        Assert.Equal("02-100", Suggest(_hub, "20.10")[0].Target.Key);
    }

    [Fact]
    public void An_evaluation_does_not_see_the_table_even_when_it_is_stored()
    {
        const string Table = "20.10;выше;02-100\n10.11.21;выше;03\n10.11.31;выше;03\n10.11.41;выше;03";
        var rows = _hub.Parse(Table);
        var unseen = _hub.Read(pair => Evaluation.Of(pair, rows));

        _hub.Import(Table);

        Assert.Equal((4, 0.25), (unseen.Sources, unseen.Top1));
        Assert.Equal(unseen, _hub.Read(pair => Evaluation.Of(pair, pair.Rows)));
    }

    private static List<Correspondence> Suggest(MapHub hub, string code) =>
        hub.Read(pair => new Suggester(pair, []).For(pair.From.WithCode(code)!, 5));
}
