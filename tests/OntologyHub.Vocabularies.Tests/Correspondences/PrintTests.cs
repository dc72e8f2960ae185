using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Correspondences.Reading;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class PrintTests
{
    private const string Table = """
        from;type;weight;to;note;author;date
        20;;;02;;;
        10.11.21 / .41;асс.;;03;;;
        10.11.21 / .91;выше;;01-110;;;
        10.11 (включая все подрубрики);ниже;12;01-120;"=1+1; <b>""и""</b> | 100%";Другой автор;2015
        10.11;экв.;;01-100;;;
        10.20;близк.;;01-120;;;
        """;

    public static TheoryData<string> Formats => [.. TableFormat.All.Select(format => format.Name)];

    [Fact]
    public void A_table_is_in_code_order_and_then_in_type_order_with_like_siblings_as_a_range()
    {
        using var hub = MapHub.WithInvented();
        hub.Import(Table);

        Assert.Equal(
            [
                "10.11 экв. 01-100", "10.11 ниже 01-120", "10.11.21 / .41 выше 01-110", "10.11.21 / .41 асс. 03",
                "10.11.91 выше 01-110",
                "10.20 близк. 01-120", "20 без типа 02",
            ],
            Lines(hub));
    }

    [Fact]
    public void Reverse_table_swaps_broader_and_narrower_and_lists_only_targets_in_use()
    {
        using var hub = MapHub.WithInvented();
        hub.Import("10.11;выше;01-110\n10.20;ниже;01-110\n20;экв.;02");

        Assert.Equal(["01-110 выше 10.20", "01-110 ниже 10.11", "02 экв. 20"], Lines(hub.Between("rgnf", "grnti")));
    }

    [Fact]
    public void Siblings_with_one_between_them_that_differs_are_no_range()
    {
        using var hub = MapHub.WithInvented();
        hub.Import("10.11.21, 10.11.41;выше;01");

        Assert.Equal(["10.11.21 выше 01", "10.11.41 выше 01"], Lines(hub));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_brings_all_that_the_rows_say_into_another_hub(string format)
    {
        using var hub = MapHub.WithInvented();
        hub.Import(Table, new TableOptions { Origin = new Origin(Methods.Intellectual, "Автор", "2014-05-06", "2") });
        static object Said(MapHub hub) =>
            hub.Read(pair => pair.Sorted(pair.Rows).ConvertAll(row => RowView.Of(row, [], pair.Own.Origin)));

        // Only a printed table names its schemes in a header, by which a reverse one is turned back.
        var isPrinted = format is not ("sssom" or "jskos");
        foreach (var (isReverse, language, forExchange) in new[] { (false, "ru", false), (isPrinted, "en", false),
            (false, "en", true) })
        {
            using var other = MapHub.WithInvented();
            Assert.Empty(other.Import(hub.Print(format, isReverse, language, forExchange)).Problems);
            Assert.Equal(Said(hub), Said(other));
        }
    }

    [Fact]
    public void Users_text_stays_text_in_HTML_and_CSV()
    {
        using var hub = MapHub.WithInvented();
        hub.Import(Table, new TableOptions { Title = "<script>" });

        Assert.DoesNotContain("<script>", hub.Print("html")[0].Text, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>", hub.Print("html")[0].Text, StringComparison.Ordinal);
        Assert.Contains("\"'=1+1;", hub.Print("csv")[0].Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("grnti", "rgnf")]
    [InlineData("bbk", "udc")]
    [InlineData("nano", "udc")]
    public void A_table_of_the_papers_prints_both_ways_and_imports_back_unchanged(string from, string to)
    {
        using var hub = new MapHub(bundled: true).Between(from, to);
        var version = hub.Schemes.Version;

        foreach (var (format, isReverse) in new[] { "csv", "xlsx", "xml", "html" }.SelectMany(
            _ => new[] { false, true }, (a, b) => (a, b)))
        {
            Assert.Equal(0, hub.Import(hub.Print(format, isReverse), new TableOptions { Replace = true }).LeftOut);
        }

        Assert.Equal(version, hub.Schemes.Version);
    }

    private static string[] Lines(MapHub hub) => hub.Read(pair => PairTables.ForReading(pair, ["ru"]).Lines
        .Select(line => $"{line.Source.Code} {line.Row.Type.Mark("ru")} {line.Target.Code}").ToArray());
}
