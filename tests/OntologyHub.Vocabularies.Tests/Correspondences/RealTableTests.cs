using OntologyHub.Vocabularies.Correspondences.Auditing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Correspondences.Suggesting;
using static OntologyHub.Vocabularies.Tests.SchemeHub;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class RealTableTests
{
    [Theory]
    [InlineData("dfg-fos-mappings.csv", 310, 0, "310 untyped")]
    [InlineData("anzsrc-for-to-fos.json", 182, 0, "182 untyped")]
    [InlineData("ddc_bk_1000.csv", 1223, 0, "1223 untyped")]
    [InlineData("bbk-udc-construction.xml", 73, 0, "73 untyped")]
    [InlineData("stw_gnd_zbw.csv", 17160, 0, "5335 exact, 377 broad, 7737 narrow, 3571 related, 140 close")]
    [InlineData("etiras-stw.ndjson.gz", 11147, 235, "3432 exact, 2893 broad, 2752 narrow, 1835 related")]
    [InlineData("sssom/basic.tsv", 141, 50, "89 exact, 1 broad")]
    [InlineData("sssom/cob-to-external.tsv", 89, 0, "77 exact, 8 broad, 1 related, 3 close")]
    [InlineData("sssom/bosch-wd-matches.tsv", 947, 0, "")]
    public void A_public_table_imports_with_its_counts(string file, int rows, int repeats, string types)
    {
        using var hub = new MapHub().Between("a", "b");

        var report =
            hub.Import(Outside("data/mappings/" + file), new TableOptions { CreatesSources = true, CreatesTargets = true });

        Assert.Equal((rows, repeats), (report.Read, report.Repeats));
        Assert.Equal(types, string.Join(", ", report.Types.Select(count => $"{count.Value} {count.Key}")));
        Assert.Equal(report.Table.Rows, hub.Rows.Length);
    }

    [Theory]
    [InlineData("dfg-2020.concepts.csv", "dfg-fos-mappings.csv", 0.55, 0.88)]
    [InlineData("anzsrc-for08.n3", "anzsrc-for-to-fos.json", 0.55, 0.80)]
    public void Suggestions_find_a_table_that_people_made(string scheme, string table, double first, double ofFive)
    {
        using var hub = new MapHub().With("own", Outside("data/schemes/" + scheme))
            .With("oecd-fos", Outside("data/schemes/oecd-fos-concepts.csv")).Between("own", "oecd-fos");

        var score = hub.Read(
            pair => Evaluation.Of(pair, TableReading.Of(pair, Outside("data/mappings/" + table), new TableOptions()).Rows));

        Assert.True(score.Top1 >= first && score.Top5 >= ofFive, $"{score}");
    }

    [Fact]
    public void The_audit_finds_the_wrong_codes_of_the_papers_table_against_the_full_GRNTI()
    {
        using var hub = new MapHub(bundled: true).With("grnti", Outside("data/grnti/grnti-2015-10-26.txt"));
        var printed = System.IO.File.ReadLines(TestData.Require("sources/classification-systems.txt")).Skip(310).Take(190);

        var ofPaper = hub.Read(
            pair => new TableAudit(pair, []).OfFiles([File("paper.txt", string.Join('\n', printed))], new TableOptions()));

        string Codes(AuditReport report, string kind) =>
            string.Join(' ',
                report.Findings.Where(one => one.Kind == kind).Select(one => one.Code).Distinct().Order(StringComparer.Ordinal));
        Assert.Equal("04.71.32 10.19.91 10.83.01 10.83.91 14.30 18.43 18.43.85 20.21", Codes(ofPaper, "unknown-code"));
        Assert.Equal("03.19 06.41 06.75.39 10.51.41", Codes(ofPaper, "excluded-code"));
        Assert.Equal("03.09 10.51.41 87.03", Codes(ofPaper, "wrong-name"));
        Assert.Equal("03.09 10 61 10.51.41 14.30 18.43 18.43.85", Codes(hub.Audit(), "mended-code"));
        Assert.Equal("04.71.32 10.19.91 10.83.01 10.83.91 20.21", Codes(hub.Audit(), "unknown-code"));

        var version = hub.Schemes.Version;
        Assert.Contains("02.15.21 / .41", hub.Print("csv")[0].Text, StringComparison.Ordinal);
        hub.Import(hub.Print("csv"), new TableOptions { Replace = true });
        hub.Import(hub.Print("xlsx", isReverse: true), new TableOptions { Replace = true });
        Assert.Equal(version, hub.Schemes.Version);
    }
}
