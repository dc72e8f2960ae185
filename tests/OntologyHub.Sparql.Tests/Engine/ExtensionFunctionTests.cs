using OntologyHub.Store;

namespace OntologyHub.Sparql.Tests.Engine;

public sealed class ExtensionFunctionTests : IDisposable
{
    private readonly EngineFixture _engine = new(":a :name 'Anna' . :b :name 'Boris' . :c :age 3 .")
    {
        Extensions = new SparqlExtensions
        {
            Functions = new Dictionary<string, Func<Snapshot, IReadOnlyList<Term>, Term?>>
            {
                ["urn:x:nameOf"] = (snapshot, arguments) =>
                    snapshot.Objects(arguments[0], new Iri("urn:x:name")).FirstOrDefault(),
                ["urn:x:last"] = (_, arguments) => arguments[^1],
            },
        },
    };

    public void Dispose() => _engine.Dispose();

    [Fact]
    public void A_function_reads_the_snapshot_and_null_leaves_its_variable_unbound() =>
        Assert.Equal(["a Anna", "b Boris", "c "], _engine.Select("SELECT ?s (:nameOf(?s) AS ?n) { ?s ?p ?o } ORDER BY ?s"));

    [Fact]
    public void A_function_may_be_a_whole_filter_and_take_computed_arguments() =>
        Assert.Equal(["c"], _engine.Select("SELECT ?s { ?s ?p ?o FILTER :last(?s, ?o + 1 = 4) }"));

    [Fact]
    public void An_error_in_an_argument_is_an_error_of_the_call() =>
        Assert.Equal([""], _engine.Select("SELECT (:last(?unbound, 1) AS ?n) {}"));

    [Fact]
    public void In_an_update_a_function_sees_what_earlier_operations_wrote()
    {
        _engine.Update("INSERT DATA { :c :name 'Chingiz' } ; INSERT { :c :copy ?n } WHERE { BIND(:nameOf(:c) AS ?n) }");

        Assert.Equal(["Chingiz"], _engine.Select("SELECT ?n { :c :copy ?n }"));
    }
}
