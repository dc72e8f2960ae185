using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class TurtleTests
{
    private const string Start = "PREFIX : <http://e/>\n";

    [Theory]
    [InlineData(":мир :😀 dc:title .", 9, "\"dc:\" is not declared")]
    [InlineData(":s :p \"open\n.", 7, "not closed")]
    [InlineData(":s :p <http://e/a b> .", 18, "%20")]
    [InlineData(":s :p <relative> .", 7, "no base IRI")]
    [InlineData(":s :p \"x\"@en_GB .", 10, "en_GB")]
    [InlineData(":s :p “x” .", 7, "word processor")]
    [InlineData(":s :p \"C:\\data\" .", 10, "backslash")]
    [InlineData(":s :p http://e/o .", 7, "angle brackets")]
    [InlineData("<x:s> <x:p> <x:a> <x:b> .", 19, "','")]
    [InlineData(":s :p :o", 9, "cut short")]
    public void A_fault_has_its_line_column_and_cause(string statement, int column, string cause)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            var fault = Fault(Start + string.Concat(Enumerable.Repeat("# я" + lineEnd, 40_000)) + statement);
            Assert.Equal((40_002, column), (fault.Line, fault.Column));
            Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void An_unclosed_long_string_is_reported_where_it_begins()
    {
        var fault = Fault(Start + ":s :p '''" + new string('\n', 200_000));
        Assert.Equal((2, 7), (fault.Line, fault.Column));
    }

    [Theory]
    [InlineData("[ :p ", "]")]
    [InlineData("( ", ")")]
    public void Nesting_is_read_up_to_the_limit_and_refused_beyond(string open, string close)
    {
        string Nested(int depth) =>
            $"{Start}:s :p {string.Concat(Enumerable.Repeat(open, depth))} 1 {string.Concat(Enumerable.Repeat(close, depth))} .";

        Assert.True(Read(Nested(RdfReader.MaxDepth)).Count > RdfReader.MaxDepth);
        Assert.Contains("nesting", Fault(Nested(RdfReader.MaxDepth + 1)).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Long_flat_input_needs_no_stack()
    {
        Assert.Equal(400_001, Read($"{Start}:s :p ({string.Concat(Enumerable.Repeat("1 ", 200_000))}) .").Count);
        var text = new string('я', 3_000_000);
        Assert.Equal(new Literal(text, "ru"), Read($"{Start}:s :p '{text}'@ru .")[0].Object);
    }

    [Fact]
    public void Files_joined_with_their_byte_order_marks_are_read() =>
        Assert.Equal(2, Read("\uFEFF<x:s> <x:p> 1 .\n\uFEFF<x:s> <x:p> 2 .").Count);

    [Fact]
    public void A_fourth_term_in_a_triples_file_gives_a_warning()
    {
        var warnings = new List<string>();
        var quads = Read(
            "<x:s> <x:p> <x:o> <x:g> .", new RdfReadOptions { Syntax = RdfSyntax.NTriples, OnWarning = warnings.Add });
        Assert.Equal(new Iri("x:g"), quads[0].Graph);
        Assert.Contains("N-Quads", Assert.Single(warnings), StringComparison.Ordinal);
    }
}
