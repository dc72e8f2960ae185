using CsCheck;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Reading;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

/// <summary>01-100 is above 01-110 and 01-120, and 01-200 and 02 are beside it.</summary>
public sealed class MergeTests : IDisposable
{
    private readonly MapHub _hub = MapHub.WithInvented();

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData(1, "related 02", "exact 02", "exact 02")]
    [InlineData(1, "related 02", "narrow 02", "narrow 02")]
    [InlineData(1, "untyped 02", "broad 02", "broad 02")]
    [InlineData(1, "close 02", "exact 02", "exact 02")]
    [InlineData(1, "exact 02", "broad 02", "broad 02")]
    [InlineData(1, "exact 02", "narrow 02", "narrow 02")]
    [InlineData(1, "broad 02", "narrow 02", "related 02")]
    [InlineData(2, "exact 01-100", "exact 02", "related 01-100, related 02")]
    [InlineData(2, "broad 01-100", "broad 02", "broad 01-100, broad 02")]
    [InlineData(2, "close 01-100", "untyped 02", "close 01-100, untyped 02")]
    [InlineData(3, "exact 01-100", "exact 01-110", "exact 01-110")]
    [InlineData(3, "broad 01", "broad 01-110", "broad 01-110")]
    [InlineData(3, "related 01-100", "close 01-110", "close 01-110")]
    [InlineData(3, "narrow 01-100", "narrow 01-110", "narrow 01-100")]
    [InlineData(4, "exact 01-100", "broad 02", "exact 01-100")]
    [InlineData(4, "narrow 01-100", "broad 02", "broad 02, narrow 01-100")]
    [InlineData(5, "broad 01-100", "narrow 01-110", "broad 01-100, narrow 01-110")]
    [InlineData(5, "broad 01-100", "related 01-110", "broad 01-100, related 01-110")]
    [InlineData(5, "related 01-100", "narrow 01-110", "narrow 01-110, related 01-100")]
    [InlineData(5, "exact 01-100", "narrow 01-110", "related 01-100")]
    [InlineData(5, "broad 01-100", "exact 01-110", "related 01-100")]
    [InlineData(5, "narrow 01-100", "broad 01-110", "related 01-100")]
    public void Each_rule_decides_its_pair_in_either_order(int rule, string one, string other, string result)
    {
        foreach (var (first, second) in new[] { (one, other), (other, one) })
        {
            var merge = new TableMerge();

            Assert.Equal(result, Shown(merge.Run(Rows(first), Rows(second))));
            Assert.Equal(
                (rule, first, second), Assert.Single(merge.Decisions.Select(each => (each.Rule, each.First, each.Second))));
        }
    }

    [Fact]
    public void The_fourth_rule_may_be_told_to_keep_both() =>
        Assert.Equal(
            "exact 01-100, broad 02", Shown(new TableMerge(keepsBesideExact: true).Run(Rows("exact 01-100"), Rows("broad 02"))));

    [Fact]
    public void A_row_on_which_the_tables_agree_is_not_weighed_against_others() => Assert.Equal(
        "exact 01-100, exact 02", Shown(new TableMerge().Run(Rows("exact 01-100, exact 02"), Rows("exact 01-100"))));

    [Fact]
    public void The_row_that_prevails_by_the_first_rule_meets_the_second() => Assert.Equal(
        "related 01-100, related 02", Shown(new TableMerge().Run(Rows("exact 01-100, related 02"), Rows("exact 02"))));

    [Fact]
    public void The_order_of_tables_and_rows_does_not_matter_and_a_table_merged_with_itself_is_unchanged()
    {
        var (sources, targets) = _hub.Read(pair => (pair.From.All, pair.To.All));
        var table = Gen.Select(Gen.Int[0, 1], Gen.Enum<Fit>(), Gen.Int[0, targets.Count - 1], Gen.Int[0, 3])
            .Select(
                row => new Correspondence(
                    sources[row.Item1], row.Item2, targets[row.Item3])
                { Weight = row.Item4, Note = $"{row.Item4}" })
            .List[0, 9].Select(rows => rows.DistinctBy(row => $"{row}").ToList());

        Gen.Select(table, table).Sample(
            (one, other) =>
            {
                Assert.Equal(new TableMerge().Run(one, other).ToHashSet(),
                    new TableMerge().Run([.. Enumerable.Reverse(other)], one).ToHashSet());
                Assert.Equal(one.ToHashSet(), new TableMerge().Run(one, one).ToHashSet());
            },
            seed: "0000000000M7",
            iter: 3000,
            threads: 1);
    }

    [Fact]
    public void A_file_is_merged_into_the_stored_table()
    {
        _hub.Import("10.11;выше;01\n10.20;экв.;01-120\n20;экв.;02");

        var report = _hub.Write((write, pair) => new TableImport(pair, new TableOptions(), "tester")
            .Merge(write, [SchemeHub.File("b.csv", "10.11;выше;01-110\n10.20;экв.;01-120")], keepsBesideExact: false));

        Assert.Equal(["10.11 broad 01-110", "10.20 exact 01-120", "20 exact 02"], _hub.Rows);
        Assert.Equal(
            "10.11: broad 01 | broad 01-110 → broad 01-110. Rule 3: ancestor and descendant, the same type.",
            $"{Assert.Single(report.Decisions!)}");
    }

    private static string Shown(List<Correspondence> rows) =>
        string.Join(", ", rows.OrderBy(row => (row.Type, row.Target.Place)).Select(row => $"{row.Type.Name()} {row.Target}"));

    private List<Correspondence> Rows(string rows) =>
        _hub.Parse(string.Join('\n', rows.Split(", ").Select(row => "10.11;" + row.Replace(' ', ';'))));
}
