using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Reading;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class MiningTests : IDisposable
{
    /// <summary>
    /// 10.11 has ten records. 551 is on four, 552 on three of which two have 551 too, 553 on two and 78 on one. So they together
    /// cover 40%, 50%, 70% and 80%.
    /// </summary>
    private static readonly string[] Records =
    [
        "10.11;551", "10.11;551(470)", "10.11;551:552", "10.11;[551+552](075)", "10.11;552", "10.11;553",
        "10.11, 10.20;553", "10.11;78",
        "10.11;999", "10.11;999", "10.30;551", "10.99;551",
    ];

    private readonly MapHub _hub = MapHub.WithInvented()
        .With("udc", "55;Геология\n551;Общая геология\n552;Петрография\n553;Руды\n78;Музыка").Between("grnti", "udc");

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData(null, "551 4")]
    [InlineData("40%", "551 4")]
    [InlineData("1/2", "551 4, 552 3")]
    [InlineData("0,6", "551 4, 552 3, 553 2")]
    [InlineData("1", "551 4, 552 3, 553 2, 78 1")]
    public void The_commonest_targets_are_taken_until_they_cover_the_share(string? share, string expected)
    {
        Mine(share);

        var rows = _hub.Read(pair => pair.Sorted(pair.Rows));
        Assert.Equal(expected,
            string.Join(", ", rows.Where(row => row.Source.Key == "10.11").Select(row => $"{row.Target} {row.Weight}")));
        Assert.Equal(("10.20 related 553", 1), ($"{rows[^1]}", rows[^1].Weight));
        Assert.Equal(Methods.CoOccurrence, _hub.Read(pair => pair.Own.Origin.Method));
    }

    [Fact]
    public void Unknown_and_excluded_codes_are_reported_with_their_counts()
    {
        var problems = Mine(null).Problems;

        Assert.Equal(["excluded-code 10.30", "unknown-code 10.99", "unknown-code 999"],
            problems.Select(fault => $"{fault.Kind} {fault.Code}"));
        Assert.EndsWith("It is on 2 records.", problems[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stated_pair_keeps_its_type_and_a_rejected_one_does_not_return()
    {
        _hub.Import("10.11;ниже;552");
        _hub.Edit(new PairEdit(PairAct.Reject, "10.11", "551"));

        Mine(null);

        Assert.Equal([("10.11 narrow 552", 3), ("10.20 related 553", 1)],
            _hub.Read(pair => pair.Sorted(pair.Rows)).Select(row => ($"{row}", (int)row.Weight!)));
    }

    [Fact]
    public void The_records_of_the_store_are_mined_by_their_subjects()
    {
        _hub.Update("""
            INSERT DATA {
              <a> dcterms:subject <id/grnti/20.10>, <id/udc/78~3A551>, <id/rgnf/02> .
              <b> dcterms:subject <id/grnti/20.10>, <id/udc/78> .
            }
            """);

        var report = _hub.Write((write, pair) => new CoOccurrence(pair).Store(write, [], null, new TableOptions(), "tester"));

        Assert.Equal(("20.10 related 78", 2, 2), ($"{Assert.Single(report.Rows)}", report.Rows[0].Weight, report.Read));
    }

    [Fact]
    public void A_range_counts_for_each_class_and_on_request_a_deep_number_for_the_nearest()
    {
        var file = SchemeHub.File("records.csv", "grnti;udc\n20;551/553\n20;552.12345");

        var report =
            _hub.Write((write, pair) => new CoOccurrence(pair, takesNearest: true).Store(write, [file], 1, new(), "tester"));

        Assert.Equal(("20 related 552", 2), ($"{Assert.Single(report.Rows)}", report.Rows[0].Weight));
        Assert.Empty(report.Problems);
    }

    [Fact]
    public void The_guard_of_a_bundled_table_lets_in_an_association_where_inheritance_gives_an_inclusion()
    {
        using var hub = new MapHub(bundled: true).Between("grnti", "udc");

        hub.Import("29;выше;5\n29.19;асс.;5");

        Assert.Contains("29.19 related 5", hub.Rows);
    }

    [Fact]
    public void Patents_need_a_third() => Assert.Equal(
        (1 / 3.0, 0.3),
        (CoOccurrence.UsualShare(Scheme.Named("urn:x/", "ipc")), CoOccurrence.UsualShare(Scheme.Named("urn:x/", "bbk"))));

    private TableReport Mine(string? share) => _hub.Write((write, pair) => new CoOccurrence(pair).Store(
        write,
        [SchemeHub.File(
            "records.csv", "title;grnti;udc\n" + string.Join('\n', Records.Select(record => "An invented book;" + record)))],
        share is null ? null : CoOccurrence.ShareOf(share),
        new TableOptions(),
        "tester"));
}
