namespace OntologyHub.Shacl.Tests.Conformance;

public sealed class W3cShaclTests
{
    private const string Suite = "w3c/shacl/manifest.ttl";
    private const string Sht = "http://www.w3.org/ns/shacl-test#";

    private static readonly Lazy<Manifest> Tests = new(() => Manifest.Load(TestData.Require(Suite)));

    public static TheoryData<string> Names => TestData.Find(Suite) is null ? ["absent"] : [.. Entries().Keys];

    [Fact]
    public void The_suite_is_found_whole() => Assert.InRange(Entries().Count, 120, 130);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_report_is_the_one_that_the_suite_expects(string name)
    {
        var entry = Entries()[name];
        var action = Tests.Value.Object(entry, Manifest.Mf + "action")!;
        Term data = Tests.Value.Object(action, Sht + "dataGraph")!, shapes = Tests.Value.Object(action, Sht + "shapesGraph")!;
        var own = new Iri(((Iri)entry).Value + ".ttl");
        var files = new[] { data, shapes, own }.Distinct()
            .ToDictionary(file => file, file => ShaclStore.ReadFile(Manifest.PathOf(file), ((Iri)file).Value, file));
        using var store = new ShaclStore();
        store.Add(files.Values.SelectMany(quads => quads));
        using var snapshot = store.Store.Read();
        ValidationReport Validate() =>
            ShapesGraph.Read(snapshot, shapes).Validate(snapshot, new() { Graphs = [data] }, ShaclStore.Cancellation);

        if (Tests.Value.Object(entry, Manifest.Mf + "result") == new Iri(Sht + "Failure"))
        {
            Assert.StartsWith("Shape ", Assert.Throws<ShapesException>(Validate).Message, StringComparison.Ordinal);
            return;
        }

        var hasMessages = files[own].Any(triple => triple.Predicate == Sh.Of("resultMessage"));
        Assert.Equal(
            ReportRows.Of(files[own], sharesBlankNodes: true, hasMessages),
            ReportRows.Of(ReportRows.TriplesOf(Validate()), sharesBlankNodes: true, hasMessages));
    }

    private static Dictionary<string, Term> Entries()
    {
        TestData.Require(Suite);
        return Tests.Value.Entries.ToDictionary(entry => string.Join('/', ((Iri)entry).Value.Split('/')[^3..]));
    }
}
