using OntologyHub.Store;

namespace OntologyHub.Ontologies.Tests.Catalogue;

/// <summary>A hub with the bundled content, in which each test writes to graphs and entities of its own.</summary>
public sealed class CatalogueStore : IDisposable
{
    private const string Prefixes = """
        @prefix hub: <ontology/> . @prefix role: <id/role/> . @prefix relation: <id/relation/> . @prefix facet: <id/facet/> .
        @prefix text-kind: <id/text-kind/> . @prefix dcterms: <http://purl.org/dc/terms/> .
        """;

    private readonly BundledHub _hub = new();
    private int _scopes;

    public Scope NewScope() => new(_hub, $"http://test.example/{Interlocked.Increment(ref _scopes)}/");

    public void Dispose() => _hub.Dispose();

    /// <summary>A namespace, written ":", and the graph :g in it.</summary>
    public sealed class Scope(BundledHub hub, string space)
    {
        private Iri Graph => new(space + "g");

        internal WriteResult Update(string update) => hub.Update($"PREFIX : <{space}> {update}");

        internal WriteResult Insert(string triples) => Update($"INSERT DATA {{ GRAPH :g {{ {triples} }} }}");

        internal WriteResult Delete(string pattern) => Update($"DELETE WHERE {{ GRAPH :g {{ {pattern} }} }}");

        internal WriteResult Replace(string turtle) => Replace(Parse(turtle));

        internal WriteResult Replace(IEnumerable<Quad> quads)
        {
            using var transaction = hub.Hub.Store.BeginWrite(TestContext.Current.CancellationToken);
            using var changes = transaction.NewChangeset();
            changes.ClearGraph(Graph);
            foreach (var quad in quads)
            {
                changes.Additions.Add(quad with { Graph = Graph });
            }

            transaction.Apply(changes);
            return hub.Hub.Writes.CommitAsOperator(transaction, "tester", "Replace");
        }

        internal List<Quad> Parse(string turtle) =>
            [.. RdfReader.Parse($"@base <{BundledHub.BaseIri}> . {Prefixes} @prefix : <{space}> . {turtle}", RdfSyntax.Turtle)];

        internal List<Quad> Export()
        {
            using var snapshot = hub.Hub.Store.Read();
            var quads = new QuadList();
            snapshot.Export(Graph, quads);
            return [.. quads];
        }

        /// <summary>The sorted rows of a query, with the scope's namespace left out.</summary>
        internal string[] Select(string query) =>
        [
            .. hub.Select($"PREFIX : <{space}> {query}")
                .Select(row => row.Replace(space, "", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal),
        ];

        internal string[] Find(string pattern) => Select($"SELECT * {{ GRAPH :g {{ {pattern} }} }}");
    }
}
