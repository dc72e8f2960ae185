namespace OntologyHub.Cli.Commands;

internal static class GraphCommands
{
    private static readonly Option<string> Graph = GraphOption.Create("The graph to remove.", isRequired: true);

    public static Command CreateList() => new Command("list", "List the graphs with their sizes.") { Report.Format }.Runs(List);

    public static Command CreateDrop() => new Command("drop", "Remove a graph with all that it holds.")
    {
        Graph, WriteOptions.DryRun, WriteOptions.Message, Report.Format, ReportOptions.Language,
    }.Runs(Drop);

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var graphs = snapshot.AllGraphs()
            .Select(graph => new { Graph = Graphs.LabelOf(graph.Name), Triples = graph.Count });
        Report.Show(
            call,
            new { access.Hub.BaseIri, snapshot.Version, Quads = snapshot.Count, Graphs = graphs },
            graphs.Select(graph => $"{graph.Triples,13:N0}  {graph.Graph}").Append($"{snapshot.Count,13:N0}  in all"));
    }

    private static void Drop(ParseResult call, CancellationToken cancellation)
    {
        var graph = GraphOption.ParseExisting(call.GetRequiredValue(Graph));
        using var access = StoreAccess.OpenExisting(call, cancellation);
        using var transaction = access.Store.BeginWrite(cancellation);
        using (var snapshot = transaction.Read())
        {
            GraphOption.Require(snapshot, graph);
        }

        using var changes = transaction.NewChangeset();
        changes.DropGraph(graph);
        transaction.Apply(changes);
        WriteOptions.Finish(call, access.Hub, transaction, $"Drop {Graphs.Describe(graph)}");
    }
}
