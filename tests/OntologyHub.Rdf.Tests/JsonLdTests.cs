using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

/// <summary>The documents are written with apostrophes for quotation marks.</summary>
public sealed class JsonLdTests
{
    [Theory]
    [InlineData("'@base':'http://E:80/%41/'", "'p':{'@id':'%41/б'}", ":s :p <http://E:80/%41/%41/б> .")]
    [InlineData("'@language':'en-GB','q':{'@language':null}", "'p':'a','q':'b'", ":s :p 'a'@en-GB ; :q 'b' .")]
    [InlineData("'q':'м:b','м':'http://e/'", "'q':{'@value':'01','@type':'м:t'}", ":s :b '01'^^:t .")]
    [InlineData("'p':{'@type':'@id'},'q':{'@type':'@vocab'}", "'p':'_:a','q':['C','_:a']", ":s :p _:a ; :q :C, _:a .")]
    [InlineData("", "'p':[1,1.0,-0.025,1e21,9007199254740993,true,null]", ":s :p 1, -2.5E-2, 1.0E21, 9007199254740993, true .")]
    [InlineData("'p':{'@container':'@list'}", "'p':[1,[2],[]],'q':{'@list':[]}", ":s :p (1 (2) ()) ; :q () .")]
    [InlineData("'p':{'@container':'@list'}", "'p':[1,{'@set':[2]}]", ":s :p (1 (2)) .")]
    [InlineData("'p':{'@container':'@language'}", "'p':{'sr-Cyrl':['a'],'@none':'b'}", ":s :p 'a'@sr-Cyrl, 'b' .")]
    [InlineData("'p':{'@container':'@index'}", "'p':{'k':[1,{'@set':[2]}]}", ":s :p 1, 2 .")]
    [InlineData("'p':{'@container':'@index','@index':'i'}", "'p':{'k':{'q':1}}", ":s :p [ :i 'k' ; :q 1 ] .")]
    [InlineData("'p':{'@container':'@id'}", "'p':{'http://e/o':{'q':1}}", ":s :p :o . :o :q 1 .")]
    [InlineData("'p':{'@container':'@type'}", "'p':{'C':'http://e/o'}", ":s :p :o . :o a :C .")]
    [InlineData("'p':{'@container':'@graph'}", "'p':{'q':1}", ":s :p _:g . _:g { [] :q 1 }")]
    [InlineData("'p':{'@container':['@graph','@id']}", "'p':{'http://e/g':{'q':1}}", ":s :p :g . :g { [] :q 1 }")]
    [InlineData("'r':{'@reverse':'p'}", "'r':{'q':1},'@reverse':{'q':{'@type':'C'}}", "[ :q 1 ; :p :s ] . [ a :C ; :q :s ] .")]
    [InlineData("'n':'@nest','t':'@type'", "'n':{'p':1},'t':'C','@included':[{'p':2}]", ":s a :C ; :p 1 . [] :p 2 .")]
    [InlineData("", "'@graph':[{'p':1}]", ":s { [] :p 1 }")]
    [InlineData("'p':{'@context':{'q':'x:q'}}", "'q':0,'p':{'r':{'q':1}}", ":s :q 0 ; :p [ :r [ <x:q> 1 ] ] .")]
    [InlineData("'C':{'@context':{'q':'x:q'}}", "'@type':'C','q':{'q':1}", ":s a :C ; <x:q> [ :q 1 ] .")]
    [InlineData(
        "'p':{'@type':'@json'}", "'p':{'b':[1.50,1e-7,1e3],'a':null}", """:s :p '{"a":null,"b":[1.5,1e-7,1000]}'^^rdf:JSON .""")]
    [InlineData("'q':null", "'p':1,'p':2,'q':3", ":s :p 1, 2 .")]
    public void A_feature_gives_its_triples(string context, string body, string expected)
    {
        var options = new RdfReadOptions { OnWarning = Assert.Fail };
        AssertHolds(expected, Read(Node(context, body), options));
    }

    [Theory]
    [InlineData("", "'p':{'@id':'http://e/a b'}", "%20")]
    [InlineData("", "'p':{'@id':'a'}", "no base IRI")]
    [InlineData("", "'p':{'@value':'a','@language':'en_GB'}", "en_GB")]
    [InlineData("", "'p':{'@value':'a','q':1}", "cannot also have")]
    [InlineData("", "'p':'\\uD800'", "surrogate")]
    [InlineData("", "'p':[1,]", "not well-formed")]
    [InlineData("", "'@reverse':{'p':1}", "must be a node")]
    [InlineData("", "'p':{'@context':{'a':'b:x','b':'a:x'}}", "by itself")]
    [InlineData("'@protected':true,'q':'x:q'", "'p':{'@context':{'q':'x:r'}}", "protected")]
    public void A_fault_has_its_line_and_cause(string context, string body, string cause)
    {
        var fault = Fault(Node(context, body));
        Assert.Equal(2, fault.Line);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[{'title':'a'},{'title':'b'}]", "\"title\"")]
    [InlineData("{'@graph':['text']}", "no property")]
    [InlineData("{'x:p':{'@value':'a','@direction':'rtl'}}", "@direction")]
    public void What_is_skipped_gives_one_warning(string text, string warning)
    {
        var warnings = new List<string>();
        Read(text.Replace('\'', '"'), new RdfReadOptions { OnWarning = warnings.Add });
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Nesting_is_read_up_to_the_limit_and_refused_beyond()
    {
        static string Nested(int depth) => string.Concat(Enumerable.Repeat("{\"x:p\":", depth)) + "1" + new string('}', depth);

        Assert.Equal(RdfReader.MaxDepth, Read(Nested(RdfReader.MaxDepth)).Count);
        Assert.Contains("nesting", Fault(Nested(RdfReader.MaxDepth + 1)).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_remote_context_is_fetched_once_and_only_when_allowed()
    {
        using var server = new LoopbackServer(
            _ => LoopbackResponse.Ok("application/ld+json", """{"@context":{"p":"http://e/p"}}"""));
        var text = $$"""[{"@context":"{{server.Address}}","p":1},{"@context":["{{server.Address}}"],"p":2}]""";
        Assert.Contains("--allow-remote", Fault(text).Cause, StringComparison.Ordinal);
        Assert.Empty(server.Requests);
        AssertHolds("[] :p 1 . [] :p 2 .", Read(text, new RdfReadOptions { Remote = new RemoteAccess([server.Address]) }));
        Assert.Single(server.Requests);
    }

    [Fact]
    public void A_context_that_includes_itself_is_an_error()
    {
        using var server = new LoopbackServer(_ => LoopbackResponse.Ok("application/ld+json", """{"@context":"again"}"""));
        var fault = Fault(
            $$"""{"@context":"{{server.Address}}"}""", new RdfReadOptions { Remote = new RemoteAccess([server.Address]) });
        Assert.Contains("includes itself", fault.Cause, StringComparison.Ordinal);
    }

    private static string Node(string context, string body) =>
        $"{{'@id':'http://e/s',\n{body},\n'@context':[{{'@vocab':'http://e/'}},{{{context}}}]}}".Replace('\'', '"');
}
