using OntologyHub.Sparql.Tests.Harness;

namespace OntologyHub.Sparql.Tests.Engine;

public sealed class ParallelTests
{
    private static readonly EngineTuning Divided =
        new() { Cores = 4, BatchRows = 16, RowsWorthDividing = 0, MeasuringPeriod = TimeSpan.Zero };

    [Theory]
    [InlineData("?a :p ?b . ?b :p ?c FILTER (?a != ?c) BIND (CONCAT(STR(?a), STR(?c)) AS ?d)")]
    [InlineData("?a :p ?b . ?b :p ?c OPTIONAL { ?c :q ?d }")]
    [InlineData("?a :q ?b . ?a :p+ ?c FILTER NOT EXISTS { ?c :q ?d }")]
    public void Dividing_the_work_changes_neither_the_solutions_nor_their_order(string pattern)
    {
        using var alone = Open(Divided with { Cores = 1 });
        using var divided = Open(Divided);

        var (first, second) = (Rows(divided, $"SELECT * {{ {pattern} }}"), Rows(divided, $"SELECT * {{ {pattern} }}"));

        Assert.InRange(first.Length, 1000, int.MaxValue);
        Assert.Equal(first, second);
        Assert.Equal(Rows(alone, $"SELECT * {{ {pattern} }}").Order(StringComparer.Ordinal), first.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_sort_that_is_divided_among_cores_gives_the_order_of_one()
    {
        const string Query = "SELECT ?k { ?a :p ?b BIND (CONCAT(STR(?b), STR(?a)) AS ?k) } ORDER BY ?k";
        using var store = Open(Divided);

        var rows = Rows(store, Query).Select(row => row.Trim('"')).ToArray();

        Assert.InRange(rows.Length, 1000, int.MaxValue);
        Assert.Equal(rows.Order(StringComparer.Ordinal), rows);
    }

    [Fact]
    public void A_limit_ends_the_work_that_other_threads_had_begun()
    {
        using var store = Open(Divided);

        Assert.Equal(5, Rows(store, "SELECT * { ?a :p ?b . ?c :p ?d . ?e :p ?f . ?g :p ?h } LIMIT 5").Length);
    }

    [Fact]
    public void Work_is_not_divided_at_the_price_of_the_memory_limit()
    {
        using var folder = new TemporaryFolder();
        using var store = Store.QuadStore.Open(folder.Path);
        var data = $"INSERT DATA {{ <urn:a> <urn:p> {string.Join(", ", Enumerable.Range(0, 1500))} }}";
        using (var write = SparqlUpdate.Parse(data).Execute(store, null, TestContext.Current.CancellationToken))
        {
            write.Commit("test", "Add data");
        }

        using var snapshot = store.Read();
        var options = new SparqlOptions { MemoryLimit = 1 << 20, Tuning = Divided with { BatchRows = 2048 } };
        using var result = SparqlQuery.Parse("SELECT (COUNT(DISTINCT ?b) AS ?n) { ?s ?p ?a . ?s ?q ?b FILTER (?a != ?b) }")
            .Execute(snapshot, options, TestContext.Current.CancellationToken);

        var solutions = Assert.IsType<SelectResult>(result).Solutions;
        Assert.True(solutions.Read());
        Assert.Equal(new Literal("1500", Xsd.Integer), solutions[0].ToTerm());
    }

    private static EngineStore Open(EngineTuning tuning)
    {
        var dice = new Dice(1);
        var store = new EngineStore(new StoreSettings(StrictDataset: false, RemoteAccess.None), tuning);
        store.Add(
            Enumerable.Range(0, 1500).Select(i => new Quad(Node(), new Iri(i % 30 == 0 ? "urn:x:q" : "urn:x:p"), Node())), []);
        return store;

        Iri Node() => new($"urn:x:n{dice.Between(0, 400)}");
    }

    private static string[] Rows(EngineStore store, string query) =>
        [.. store.Query(SparqlQuery.Parse("PREFIX : <urn:x:> " + query))
            .Table!.Rows.Select(row => string.Join(' ', row.AsEnumerable()))];
}
