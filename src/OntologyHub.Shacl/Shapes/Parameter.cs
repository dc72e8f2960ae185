using System.Globalization;
using System.Numerics;

namespace OntologyHub.Shacl.Shapes;

/// <summary>What is wrong with the shape that is being read.</summary>
internal sealed class IllFormedException(string message) : Exception(message);

/// <summary>One value of one property of a shape, read as the kind of thing that SHACL requires there.</summary>
internal sealed record Parameter(ShapeReader Reader, Shape Shape, Iri Predicate, Term Value)
{
    public Iri Iri => Value as Iri ?? throw Expected("an IRI");

    public Literal Literal => Value as Literal ?? throw Expected("a literal");

    public string Text =>
        Value is Literal text && text.Datatype == Xsd.String ? text.Lexical : throw Expected("a string with no language");

    /// <summary>SHACL turns a flag on by <c>true</c> alone, and not by <c>"1"^^xsd:boolean</c>.</summary>
    public bool IsTrue => Value is Literal { Lexical: "true" or "false" or "1" or "0" } flag && flag.Datatype == Xsd.Boolean
        ? flag.Lexical == "true"
        : throw Expected("true or false");

    /// <summary>Any of XML Schema's integer types will do, as editors of ontologies write them all.</summary>
    public int Count => Value is Literal number
        && XsdTypes.Of(Utf8Term.From(number.Datatype).Text).IsInteger()
        && BigInteger.TryParse(number.Lexical, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var count)
        && count >= 0
            ? (int)BigInteger.Min(count, int.MaxValue)
            : throw Expected("a whole number from 0 on, written without quotes");

    public IReadOnlyList<Parameter> Members =>
        [.. (Reader.Triples.List(Value) ?? throw Expected("a list: ( … )")).Select(member => this with { Value = member })];

    public Shape ValueShape => Value is Literal ? throw Expected("a shape") : Reader.ShapeOf(Value);

    /// <summary>The only value of another property of the same shape, if it has one.</summary>
    public Parameter? Sibling(string name) => Reader.Single(Shape, Shape.Node, Sh.Of(name));

    public IllFormedException Expected(string what) =>
        new($"{Sh.Show(Predicate)} must be {what}, and is {(Value is BlankNode ? "[ … ]" : Sh.Show(Value))}.");
}
