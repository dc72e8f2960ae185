using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Cli.Commands;

internal static class GraphCommands
{
    private static readonly Option<string> Graph = GraphOption.Create("The graph to remove.");

    private static readonly Option<string> OfScheme = SchemeOptions.Create("The scheme to remove, with its editions.");

    public static Command CreateList() => new Command("list", "List the schemes, concordances and graphs, with their sizes.")
    {
        Report.Format, ReportOptions.Language,
    }.Runs(List);

    public static Command CreateDrop() => new Command("drop", "Remove a graph, a scheme or a concordance with all that it holds.")
    {
        Graph, OfScheme, PairOptions.From, PairOptions.To, WriteOptions.DryRun, WriteOptions.Message,
        Report.Format, ReportOptions.Language,
    }.Runs(Drop);

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var schemes =
            SchemeSummary.OfAll(access.Store, snapshot, access.Hub.BaseIri, ReportOptions.Languages(call), cancellation);
        var graphs = snapshot.AllGraphs().Select(graph => new { Graph = Graphs.LabelOf(graph.Name), Triples = graph.Count });
        var rows =
            schemes.Select(scheme => new[] { scheme.Id, $"{scheme.Concepts,8:N0}", scheme.Edition ?? "", scheme.Title ?? "" });
        var concordances = ConcordanceSummary.OfAll(snapshot, access.Hub.BaseIri, ReportOptions.Languages(call));
        var tables =
            concordances.Select(table => new[] { table.From, table.To, $"{table.Correspondences,8:N0}", table.Title ?? "" });
        string[] lines =
        [
            .. schemes.Count == 0 ? [] : Report.Table(["scheme", "concepts", "edition", "title"], rows).Append(""),
            .. concordances.Count == 0 ? [] : Report.Table(["from", "to", "    rows", "title"], tables).Append(""),
            .. graphs.Select(graph => $"{graph.Triples,13:N0}  {graph.Graph}"),
            $"{snapshot.Count,13:N0}  in all",
        ];
        Report.Show(
            call, new { access.Hub.BaseIri, snapshot.Version, Quads = snapshot.Count, schemes, concordances, graphs }, lines);
    }

    private static void Drop(ParseResult call, CancellationToken cancellation)
    {
        var (name, id) = (call.GetValue(Graph), call.GetValue(OfScheme));
        if (new[] { name is not null, id is not null, PairOptions.AreGiven(call) }.Count(isGiven => isGiven) != 1)
        {
            throw new UsageException("Say what to remove, with either --graph or --scheme, or with --from and --to.");
        }

        var graph = GraphOption.ParseExisting(name);
        using var access = StoreAccess.OpenExisting(call, cancellation);
        using var transaction = access.Store.BeginWrite(cancellation);
        if (PairOptions.AreGiven(call))
        {
            var (from, to) = PairOptions.Ids(call);
            using var snapshot = transaction.Read();
            graph = Concordance.Require(snapshot, access.Hub.BaseIri, from, to).Graph;
        }

        if (id is null)
        {
            DropGraph(transaction, graph);
        }
        else
        {
            SchemeUpkeep.Drop(access.Store, transaction, access.Hub.BaseIri, id);
        }

        WriteOptions.Finish(
            call, access.Hub, transaction, id is null ? $"Drop {Graphs.Describe(graph)}" : $"Drop the scheme {id}");
    }

    private static void DropGraph(WriteTransaction transaction, Term? graph)
    {
        using (var snapshot = transaction.Read())
        {
            GraphOption.Require(snapshot, graph);
        }

        using var changes = transaction.NewChangeset();
        changes.DropGraph(graph);
        transaction.Apply(changes);
    }
}
