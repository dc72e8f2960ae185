using static OntologyHub.Sparql.Tests.Engine.EngineFixture;

namespace OntologyHub.Sparql.Tests.Engine;

/// <summary>Input that is long and flat, or as deep as the parser allows, on a thread with a small stack.</summary>
public sealed class LongInputTests : IDisposable
{
    private const int Length = 5_000;
    private const int Depth = 60;

    private static readonly Dictionary<string, (string Pattern, int Solutions)> Patterns = new()
    {
        ["chain"] = (Repeat(Length, i => $"?v{i} :p ?v{i + 1} ."), 1),
        ["star"] = (Repeat(Length, i => $"?s :p ?v{i} ."), 1),
        ["union"] = (Repeat(Length, _ => "{ ?s :p ?o }", " UNION "), Length),
        ["groups"] = (Repeat(Length, _ => "{ ?s :p ?o }"), 1),
        ["optional"] = ("?s :p ?o " + Repeat(Length, i => $"OPTIONAL {{ ?s :p ?v{i} }}"), 1),
        ["optional on one variable"] = ("?s :p ?o " + Repeat(Length, _ => "OPTIONAL { ?s :q ?v }"), 1),
        ["minus"] = ("?s :p ?o " + Repeat(Length, _ => "MINUS { ?s :q ?o }"), 1),
        ["bind"] =
            ("BIND(0 AS ?v0) " + Repeat(Length, i => $"BIND(?v{i} + 1 AS ?v{i + 1})") + $" FILTER(?v{Length} = {Length})", 1),
        ["filters"] = ("?s :p ?o " + Repeat(Length, i => $"FILTER(?o != :n{i})"), 1),
        ["exists"] = ("?s :p ?o " + Repeat(Length, _ => "FILTER EXISTS { ?s :p [] }"), 1),
        ["or"] = ($"?s :p ?o FILTER({Repeat(Length, i => $"?o = :n{i}", " || ")} || ?o = :a)", 1),
        ["sum"] = ($"FILTER({Repeat(Length, _ => "1", " + ")} = {Length})", 1),
        ["values"] = ($"VALUES ?v {{ {Repeat(Length, i => $":n{i}")} }}", Length),
        ["subqueries"] = (Repeat(Length, _ => "{ SELECT ?s { ?s :p ?o } }"), 1),
        ["sequence"] = ($"?s {Repeat(Length, _ => ":p", "/")} ?o", 1),
        ["alternative"] = ($"?s {Repeat(Length, _ => ":p", "|")} ?o", Length),
        ["repeated sequence"] = ($"?s ({Repeat(Length, _ => ":p", "/")})+ ?o", 1),
        ["nested optional"] = (Repeat(Depth, i => $"?s :p ?v{i} OPTIONAL {{") + new string('}', Depth), 1),
        ["nested union"] = (Repeat(Depth, i => $"?s :p ?v{i} {{ ?s :q ?s }} UNION {{") + new string('}', Depth), 1),
        ["nested subquery"] = (Repeat(Depth / 2, _ => "?s :p ?o { SELECT ?s {") + new string('}', Depth), 1),
        ["nested graph"] = (Repeat(Depth, _ => "?s :p ?o GRAPH ?g {") + new string('}', Depth), 1),
        ["nested exists"] = (Repeat(Depth / 2, _ => "?s :p ?o FILTER EXISTS {") + new string('}', Depth / 2), 1),
    };

    private readonly EngineFixture _engine = new(":g { :a :p :a }");

    public static TheoryData<string> Names => [.. Patterns.Keys];

    public void Dispose() => _engine.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void A_long_pattern_is_answered(string name)
    {
        var (pattern, solutions) = Patterns[name];
        List<string>? answer = null;
        Exception? failure = null;
        var thread = new Thread(
            () => failure = Record.Exception(() => answer = _engine.Select($"SELECT (COUNT(*) AS ?n) {{ {pattern} }}")), 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
        Assert.Equal([$"{solutions}"], answer);
    }

    [Fact]
    public void A_path_follows_a_very_long_chain()
    {
        _engine.Update($"INSERT DATA {{ {Repeat(50_000, i => $":n{i} :next :n{i + 1} .")} }}");
        Assert.Equal(["50000"], _engine.Select("SELECT (COUNT(*) AS ?n) { :n0 :next+ ?later }"));
    }

    [Fact]
    public void A_request_of_many_operations_is_one_commit()
    {
        var result = _engine.Update(Repeat(Length, i => $"INSERT DATA {{ :n{i} :q {i} }}", ";"));
        Assert.Equal((2, Length), (result.Version, result.Added));
    }
}
