namespace OntologyHub.Ontologies.Tests;

/// <summary>Whole graphs, read and written as the Graph Store Protocol and the import do.</summary>
internal static class GraphWrites
{
    public static List<Quad> Export(this Hub hub, Term? graph)
    {
        using var snapshot = hub.Store.Read();
        var quads = new QuadList();
        snapshot.Export(graph, quads, TestContext.Current.CancellationToken);
        return [.. quads];
    }

    public static WriteResult Replace(this Hub hub, Term? graph, IEnumerable<Quad> content) =>
        hub.Write([graph], [], content.Select(quad => quad with { Graph = graph }));

    public static WriteResult Write(this Hub hub, IEnumerable<Term?> cleared, IEnumerable<Quad> removed, IEnumerable<Quad> added)
    {
        using var transaction = hub.Store.BeginWrite(TestContext.Current.CancellationToken);
        using var changes = transaction.NewChangeset();
        cleared.ToList().ForEach(changes.ClearGraph);
        removed.ToList().ForEach(quad => changes.Removals.Add(quad));
        added.ToList().ForEach(quad => changes.Additions.Add(quad));
        transaction.Apply(changes);
        return hub.Writes.CommitAsOperator(transaction, "tester", "Test");
    }
}
