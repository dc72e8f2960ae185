namespace OntologyHub.Sparql.Tests.Engine;

public sealed class PropertyFunctionTests : IDisposable
{
    private readonly EngineFixture _engine = new(":g { :a :name 'Anna' ; :likes 'B' } :h { :b :name 'Boris' . :c :name 'Asel' }")
    {
        Extensions = new SparqlExtensions
        {
            PropertyFunctions = new Dictionary<string, PropertyFunction> { ["urn:x:starts"] = Starts, ["urn:x:waits"] = Waits },
        },
    };

    public void Dispose() => _engine.Dispose();

    [Theory]
    [InlineData("?s { ?s :starts 'A' }", "a,c")]
    [InlineData("?s ?n { (?s ?n) :starts ('B') }", "b Boris")]
    [InlineData("?n { ?s :starts 'B' ; :name ?n }", "Boris")]
    [InlineData("?s { ?s :starts 'A', 'As' }", "c")]
    [InlineData("?n { (:c ?n) :starts 'A' }", "Asel")]
    [InlineData("?s { GRAPH :h { ?s :starts 'A' } }", "c")]
    [InlineData("?g ?s { GRAPH ?g { ?s :starts 'A' } }", "g a,h c")]
    [InlineData("?g ?s { GRAPH ?g { SELECT ?s { ?s :starts 'A' } } }", "g a,h c")]
    [InlineData("?s { ?s :name [] MINUS { ?s :starts 'A' } }", "b")]
    [InlineData("?s { ?s :name [] FILTER EXISTS { ?s :starts 'B' } }", "b")]
    [InlineData("?s ?n { ?s :name [] OPTIONAL { (?s ?n) :starts 'B' } }", "a ,b Boris,c ")]
    public void A_call_joins_as_a_triple_pattern_does(string query, string expected) => Assert.Equal(expected, Rows(query));

    [Theory]
    [InlineData("?q ?s { VALUES ?q { 'An' 'B' 'B' } ?s :starts ?q }", "An a,B b,B b")]
    [InlineData("?s { BIND(CONCAT('A', 's') AS ?q) ?s :starts (?q) }", "c")]
    [InlineData("?s { ?s :starts ?q . :a :likes ?q }", "b")]
    [InlineData("?q ?s { VALUES ?q { 'B' 'Z' } OPTIONAL { ?s :starts ?q } }", "B b,Z ")]
    [InlineData("?s { :a :likes ?q { ?s :starts ?q } UNION { ?s :likes ?q } }", "a,b")]
    [InlineData("?q { VALUES ?q { 'B' 'Z' } FILTER NOT EXISTS { [] :starts ?q } }", "Z")]
    [InlineData("?g { :a :likes ?q GRAPH ?g { ?s :starts ?q } }", "h")]
    public void An_argument_may_be_a_variable(string query, string expected) => Assert.Equal(expected, Rows(query));

    [Fact]
    public void Arguments_may_come_in_many_batches()
    {
        var values = EngineFixture.Repeat(5000, number => $"({number} '{(number % 2 == 0 ? "A" : "B")}')");

        Assert.Equal("7500", Rows($"(COUNT(?s) AS ?n) {{ VALUES (?i ?q) {{ {values} }} ?s :starts ?q }}"));
    }

    [Fact]
    public void An_argument_with_no_value_is_an_error() => Assert.Contains(
        "?q, which has no value",
        Assert.Throws<SparqlException>(() => Rows("* { ?s :starts ?q }")).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("SELECT * { (?s ?s) :starts 'A' }", "?s is used twice")]
    [InlineData("SELECT * { () :starts 'A' }", "must name its results")]
    [InlineData("SELECT * { (?s ?n) :starts 'A' ; :name ?m }", "no other property")]
    [InlineData("CONSTRUCT WHERE { ?s :starts 'A' }", "cannot be in a template")]
    public void A_call_of_the_wrong_shape_is_a_syntax_error(string query, string mention) =>
        Assert.Contains(mention, Assert.Throws<SyntaxException>(() => _engine.Select(query)).Message, StringComparison.Ordinal);

    [Fact]
    public void The_time_limit_ends_a_call() => Assert.Throws<SparqlLimitException>(
        () => _engine.Select("SELECT * { ?s :waits () }", new SparqlOptions { Timeout = TimeSpan.FromMilliseconds(50) }));

    private static IEnumerable<PropertySolution> Starts(PropertyCall call) =>
        from quad in call.Snapshot.MatchQuads(call.Results[0], new Iri("urn:x:name"), null)
        where call.Graphs.Accepts(call.Snapshot.State.FindGraphs([quad.Graph]).Single().Id)
        where ((Literal)quad.Object).Lexical.StartsWith(((Literal)call.Arguments[0]).Lexical, StringComparison.Ordinal)
        select new PropertySolution(new[] { quad.Subject, quad.Object }[..call.Results.Count], quad.Graph);

    private static IEnumerable<PropertySolution> Waits(PropertyCall call)
    {
        Task.Delay(Timeout.Infinite, call.Cancellation).GetAwaiter().GetResult();
        yield break;
    }

    private string Rows(string query) => string.Join(',', _engine.Select("SELECT " + query).Order(StringComparer.Ordinal));
}
