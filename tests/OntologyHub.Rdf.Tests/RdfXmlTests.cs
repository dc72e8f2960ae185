using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class RdfXmlTests
{
    [Fact]
    public void Language_and_base_are_inherited_and_can_be_reset() => AssertHolds(
        "<http://E:80/%41/мир> a :C ; :a 'x'@en-GB ; :p 'y'@en-GB, 'z' .",
        Read(Rdf("""
            <e:C xml:lang="en-GB" xml:base="http://E:80/%41/" rdf:about="мир" e:a="x"><e:p>y</e:p><e:p xml:lang="">z</e:p></e:C>
            """)));

    [Fact]
    public void Literal_markup_is_made_canonical() => AssertHolds(
        """[] a :C ; :p '<e:b xmlns:e="http://e/" a="&quot;" z="1"><e:i></e:i>&lt;</e:b><!--c-->'^^rdf:XMLLiteral .""",
        Read(Rdf("""<e:C><e:p rdf:parseType="Literal"><e:b z='1' a='"'><e:i/><![CDATA[<]]></e:b><!--c--></e:p></e:C>""")));

    [Fact]
    public void Internal_entities_are_expanded() =>
        AssertHolds(
            ":s a :C .", Read("\n<?xml version='1.0'?><!DOCTYPE r [<!ENTITY e 'http://e/'>]>" + Rdf("<e:C rdf:about='&e;s'/>")));

    [Fact]
    public void Entity_expansion_is_capped()
    {
        var entities = Enumerable.Range(1, 9)
            .Select(n => $"<!ENTITY e{n} '{string.Concat(Enumerable.Repeat($"&e{n - 1};", 10))}'>");
        var text = $"<!DOCTYPE r [<!ENTITY e0 '{new string('x', 10_000)}'>{string.Concat(entities)}]>";
        Assert.Contains("Entities expand", Fault(text + Rdf("<e:C><e:p>&e9;</e:p></e:C>")).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void External_entities_are_never_fetched()
    {
        using var server = new LoopbackServer(_ => LoopbackResponse.Ok("text/plain", "outside"));
        AssertHolds("[] a :C .", Read($"<!DOCTYPE r SYSTEM '{server.Address}'>" + Rdf("<e:C/>")));
        var fault = Fault($"<!DOCTYPE r [<!ENTITY x SYSTEM '{server.Address}'>]>" + Rdf("<e:C><e:p>&x;</e:p></e:C>"));
        Assert.Contains("never fetched", fault.Cause, StringComparison.Ordinal);
        Assert.Empty(server.Requests);
    }

    [Theory]
    [InlineData("<e:C rdf:about='http://e/a b'/>", "%20")]
    [InlineData("<e:C rdf:about='a'/>", "no base IRI")]
    [InlineData("<e:C xml:lang='en_GB' e:p='x'/>", "en_GB")]
    [InlineData("<e:C city='x'/>", "no namespace")]
    [InlineData("<e:C><e:p>a <e:b/></e:p></e:C>", "parseType")]
    [InlineData("<e:C><e:p>a & b</e:p></e:C>", "not well-formed")]
    public void A_fault_has_its_line_and_cause(string body, string cause)
    {
        var fault = Fault("\n" + Rdf("\n" + body));
        Assert.Equal(3, fault.Line);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Deep_nesting_is_refused() => Assert.Contains(
        "nesting", Fault(Rdf(string.Concat(Enumerable.Repeat("<e:C><e:p>", 50_000)))).Cause, StringComparison.Ordinal);

    [Fact]
    public void A_long_collection_needs_no_stack() => Assert.Equal(
        150_002,
        Read(Rdf($"<e:C><e:p rdf:parseType='Collection'>{string.Concat(Enumerable.Repeat("<e:C/>", 50_000))}</e:p></e:C>"))
            .Count);

    private static string Rdf(string body) => $"<rdf:RDF xmlns:rdf='{RdfNs.Namespace}' xmlns:e='http://e/'>{body}</rdf:RDF>";
}
