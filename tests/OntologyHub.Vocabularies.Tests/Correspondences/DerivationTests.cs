using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Printing;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class DerivationTests : IDisposable
{
    private const string Udc = "5;Наука\n55;Геология\n551;Общая геология\n552;Петрография\n78;Музыка";

    private readonly MapHub _hub = MapHub.WithInvented();

    public void Dispose() => _hub.Dispose();

    [Fact]
    public void A_rubric_inherits_from_its_nearest_ancestor_with_an_equivalent_or_broader_target_unless_it_has_its_own()
    {
        _hub.Import("10;выше;01\n10.11;экв.;01-110\n10.11.21;асс.;03\n10.20;ниже;01-120\n20;ниже;02\n20;асс.;03");

        Assert.Equal(["broad 01-110 inheritance"], _hub.Translate("10.11.31"));
        Assert.Equal("grnti 10.11.31 ⊂ 10.11 —exact→ rgnf 01-110", _hub.Ways("10.11.31")[0].Path);
        Assert.Equal(["related 03"], _hub.Translate("10.11.21"));
        Assert.Empty(_hub.Translate("20.10"));
    }

    [Fact]
    public void The_reverse_swaps_broader_and_narrower()
    {
        _hub.Import("10.11;выше;01-100\n10;ниже;01-100\n20;асс.;01-100");

        Assert.Equal(["broad 10 reversal", "narrow 10.11 reversal", "related 20 reversal"],
            _hub.Between("rgnf", "grnti").Translate("01-100"));
        Assert.Equal(["broad 10 inheritance"], _hub.Translate("01-120"));
    }

    [Theory]
    [InlineData("exact", "exact", "exact")]
    [InlineData("exact", "broad", "broad")]
    [InlineData("exact", "narrow", "narrow")]
    [InlineData("exact", "related", "related")]
    [InlineData("exact", "close", "related")]
    [InlineData("broad", "exact", "broad")]
    [InlineData("narrow", "exact", "narrow")]
    [InlineData("untyped", "exact", "related")]
    [InlineData("broad", "broad", "broad")]
    [InlineData("narrow", "narrow", "narrow")]
    [InlineData("broad", "narrow", "related")]
    [InlineData("narrow", "broad", "related")]
    [InlineData("related", "broad", "related")]
    [InlineData("close", "close", "related")]
    public void Two_steps_through_the_hub_compose(string first, string second, string type)
    {
        _hub.With("udc", Udc).Between("rgnf", "grnti").Import($"from;type;to\n01-110;{first};10.11");
        _hub.Between("grnti", "udc").Import($"from;type;to\n10.11;{second};55");

        var way = Assert.Single(_hub.Between("rgnf", "udc").Ways("01-110"));

        Assert.Equal((type, "55", "composition", false, type == "related"),
            (way.Type, way.Target.Code, way.Method, way.Stated, way.Candidate));
        Assert.Equal(["10.11", "55"], way.Steps.Select(step => step.To.Code));
    }

    [Fact]
    public void A_set_gives_its_target_to_what_it_wholly_holds()
    {
        _hub.Import("10 кроме 10.11.21;экв.;01-100");

        Assert.Equal(["broad 01-100 inheritance"], _hub.Translate("10.11.31"));
        Assert.All(new[] { "10", "10.11", "10.11.21" }, code => Assert.Empty(_hub.Translate(code)));
    }

    [Fact]
    public void A_way_goes_on_from_a_set_by_its_only_member()
    {
        _hub.With("udc", Udc).Between("grnti", "udc").Import("10.11;экв.;55 кроме 552");
        _hub.Between("udc", "rgnf").Import("55;экв.;01-110");

        Assert.Equal(["broad 01-110 composition"], _hub.Between("grnti", "rgnf").Translate("10.11"));
    }

    [Fact]
    public void A_UDC_number_that_is_not_loaded_is_translated_by_its_classes_and_an_old_code_by_its_replacement()
    {
        _hub.With("udc", Udc).Between("grnti", "udc").Import("10.20;экв.;551\n20.10;экв.;78");

        Assert.Equal(["broad 551 inheritance"], _hub.Translate("10.30"));
        Assert.Equal(["broad 10.20 inheritance"], _hub.Between("udc", "grnti").Translate("551.46(470)"));
        Assert.Equal(["broad 10.20 inheritance", "broad 20.10 inheritance"], _hub.Translate("551:78"));
        Assert.Equal(["related 10.20 inheritance", "related 20.10 inheritance"], _hub.Translate("551+78"));
    }

    [Fact]
    public void What_is_derived_is_marked_in_print_and_does_not_come_back_as_stated()
    {
        _hub.Import("20;экв.;02");
        using var output = new MemoryStream();
        _hub.Read(pair =>
        {
            TableFormat.Named("csv")!.Write(PairTables.ForReading(pair, ["ru"], withDerived: true), output);
            return output;
        });

        var report = _hub.Import([new("printed.csv", output.ToArray())]);

        Assert.Equal(["20 exact 02"], _hub.Rows);
        SchemeHub.Mentions(report.Problems.Select(fault => fault.Message), "it is derived");
    }

    /// <summary>Each rubric is a set of numbers, and each stated row is true of those sets.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void No_derived_equivalence_or_inclusion_is_false(int seed)
    {
        var (dice, extents) = (new Random(seed), new Dictionary<(string Scheme, string Code), HashSet<int>>());
        string[] ids = ["a", "b", "c", "d"];
        foreach (var id in ids)
        {
            var rubrics = Divide(dice, "1", [.. Enumerable.Range(0, 24)], depth: 0).ToList();
            rubrics.ForEach(rubric => extents[(id, rubric.Code)] = rubric.Extent);
            _hub.With(id, string.Join('\n', rubrics.Select(rubric => $"{rubric.Code};Рубрика {id}{rubric.Code}")));
            var (whole, part) = (rubrics[0], rubrics[dice.Next(1, rubrics.Count)]);
            extents[(id, $"{whole.Code}* кроме {part.Code}")] = [.. whole.Extent.Except(part.Extent)];
        }

        foreach (var (from, to) in new[] { ("a", "b"), ("c", "a"), ("a", "d"), ("b", "d") })
        {
            var rows = from one in extents.Where(each => each.Key.Scheme == @from)
                       from other in extents.Where(each => each.Key.Scheme == to)
                       let type = TrueType(one.Value, other.Value)
                       where type is not null && dice.Next(type == Fit.Exact ? 2 : 12) == 0
                       select $"{one.Key.Code};{type};{other.Key.Code}";
            Assert.Empty(_hub.Between(from, to).Import("from;type;to\n" + string.Join('\n', rows)).Problems);
        }

        var derived = _hub.Read(pair => extents.Keys.Where(source => !source.Code.Contains('*', StringComparison.Ordinal))
            .SelectMany(source => new Translator(pair.Snapshot, pair.BaseIri, pair.Cancellation) is var translator
                ? translator.View(translator.Translate(source.Scheme, source.Code, null), []).Targets.Select(way => (source, way))
                : []).Where(each => each.way is { Stated: false, Type: not "related" }).ToList());

        Assert.Equal(3, derived.DistinctBy(each => each.way.Method).Count());
        Assert.All(derived, each => Assert.Contains(
            TrueType(extents[each.source], extents[(each.way.Scheme, each.way.Target.Code)])?.Name(),
            new[] { each.way.Type, "exact" }));
    }

    private static Fit? TrueType(HashSet<int> source, HashSet<int> target) => source.SetEquals(target) ? Fit.Exact
        : source.IsSubsetOf(target) ? Fit.Broad
        : source.IsSupersetOf(target) ? Fit.Narrow
        : source.Overlaps(target) ? Fit.Related
        : null;

    private static IEnumerable<(string Code, HashSet<int> Extent)> Divide(Random dice, string code, int[] extent, int depth)
    {
        var parts = depth == 3 || extent.Length < 2
            ? []
            : extent.Chunk(dice.Next(Math.Max(1, extent.Length / 4), (extent.Length / 2) + 1));
        return parts.SelectMany((part, at) => Divide(dice, $"{code}.{at + 1}", part, depth + 1)).Prepend((code, [.. extent]));
    }
}
