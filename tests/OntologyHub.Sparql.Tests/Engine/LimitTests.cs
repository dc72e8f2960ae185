using static OntologyHub.Sparql.Tests.Engine.EngineFixture;

namespace OntologyHub.Sparql.Tests.Engine;

public sealed class LimitTests : IDisposable
{
    /// <summary>A million million solutions.</summary>
    private const string Endless = "?a :p ?b . ?c :p ?d . ?e :p ?f . ?g :p ?h";

    private static readonly SparqlOptions Brief = new() { Timeout = TimeSpan.FromMilliseconds(50) };
    private static readonly SparqlOptions Small = new() { MemoryLimit = 4 << 20 };

    private readonly EngineFixture _engine = new(Repeat(1000, i => $":n{i} :p {i} ."));

    public void Dispose() => _engine.Dispose();

    [Theory]
    [InlineData($"SELECT (COUNT(*) AS ?n) {{ {Endless} }}")]
    [InlineData($"SELECT * {{ {Endless} FILTER(?b + ?d + ?f + ?h < 0) }}")]
    [InlineData($"SELECT * {{ {Endless} }} ORDER BY DESC(?h) LIMIT 1")]
    [InlineData($"SELECT * {{ FILTER NOT EXISTS {{ {Endless} FILTER(?b + ?d + ?f + ?h < 0) }} }}")]
    public void A_query_past_its_time_limit_is_ended(string query) =>
        Assert.Matches("time limit", Assert.Throws<SparqlLimitException>(() => _engine.Select(query, Brief)).Message);

    [Theory]
    [InlineData($"SELECT * {{ {Endless} }} ORDER BY ?h")]
    [InlineData($"SELECT (COUNT(*) AS ?n) {{ SELECT DISTINCT * {{ {Endless} }} }}")]
    [InlineData($"SELECT (COUNT(*) AS ?n) {{ {Endless} }} GROUP BY ?a ?c ?e ?g")]
    [InlineData($"SELECT (GROUP_CONCAT(?h) AS ?all) {{ {Endless} }}")]
    [InlineData($"SELECT (COUNT(?id) AS ?n) {{ {Endless} BIND(UUID() AS ?id) }}")]
    [InlineData($"SELECT * {{ {{ SELECT * {{ {Endless} }} }} {{ SELECT * {{ {Endless} }} }} }}")]
    public void A_query_past_its_memory_limit_is_ended(string query) =>
        Assert.Matches("memory limit", Assert.Throws<SparqlLimitException>(() => _engine.Select(query, Small)).Message);

    [Theory]
    [InlineData($"SELECT ?a {{ {Endless} }} LIMIT 3", 3)]
    [InlineData($"SELECT ?x {{ ?x :p ?y FILTER EXISTS {{ ?x :p [] . {Endless} }} }}", 1000)]
    [InlineData("SELECT * { ?a :p ?b . ?c :p ?d } ORDER BY DESC(?d) ?b LIMIT 5", 5)]
    public void A_query_that_can_stop_early_or_stream_needs_little(string query, int solutions) =>
        Assert.Equal(solutions, _engine.Select(query, Small).Count);

    [Fact]
    public void A_query_ends_when_its_caller_gives_up()
    {
        using var caller = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(
            () => _engine.Select($"SELECT (COUNT(*) AS ?n) {{ {Endless} }}", null, caller.Token));
    }

    [Fact]
    public void An_update_past_its_limit_changes_nothing_and_frees_the_store()
    {
        const string Update = $"INSERT DATA {{ :m :p 1 }}; INSERT {{ ?a :q ?h }} WHERE {{ {Endless} }}";
        Assert.Throws<SparqlLimitException>(() => _engine.Update(Update, Brief));
        Assert.Equal(1000, _engine.Update("CLEAR ALL").Removed);
    }

    [Fact]
    public void A_disposed_result_refuses_to_be_read()
    {
        using var snapshot = _engine.Store.Read();
        var result = (SelectResult)Parse("SELECT * { ?s ?p ?o }").Execute(snapshot);
        result.Dispose();
        Assert.Throws<ObjectDisposedException>(() => result.Solutions.Read());
    }
}
