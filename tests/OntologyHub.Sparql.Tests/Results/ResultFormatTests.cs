using System.Text;
using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Tests.Harness;

namespace OntologyHub.Sparql.Tests.Results;

public sealed class ResultFormatTests
{
    private const string XmlStart = "<sparql xmlns='http://www.w3.org/2005/sparql-results#'><head><variable name='x'/></head>";
    private const string JsonStart = """{"head":{"vars":["x"]},"results":{"bindings":[""";

    public static TheoryData<string> ExactFormats => ["json", "xml", "tsv"];

    [Theory]
    [MemberData(nameof(ExactFormats))]
    public void Terms_come_back_unchanged(string format) => AssertSurvive(
        format,
        new Iri("http://X.example:80/мир?a=%41&b"),
        new Literal(""),
        new Literal(" \r\n\t\"\\ <&> ]]> \uFFFD \U0001F600 "),
        new Literal("й", "ru-RU"),
        new Literal("01", Xsd.Integer),
        new Literal("1", Xsd.Decimal),
        new Literal("1.", Xsd.Decimal),
        new Literal("1.5", Xsd.Double),
        new Literal("1", Xsd.Boolean),
        new Literal(new string('я', 100_000)),
        null);

    [Theory]
    [MemberData(nameof(ExactFormats))]
    public void The_exact_terms_case_comes_back_unchanged(string format) => AssertSurvive(
        format,
        [.. RdfReader.Parse(File.ReadAllText(TestData.Require("cases/exact-terms.nt")), RdfSyntax.NTriples).Select(
            quad => quad.Object)]);

    [Fact]
    public void Csv_quotes_only_what_it_must()
    {
        var table = new ResultTable(["a", "b", "c"], [[new Literal("я, \"x\"", "ru"), null, new BlankNode("n")]]);

        Assert.Equal("a,b,c\r\n\"я, \"\"x\"\"\",,_:n\r\n", Encoding.UTF8.GetString(TableReader.Write(table, ResultFormat.Csv)));
    }

    [Theory]
    [InlineData(0x1, "U+0001")]
    [InlineData(0xFFFF, "U+FFFF")]
    public void A_character_that_xml_cannot_hold_is_named_and_json_holds_it(int code, string name)
    {
        var term = new Literal($"a{(char)code}");

        var error = Assert.Throws<SparqlException>(() => TableReader.Write(new ResultTable(["x"], [[term]]), ResultFormat.Xml));

        Assert.Contains(name, error.Message, StringComparison.Ordinal);
        AssertSurvive("json", term);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("xml")]
    public void A_result_that_was_cut_off_cannot_be_read(string name)
    {
        var format = ResultFormat.FromName(name)!;
        var rows = Enumerable.Range(0, 9999)
            .Select(row => row < 9000 ? new Term?[] { Xsd.Date } : throw new SparqlLimitException("late"));
        using var output = new MemoryStream();

        Assert.Throws<SparqlLimitException>(() => format.Write(output, new TableReader(["x"], rows)));

        Assert.NotEqual(0, output.Length);
        Assert.Throws<SyntaxException>(() => TableReader.Parse(output.ToArray(), format));
    }

    [Fact]
    public void The_forms_that_Virtuoso_writes_are_read()
    {
        var table = Read(JsonStart + """
            {"x":{"type":"typed-literal","datatype":"urn:t","value":"1"}},
            {"x":{"type":"uri","value":"nodeID://b7"}}, {"x":{"type":"bnode","value":"nodeID://b7"}}]}}
            """);

        Assert.Equal(
            [new Literal("1", new Iri("urn:t")), new BlankNode("b0"), new BlankNode("b0")], table.Rows.Select(row => row[0]));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData(JsonStart + "1]}}")]
    [InlineData(JsonStart + """{"x":{"type":"uri","value":"urn:a b"}}]}}""")]
    [InlineData(JsonStart + """{"x":{"type":"literal","value":"\ud800"}}]}}""")]
    [InlineData(JsonStart + """{"x":{"type":"literal","value":"a","xml:lang":"en_US"}}]}}""")]
    [InlineData(JsonStart + """{"y":{"type":"literal","value":"a"}}]}}""")]
    [InlineData("<html/>")]
    [InlineData(XmlStart + "</sparql>")]
    [InlineData(XmlStart + "<results><result><binding name='x'><uri><b/></uri></binding></result></results></sparql>")]
    [InlineData("<!DOCTYPE sparql []>" + XmlStart + "<boolean>true</boolean></sparql>")]
    public void Bad_results_are_refused(string text) => Assert.Throws<SyntaxException>(() => Read(text));

    [Fact]
    public void A_media_type_is_found_whatever_its_case_and_parameters()
    {
        Assert.Same(ResultFormat.Csv, ResultFormat.FromMediaType("Text/CSV; charset=utf-8"));
        Assert.Null(ResultFormat.FromMediaType("text/html"));
    }

    private static ResultTable Read(string text) =>
        TableReader.Parse(Encoding.UTF8.GetBytes(text), text[0] == '<' ? ResultFormat.Xml : ResultFormat.Json);

    private static void AssertSurvive(string format, params Term?[] terms)
    {
        var table = TableReader.RoundTrip(
            new ResultTable(["имя"], [.. terms.Select(term => new[] { term })]), ResultFormat.FromName(format)!);

        Assert.Equal(["имя"], table.Variables);
        Assert.Equal(terms, table.Rows.Select(row => row[0]));
    }
}
