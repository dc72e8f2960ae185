namespace OntologyHub.Shacl.Tests;

/// <summary>A store of a test's own, filled from TriG in which the usual prefixes need no declaring.</summary>
internal sealed class ShaclStore : IDisposable
{
    public const string Ex = "http://example.org/";

    public const string Prefixes = $"""
        @prefix : <{Ex}> . @prefix sh: <http://www.w3.org/ns/shacl#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
        @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix dcterms: <http://purl.org/dc/terms/> .

        """;

    private readonly TemporaryFolder _folder = new();

    public ShaclStore(StoreOptions? options = null) => Store = QuadStore.Open(_folder.Path, options);

    public static Sparql.SparqlParseOptions Queries { get; } = new()
    {
        BaseIri = Ex,
        Prefixes = new Dictionary<string, string> { [""] = Ex, ["rdfs"] = "http://www.w3.org/2000/01/rdf-schema#" },
    };

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public QuadStore Store { get; }

    public static Iri Name(string local) => new(Ex + local);

    public static QuadList Parse(string trig) => RdfReader.Parse(Prefixes + trig, RdfSyntax.TriG, Ex);

    public static ShapesGraph Shapes(string turtle) => ShapesGraph.Parse(Parse(turtle), Queries);

    public static ValidationReport Validate(string shapes, string data, ValidationOptions? options = null) =>
        Validate(Shapes(shapes), Parse(data), options);

    public static ValidationReport Validate(ShapesGraph shapes, IEnumerable<Quad> data, ValidationOptions? options = null)
    {
        using var store = new ShaclStore();
        store.Add(data);
        using var snapshot = store.Store.Read();
        return shapes.Validate(snapshot, options, Cancellation);
    }

    public static QuadList ReadFile(string path, string baseIri, Term? graph = null)
    {
        var quads = new QuadList();
        using var input = File.OpenRead(path);
        RdfReader.Read(input, quads, new RdfReadOptions { Name = path, BaseIri = baseIri, Graph = graph });
        return quads;
    }

    /// <summary>Each result as its focus node, component and value, without namespaces, in order.</summary>
    public static string[] Brief(ValidationReport report) =>
    [
        .. report.Results
            .Select(result => $"{result.FocusNode} {result.SourceConstraintComponent} {result.Value}".TrimEnd()
                .Replace("ConstraintComponent", "").Replace(Sh.Namespace, "").Replace(Ex, "").Replace("<", "").Replace(">", ""))
            .Order(StringComparer.Ordinal),
    ];

    public void Add(IEnumerable<Quad> quads)
    {
        using var transaction = Begin(quads, []);
        transaction.Commit("tester", "Test");
    }

    public WriteTransaction Begin(IEnumerable<Quad> added, IEnumerable<Quad> removed)
    {
        using var changes = Store.NewChangeset();
        added.ToList().ForEach(changes.Additions.Add);
        removed.ToList().ForEach(changes.Removals.Add);
        var transaction = Store.BeginWrite(Cancellation);
        transaction.Apply(changes);
        return transaction;
    }

    public void Dispose()
    {
        Store.Dispose();
        _folder.Dispose();
    }
}
