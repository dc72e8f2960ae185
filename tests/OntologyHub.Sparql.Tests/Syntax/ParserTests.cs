using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Tests.Syntax;

public sealed class ParserTests
{
    private static readonly SparqlParseOptions Options = new() { Prefixes = new Dictionary<string, string> { [""] = "urn:" } };

    [Theory]
    [InlineData("\uFEFFASK {\r\n ?s ?p «мир» }", 2, 8, "typographic")]
    [InlineData("ASK\u00A0{}", 1, 4, "no-break space")]
    [InlineData("INSERT DATA {}", 1, 1, "begins an update")]
    [InlineData("ASK { ?\\u0061 '😀' ex:p }", 1, 15, "a predicate")]
    [InlineData("ASK { ?s ex:p ?o }", 1, 10, "not declared")]
    [InlineData("ASK { ?s <p> ?o }", 1, 10, "no base")]
    [InlineData("ASK { ?s ?p ?o ?s ?p ?o }", 1, 16, "after the triple")]
    [InlineData("ASK { FILTER REGEX(?s, '\\d') }", 1, 25, "not an escape")]
    [InlineData("ASK { FILTER STRLEN(1, 2) }", 1, 14, "takes 1 argument, not 2")]
    [InlineData("ASK { FILTER (COUNT(*)) }", 1, 15, "only in SELECT")]
    [InlineData("ASK { ?s ?p ?o BIND (1 AS ?o) }", 1, 27, "cannot assign ?o")]
    [InlineData("SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o }", 1, 8, "neither grouped nor aggregated")]
    [InlineData("SELECT COUNT(*) {}", 1, 8, "needs parentheses")]
    public void An_error_gives_its_place_and_cause(string text, int line, int column, string cause)
    {
        var error = Assert.Throws<SyntaxException>(() => SparqlQuery.Parse(text));

        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_query_sent_as_an_update_is_named() =>
        Assert.Contains(
            "begins a query", Assert.Throws<SyntaxException>(() => SparqlUpdate.Parse("ASK {}")).Cause, StringComparison.Ordinal);

    [Theory]
    [InlineData("?o<5", "?o < 5")]
    [InlineData("?a-1*2 || !bound($b)", "(?a - (1 * 2)) || (!BOUND(?b))")]
    [InlineData("isURI(<http://X:80/%41/../мир>)", "ISIRI(<http://X:80/%41/../мир>)")]
    [InlineData(@"?\u0061 not in ('\\u0041\u0022', :a\.b)", @"?a NOT IN (""\\u0041\"""", <urn:a.b>)")]
    public void Expressions_are_read_as_written(string text, string expected) =>
        Assert.Equal(expected, SyntaxText.Of(Parse($"ASK {{ FILTER({text}) }}").Where.Filters[0]));

    [Fact]
    public void Paths_keep_their_precedence() => Assert.Equal(
        "(^<urn:a>*/<urn:b>)|(!(<urn:c>)|^!(<urn:d>))",
        SyntaxText.Of(((PathPattern)Parse("ASK { ?s ^:a*/:b|!(:c|^:d) ?o }").Where.Elements[0]).Path));

    [Fact]
    public void Variables_come_in_the_order_of_the_text()
    {
        var body = Parse("SELECT * { ?a :p [ :q ?b ] MINUS { ?c :p 1 } { SELECT ?d { ?d :p ?e } } FILTER EXISTS { ?f :p 1 } }");

        Assert.Equal("?a ?b ?d", string.Join(' ', body.Projection));
        Assert.Equal("?a ?b ?c ?d ?f", string.Join(' ', Variables.Mentioned(body.Where).Where(variable => !variable.IsHidden)));
    }

    [Fact]
    public void An_ungrouped_sort_key_is_sampled_but_an_alias_is_not()
    {
        var body = Parse("SELECT (COUNT(*) AS ?n) { ?s :p ?o } GROUP BY ?s ORDER BY ?o ?n ?s COUNT(*)");

        Assert.Equal(
            [AggregateFunction.Count, AggregateFunction.Sample], body.Grouping!.Aggregates.Select(each => each.Function));
        Assert.Equal("_:sample:2 ?n ?s _:count:1", string.Join(' ', body.OrderBy.Select(key => SyntaxText.Of(key.Expression))));
    }

    [Fact]
    public void A_service_keeps_its_text_and_the_prefixes_that_it_uses()
    {
        var service = (ServicePattern)Parse("PREFIX x: <urn:x> ASK { SERVICE x: { ?s :p 1 } }").Where.Elements[0];

        Assert.Equal(("PREFIX : <urn:>\n", "{ ?s :p 1 }"), (service.Prologue, service.Text));
    }

    [Theory]
    [InlineData("ASK ", "{", "", "}", "")]
    [InlineData("ASK { FILTER", "(", "1", ")", "}")]
    [InlineData("ASK { ?s ", "(", ":p", ")", " ?o }")]
    [InlineData("ASK { ?s :p ", "[ :p ", "1", "]", "}")]
    [InlineData("ASK { ?s :p ", "(", "1", ")", "}")]
    [InlineData("ASK {", "FILTER EXISTS {", "", "}", "}")]
    public void Nesting_is_bounded(string start, string open, string middle, string close, string end)
    {
        Assert.NotNull(Parse(Nested(TokenReader.MaxDepth - 1)));
        Assert.Contains("nested", Assert.Throws<SyntaxException>(() => Parse(Nested(10_000))).Cause, StringComparison.Ordinal);

        string Nested(int depth) => start + Repeat(open, depth) + middle + Repeat(close, depth) + end;
    }

    [Theory]
    [InlineData("SELECT * { {}", " UNION { ?s :p ?v# }", "}")]
    [InlineData("SELECT * {", "_:b# :p ?o . BIND (1 AS ?v#) ", "}")]
    [InlineData("SELECT * { ?s :p (", "?v# ", ") }")]
    [InlineData("SELECT ", "(SUM(?v#) AS ?w#) ", "{}")]
    [InlineData("SELECT * { VALUES (", "?v# ", ") {} FILTER (true", "-true", ") VALUES ?v0 {", "# ", "} }")]
    public void Long_flat_input_is_read_whole(params string[] parts) => Assert.Equal(
        100_000, Parse(string.Concat(parts.Select((part, index) => index % 2 == 0 ? part : Repeat(part, 100_000))))
            .Projection.Count(variable => variable.Name.Length > 1));

    [Fact]
    public void A_long_update_is_read_whole() =>
        Assert.Equal(100_000, SparqlUpdate.Parse(Repeat("INSERT DATA { _:b# :p # };", 100_000), Options).Operations.Count);

    private static SelectPattern Parse(string text) => SparqlQuery.Parse(text, Options).Body;

    /// <summary>Repeats a text, with the number of the repeat in place of #.</summary>
    private static string Repeat(string text, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(index => text.Replace("#", $"{index}", StringComparison.Ordinal)));
}
