namespace OntologyHub.Shacl.Tests;

public sealed class IllFormedShapeTests
{
    [Theory]
    [InlineData("sh:minCount 1", "sh:minCount needs sh:path")]
    [InlineData("sh:path :p ; sh:minCount '1'", "sh:minCount must be a whole number")]
    [InlineData("sh:path :p ; sh:maxCount -1", "sh:maxCount must be a whole number from 0 on")]
    [InlineData("sh:path :p ; sh:maxCount 1, 2", "sh:maxCount has 2 values")]
    [InlineData("sh:path :p ; sh:mincount 1", "Write sh:minCount")]
    [InlineData("sh:path :p ; sh:minCont 1", "Write sh:minCount")]
    [InlineData("sh:datatpye xsd:string", "Write sh:datatype")]
    [InlineData("sh:path :p, :q", "sh:path has 2 values")]
    [InlineData("sh:path 'p'", "sh:path must be a property or a path")]
    [InlineData("sh:path ( :p )", "at least two paths")]
    [InlineData("sh:path [ ]", "A blank node in sh:path")]
    [InlineData("sh:path _:a . _:a sh:inversePath _:a", "sh:path contains itself")]
    [InlineData("a sh:PropertyShape", "has no sh:path")]
    [InlineData("sh:property [ sh:class :C ]", "sh:property must be a property shape")]
    [InlineData("sh:class 'C'", "sh:class must be an IRI")]
    [InlineData("sh:nodeKind sh:Iri", "sh:nodeKind must be sh:IRI")]
    [InlineData("sh:in :a, :b", "sh:in has 2 values")]
    [InlineData("sh:in _:l . _:l rdf:first 1 ; rdf:rest _:l", "sh:in must be a list")]
    [InlineData("sh:or :A", "sh:or must be a list")]
    [InlineData("sh:node 'A'", "sh:node must be a shape")]
    [InlineData("sh:pattern '(a'", "sh:pattern must be a regular expression")]
    [InlineData("sh:pattern 'a' ; sh:flags 'g'", "sh:flags must be")]
    [InlineData("sh:closed 'yes'", "sh:closed must be true or false")]
    [InlineData("sh:minInclusive :a", "sh:minInclusive must be a literal")]
    [InlineData("sh:severity 'Warning'", "sh:severity must be an IRI")]
    [InlineData("sh:target [ a sh:SPARQLTarget ]", "sh:target is no part of SHACL Core")]
    [InlineData("sh:sparql [ ]", "sh:sparql must be a node with sh:select")]
    [InlineData("sh:sparql [ sh:select 'SELECT $this { $this nope:p 1 }' ]", "nope")]
    [InlineData("sh:sparql [ sh:select 'ASK { }' ]", "must be a SELECT query")]
    [InlineData("sh:sparql [ sh:select 'SELECT $this { FILTER EXISTS { SERVICE :x { } } }' ]", "has SERVICE")]
    [InlineData("sh:sparql [ sh:select 'SELECT (1 AS ?this) { }' ]", "assigns to $this")]
    public void The_error_names_the_shape_and_the_fault(string body, string fault)
    {
        var error = Assert.Throws<ShapesException>(() => ShaclStore.Shapes($":S sh:targetNode :n ; {body} ."));

        Assert.StartsWith("Shape <http://example.org/S>: ", error.Message, StringComparison.Ordinal);
        Assert.Contains(fault, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_faulty_shape_is_told_of_and_a_blank_one_by_its_path_and_holder()
    {
        var error = Assert.Throws<ShapesException>(() => ShaclStore.Shapes("""
            :S a sh:NodeShape ; sh:or ( [ sh:path :p ; sh:minCount 'one' ] ) .
            [] sh:targetClass :C ; sh:datatype 1 .
            """));

        Assert.Equal(
            ["Shape with sh:targetClass <http://example.org/C>", "Shape on <http://example.org/p> in <http://example.org/S>"],
            error.Message.Split('\n').Select(line => line.Split(": ")[0]));
    }

    [Fact]
    public void Shapes_nested_beyond_reason_are_refused_and_do_not_overflow_the_stack()
    {
        var chain = string.Concat(Enumerable.Range(0, 20_000).Select(level => $":S{level} sh:node :S{level + 1} .\n"));

        var error = Assert.Throws<ShapesException>(() => ShaclStore.Shapes(":S0 sh:targetNode :n . " + chain));

        Assert.Contains("nested in it more than 200 deep", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_query_that_reports_a_failure_ends_the_validation()
    {
        var error = Assert.Throws<ShapesException>(() => ShaclStore.Validate(
            ":S sh:targetNode :n ; sh:sparql [ sh:select 'SELECT $this (true AS ?failure) { }' ] .", ""));

        Assert.Equal("Shape <http://example.org/S>: Its query reported a failure for <http://example.org/n>.", error.Message);
    }
}
