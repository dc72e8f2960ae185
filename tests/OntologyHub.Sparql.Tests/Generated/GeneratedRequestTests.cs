using OntologyHub.Sparql.Tests.Harness;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Generated;

/// <summary>Each round has its own seed. ONTOHUB_TEST_SEED gives the first, and ONTOHUB_TEST_ROUNDS their number.</summary>
public sealed class GeneratedRequestTests
{
    private const int DefaultRounds = 60;
    private const int FaultsShown = 3;

    [Fact]
    public void The_engine_agrees_with_the_plain_evaluator() => AssertAgreement(settings => new EngineStore(settings));

    [Fact]
    public void The_engine_agrees_also_when_every_batch_overflows_and_every_scan_becomes_a_table() => AssertAgreement(
        settings => new EngineStore(settings, new EngineTuning { BatchRows = 3, FewSeeks = 1, ExistsMatchesPerRow = 1 }));

    [Fact]
    public void The_engine_agrees_also_when_all_work_is_divided_among_threads()
    {
        var tuning = new EngineTuning
        {
            BatchRows = 2,
            FewSeeks = 3,
            Cores = 3,
            RowsWorthDividing = 0,
            MeasuringPeriod = TimeSpan.Zero,
        };

        AssertAgreement(settings => new EngineStore(settings, tuning));
    }

    [Fact]
    public void The_engine_agrees_also_when_subqueries_are_evaluated_for_each_batch_until_a_small_budget_is_spent() =>
        AssertAgreement(settings => new EngineStore(settings, new EngineTuning { BatchRows = 2, KeyedBudget = 450_000 }));

    [Fact]
    public void Generated_requests_have_answers_that_do_not_depend_on_the_order_of_the_data()
    {
        var tally = AssertAgreement(settings => new ReversedStore(new PlainStore(settings)));

        if (tally.Queries > 1000)
        {
            Assert.InRange(tally.QueriesWithAnswers, tally.Queries / 2, tally.Queries);
            Assert.True(tally is { UpdatesWithEffect: > 20, FailedUpdates: > 0 });
        }
    }

    [Fact]
    public void A_store_with_the_wrong_default_graph_is_caught_and_its_seed_is_shown()
    {
        var faults = Enumerable.Range(1, 10)
            .Select(
                seed => new Round(seed, settings => new PlainStore(settings with { StrictDataset = true }), new Tally()).Play());

        Assert.StartsWith("ONTOHUB_TEST_SEED=", faults.FirstOrDefault(fault => fault is not null), StringComparison.Ordinal);
    }

    private static Tally AssertAgreement(Func<StoreSettings, ITestStore> open)
    {
        var tally = new Tally();
        var faults = Dice.Seeds(DefaultRounds)
            .Select(seed => new Round(seed, open, tally).Play())
            .OfType<string>()
            .Take(FaultsShown)
            .ToList();
        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{tally.Queries} queries ({tally.QueriesWithAnswers} with answers), {tally.UpdatesWithEffect} effective updates");
        return tally;
    }

    /// <summary>Holds the quads in the opposite order, so that solutions come in another order too.</summary>
    private sealed class ReversedStore(PlainStore store) : ITestStore
    {
        public IReadOnlyCollection<Quad> Quads => store.Quads;

        public IReadOnlyCollection<Term> Graphs => store.Graphs;

        public void Add(IEnumerable<Quad> quads, IEnumerable<Iri> graphs) => store.Add(quads.Reverse(), graphs);

        public Answer Query(SparqlQuery query) => store.Query(query);

        public void Update(SparqlUpdate update) => store.Update(update);

        public void Merge() => store.Merge();

        public void Dispose() => store.Dispose();
    }
}
