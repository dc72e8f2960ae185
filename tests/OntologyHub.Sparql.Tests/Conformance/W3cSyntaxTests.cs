namespace OntologyHub.Sparql.Tests.Conformance;

public sealed class W3cSyntaxTests
{
    public static TheoryData<string> Valid => W3cTest.Names("Positive");

    public static TheoryData<string> Invalid => W3cTest.Names("Negative");

    [Theory]
    [MemberData(nameof(Valid))]
    public void Valid_text_is_accepted(string name) => Assert.Null(Record.Exception(Parsing(name)));

    [Theory]
    [MemberData(nameof(Invalid))]
    public void Invalid_text_is_refused_with_its_position(string name) =>
        Assert.True(Assert.Throws<SyntaxException>(Parsing(name)) is { Line: > 0, Column: > 0 });

    private static Func<object> Parsing(string name)
    {
        var file = W3cTest.Get(name).Action;
        var (text, options) = (W3cTest.TextOf(file), W3cTest.OptionsFor(file));
        return () =>
            Path.GetExtension(options.Name) == ".ru" ? SparqlUpdate.Parse(text, options) : SparqlQuery.Parse(text, options);
    }
}
