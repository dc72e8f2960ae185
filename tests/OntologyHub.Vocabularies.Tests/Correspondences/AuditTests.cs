using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Auditing;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class AuditTests : IDisposable
{
    private readonly MapHub _hub = MapHub.WithInvented();

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData("10;выше;01\n10.11;экв.;01-110\n10.11.21;выше;01\n10;ниже;01-100, 01-200", "")]
    [InlineData("10.11;выше;01-110, 01-120, 02", "")]
    [InlineData("10.11;выше;01-110, 01-120, 02, 03", "too-many-broader")]
    [InlineData("10;ниже;01, 01-110", "nested-narrower")]
    [InlineData("10;экв.;01-110\n10.11;экв.;01-100", "contradiction")]
    [InlineData("10;выше;01-100\n10.11.21;ниже;01-100", "contradiction")]
    [InlineData("10.11;выше;01-110\n10.11;ниже;01", "contradiction")]
    [InlineData("10;экв.;01\n10.11;экв.;02-100", "outside-branch")]
    [InlineData("10.11;выше;01\n10.11;асс.;01", "two-types")]
    [InlineData("10.11 Музыка;выше;01", "wrong-name")]
    [InlineData("10.11;выше;01 Техника", "wrong-name")]
    [InlineData("10.30;выше;01", "excluded-code")]
    public void Each_kind_of_fault_is_found_in_the_stored_table(string table, string kind)
    {
        _hub.Import(table);

        Assert.Equal(kind, string.Concat(_hub.Audit().Findings.Select(finding => finding.Kind)));
    }

    [Fact]
    public void Coverage_counts_the_stated_and_the_inherited_in_all_and_by_branch()
    {
        _hub.Import("10.11;экв.;01-110\n10.11.21;асс.;03\n20;ниже;02");

        var report = _hub.Audit();

        Assert.Equal((new CoverageCount(9, 3, 3), new CoverageCount(8, 3, 1)), (report.Sources, report.Targets));
        Assert.Equal(
            [("10", new(7, 2, 3)), ("20", new CoverageCount(2, 1, 0))], report.Branches.Select(one => (one.Code, one.Coverage)));
    }

    [Fact]
    public void A_new_edition_gives_three_lists_with_replacements()
    {
        _hub.Import("10.11;выше;01-110\n10.20;выше;01-120\n20.10;экв.;02-100\n20;экв.;02");
        var edition =
            "01;Естествознание\n01-100;Земля\n01-110;Недра (Исключено с 2020. Перенесено в 01-100)\n01-130;Воды\n02;Культура\n"
            + "02-200;Музыка и танец";

        var report = _hub.With("rgnf", edition, options: new ImportOptions { Force = true }).Audit();

        Assert.Equal(["01-110 01-100", "01-120 01-130", "02-100 02-200"],
            report.Findings.Select(one => $"{one.Code} {one.Proposed[0]}").Order(StringComparer.Ordinal));
        Assert.Equal(
            ["10", "10.11.21", "10.11.31", "10.11.41", "10.11.91"], report.UnmappedSources.Select(rubric => rubric.Code));
        Assert.Equal(["01", "01-100", "01-130", "02-200"], report.UnmappedTargets.Select(rubric => rubric.Code));
        Assert.Equal(
            "20.10", _hub.Read(pair => new TableAudit(pair, []) { Proposes = true }.OfStored()).UnmappedTargets[^1].Proposed[0]);
    }

    [Fact]
    public void Two_copies_of_a_scheme_differ_in_rubrics_names_and_status()
    {
        var copy = MapHub.Sources.Replace("10.11.41;Вулканы", "10.11.42;Вулканы", StringComparison.Ordinal)
            .Replace("Океаны", "Моря", StringComparison.Ordinal).Replace("Музыка", "МУЗЫКА.", StringComparison.Ordinal)
            .Replace(" (Исключено с 2010. Перенесено в 10.20)", "", StringComparison.Ordinal);
        _hub.With("rinc", copy).Between("grnti", "rinc").Update("INSERT DATA { <id/rinc> hub:copiesScheme <id/grnti> }");

        Assert.Equal(
            ["only-in-one-copy 10.11.41 10.11.42", "only-in-one-copy 10.11.42 10.11.41", "other-name 10.20 ",
                "other-status 10.30 "],
            _hub.Audit().Findings.Select(one => $"{one.Kind} {one.Code} {string.Concat(one.Proposed)}"));
    }
}
