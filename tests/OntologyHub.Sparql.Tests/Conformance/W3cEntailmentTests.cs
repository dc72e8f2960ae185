using OntologyHub.Sparql.Tests.Harness;

namespace OntologyHub.Sparql.Tests.Conformance;

/// <summary>The tests of SPARQL's entailment regimes that hold under RDFS.</summary>
public sealed class W3cEntailmentTests
{
    private const string Suite = "w3c/sparql/sparql11/entailment/manifest.ttl";

    private static readonly Iri Rdfs = new("http://www.w3.org/ns/entailment/RDFS");
    private static readonly Lazy<Manifest> Tests = new(() => Manifest.Load(TestData.Require(Suite)));

    public static TheoryData<string> Names => TestData.Find(Suite) is null ? ["absent"] : [.. Entries().Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Query_with_inference_gives_the_expected_answer(string name)
    {
        var entry = Entries()[name];
        var (manifest, action) = (Tests.Value, ActionOf(entry));
        using var store = new EngineStore(new StoreSettings(StrictDataset: true, RemoteAccess.None), infers: true);
        store.Add(manifest.Objects(action, W3cTest.Qt + "data").SelectMany(data => W3cTest.Read(data)), []);
        var file = manifest.Object(action, W3cTest.Qt + "query")!;
        var query = SparqlQuery.Parse(W3cTest.TextOf(file), W3cTest.OptionsFor(file));

        var expected = ExpectedAnswer.Read(manifest.Object(entry, Manifest.Mf + "result")!, query.Form);

        Assert.Null(AnswerComparison.Difference(query, expected, store.Query(query)));
    }

    private static Term ActionOf(Term entry) => Tests.Value.Object(entry, Manifest.Mf + "action")!;

    private static Dictionary<string, Term> Entries()
    {
        TestData.Require(Suite);
        return Tests.Value.Entries
            .Where(
            entry => Tests.Value.Objects(ActionOf(entry), "http://www.w3.org/ns/sparql-service-description#entailmentRegime")
                .SelectMany(regimes => regimes is Iri ? [regimes] : Tests.Value.List(regimes))
                .Contains(Rdfs))
            .ToDictionary(entry => ((Iri)entry).Value.Split('#')[^1]);
    }
}
