using static OntologyHub.Sparql.Tests.Engine.EngineFixture;

namespace OntologyHub.Sparql.Tests.Engine;

public sealed class PlanTests : IDisposable
{
    private readonly EngineFixture _engine =
        new(Repeat(5000, i => $":n{i} :kind :k{i % 10} ; :size {i} ; :name 'имя {i % 50}'@ru .") + " :n7 :rare :yes .");

    public void Dispose() => _engine.Dispose();

    [Fact]
    public void A_plan_shows_estimated_and_actual_rows()
    {
        var plan = _engine.Explain("SELECT ?n { ?n :kind :k3 ; :size ?size FILTER(?size < 100) }");

        Assert.Equal((500, 500), (plan.Steps[0].EstimatedRows, plan.Steps[0].ActualRows));
        Assert.Equal(10, plan.Steps[^1].ActualRows);
        Assert.Matches(@"estimated +actual +step\n +500 +500  Scan \?n :kind :k3", plan.ToString());
    }

    [Theory]
    [InlineData("?n :size ?size ; :kind ?kind ; :rare ?yes")]
    [InlineData("?n :size ?size OPTIONAL { ?n :kind ?kind } ?n :rare ?yes")]
    [InlineData("?n :size ?size ; :kind ?kind FILTER(?n = :n7)")]
    [InlineData("?n :size ?size { ?n :kind ?x } UNION { ?n :name ?x } VALUES ?n { :n7 }")]
    [InlineData("GRAPH :none { ?n :size ?size } ?n :kind ?kind")]
    public void A_selective_part_goes_first_wherever_it_is_written(string pattern) =>
        Assert.All(_engine.Explain($"SELECT * {{ {pattern} }}").Steps, step => Assert.InRange(step.ActualRows, 0, 2));

    [Theory]
    [InlineData("?n :name ?name FILTER(?name = 'имя 7'@RU)", 100)]
    [InlineData("?n ?p ?o FILTER(STR(?n) = 'urn:x:n7')", 4)]
    [InlineData("BIND(:n7 AS ?x) ?n ?p ?o FILTER(?n = ?x)", 4)]
    [InlineData("?n :kind+ ?kind FILTER(?n = :n7)", 1)]
    [InlineData("?a :rare ?yes . ?b :size ?size FILTER sameTerm(?a, ?b)", 1)]
    [InlineData("?a :rare ?yes FILTER EXISTS { ?b :size ?size FILTER(?a = ?b) }", 1)]
    [InlineData("?n :rare ?yes { SELECT ?n (COUNT(*) AS ?count) { ?n ?p ?o } GROUP BY ?n }", 1)]
    [InlineData("?n :rare ?yes OPTIONAL { SELECT DISTINCT ?n ?p { ?n ?p ?o } }", 4)]
    [InlineData("?n :rare ?yes MINUS { ?n ?p ?o OPTIONAL { ?o :kind ?kind } FILTER BOUND(?kind) }", 1)]
    public void What_a_filter_or_the_outer_solutions_fix_is_sought_and_not_scanned(string pattern, int solutions)
    {
        var steps = _engine.Explain($"SELECT * {{ {pattern} }}").Steps;

        Assert.Equal(solutions, steps[^1].ActualRows);
        Assert.All(
            Store.Reachable.From(steps, step => step.Branches.SelectMany(branch => branch)),
            step => Assert.InRange(step.ActualRows, 0, 100));
    }

    [Theory]
    [InlineData("SELECT ?a { ?a :size ?x . ?b :size ?y FILTER(?y < 60) } ORDER BY RAND() LIMIT 5", 5)]
    [InlineData("SELECT ?a { ?a :size ?x . ?b :size ?y FILTER(?y < 60) BIND(CONCAT(STR(?a), STR(?b)) AS ?c) "
        + "FILTER STRENDS(?c, 'n4999urn:x:n0') }", 1)]
    public void Computed_values_that_no_answer_has_are_not_kept(string query, int solutions) =>
        Assert.Equal(solutions, _engine.Select(query, new SparqlOptions { MemoryLimit = 8 << 20 }).Count);

    [Fact]
    public void Counts_for_each_key_come_from_the_bounds_of_ranges_and_include_recent_changes()
    {
        const string Query = "SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p ORDER BY ?p";
        _engine.Update("DELETE WHERE { :n7 ?p ?o }; INSERT DATA { :a :added 1 . GRAPH :g { :n8 :size 8 } }");

        Assert.Equal(["added 1", "kind 4999", "name 4999", "size 4999"], _engine.Select(Query));
        Assert.StartsWith("Count ranges", _engine.Explain(Query).Steps[0].Operation, StringComparison.Ordinal);
    }

    [Fact]
    public void Minus_does_not_read_a_large_pattern_for_a_few_solutions()
    {
        var plan = _engine.Explain("SELECT * { ?n :rare ?yes MINUS { ?n :size ?size } }");

        Assert.Equal(1, plan.Steps.SelectMany(step => step.Branches).SelectMany(steps => steps).Max(step => step.ActualRows));
        Assert.Equal(0, plan.Steps[^1].ActualRows);
    }

    [Theory]
    [InlineData("?a :size ?x . ?b :size ?y FILTER(?x = ?y)", 5000)]
    [InlineData("?a :size ?x . ?b :size ?y FILTER(?x * 1e0 = ?y + 0.0) FILTER(?y < 10)", 10)]
    [InlineData("?a :size ?x . ?b :size ?y . ?c :size ?z FILTER(STR(?x) = STR(?y) && sameTerm(?z, ?y))", 5000)]
    [InlineData("?a :size ?x OPTIONAL { ?b :size ?y FILTER(?y = ?x + 1) }", 5000)]
    [InlineData("?a :size ?x FILTER NOT EXISTS { ?b :size ?y FILTER(?y = ?x + 1) }", 1)]
    [InlineData("?a :size ?x . ?b :name ?y FILTER(YEAR(?x) = YEAR(?y))", 0)]
    public void Patterns_that_only_an_equation_ties_are_not_crossed(string pattern, int solutions)
    {
        var steps = _engine.Explain($"SELECT * {{ {pattern} }}").Steps;

        Assert.Equal(solutions, steps[^1].ActualRows);
        Assert.InRange(MostRows(steps), 0, 5100);

        static long MostRows(IEnumerable<PlanStep> steps) =>
            steps.Max(step => step.Branches.Select(MostRows).Append(step.ActualRows).Max());
    }

    [Fact]
    public void A_query_that_passes_a_limit_still_shows_its_plan()
    {
        using var snapshot = _engine.Store.Read();
        var query = Parse("SELECT * { ?a :size ?x . ?b :size ?y } ORDER BY ?y");
        var error =
            Assert.Throws<SparqlLimitException>(() => query.Explain(snapshot, new SparqlOptions { MemoryLimit = 1 << 20 }));

        Assert.Contains("Sort by ?y", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_top_rows_are_those_of_a_full_sort()
    {
        const string Query = "SELECT ?name ?size { ?n :name ?name ; :size ?size } ORDER BY DESC(?name) DESC(?size)";
        var all = _engine.Select(Query);

        Assert.Equal("имя 9 4959", all[0]);
        Assert.Equal(all[90..120], _engine.Select(Query + " OFFSET 90 LIMIT 30"));
    }
}
