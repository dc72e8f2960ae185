using OntologyHub.Shacl;

namespace OntologyHub.Cli.Commands;

internal static class GuardCommand
{
    private static readonly Option<string> Graph = GraphOption.Create("The graph to guard. With none, the guards are listed.");

    private static readonly Option<bool> Off = new("--off") { Description = "Lift the graph's guard." };

    public static Command Create() =>
        new Command("guard", "Put a graph under shapes, so that no write can add a violation to it.")
    {
        Graph, ShapesOptions.Shapes, ShapesOptions.DependsOn, Off,
        WriteOptions.DryRun, WriteOptions.Message, Report.Format, ReportOptions.Language,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var (files, shapes) = ShapesOptions.ShapesOf(call);
        var dependencies = ShapesOptions.DependenciesOf(call);
        var (hasGraph, isOff) = (call.GetValue(Graph) is not null, call.GetValue(Off));
        if (files.Length + shapes.Length + dependencies.Length > 0 ? !hasGraph || isOff : !hasGraph && isOff)
        {
            throw new UsageException("Give --graph, with either --off or any of --shapes and --depends-on.");
        }

        var graph = GraphOption.ParseExisting(call.GetValue(Graph));
        using var access = StoreAccess.Open(call, cancellation);
        if (!hasGraph)
        {
            List(call, access.Hub);
            return;
        }

        var guards = access.Hub.Guards;
        using var changes = access.Store.NewChangeset();
        Term[] all = [.. shapes, .. files.Select(file => ImportShapes(file, access.Hub, changes, cancellation))];
        using var transaction = access.Store.BeginWrite(cancellation);
        using (var before = transaction.Read())
        {
            Array.ForEach(dependencies, dependency => GraphOption.Require(before, dependency));
            if (isOff && guards.Stored.GuardsOf(before).Find(graph) is null)
            {
                throw new HubException($"There is no guard on {Graphs.Describe(graph)}. \"ontohub guard\" lists the guards.");
            }

            guards.Lift(before, graph, changes);
        }

        if (!isOff)
        {
            guards.Declare(graph, all, dependencies, changes);
        }

        transaction.Apply(changes);
        using var after = transaction.Read();
        var result = WriteOptions.Commit(
            call, access.Hub, transaction, $"{(isOff ? "Lift the guard of" : "Guard")} {Graphs.Describe(graph)}");
        WriteOptions.Show(
            call, isOff ? result : WithPresentResults(call, access.Hub, after, graph, result, cancellation), read: null);
    }

    /// <summary>Into a graph named after the file, so that guarding with a new version of it replaces the old.</summary>
    private static Iri ImportShapes(string file, Hub hub, Changeset changes, CancellationToken cancellation)
    {
        var graph = new Iri($"{hub.Guards.BundledShapes.Value}/own/{Uri.EscapeDataString(Path.GetFileName(file))}");
        var triples = new QuadList();
        RdfFiles.ReadInto(graph, [file], hub, RemoteAccess.None, triples, cancellation);
        ShapesOptions.Require([file], () => ShapesGraph.Parse(triples, hub.Guards.Queries));
        changes.ClearGraph(graph);
        triples.ToList().ForEach(changes.Additions.Add);
        return graph;
    }

    private static WriteResult WithPresentResults(
        ParseResult call, Hub hub, Snapshot snapshot, Term? graph, WriteResult result, CancellationToken cancellation)
    {
        var reader = new ReportReader(snapshot, hub.Prefixes(snapshot), ReportOptions.Languages(call));
        var limits = new ValidationOptions { MostResults = WriteOptions.MostResults };
        var name = Graphs.LabelOf(graph);
        var present = hub.Guards.Validate(snapshot, hub.Guards.Stored.GuardsOf(snapshot).Find(graph)!, limits, cancellation)
            .Where(report => !report.Conforms)
            .Select(report => reader.Read(report, Occasion.NewGuard, [graph]));
        string[] absent = snapshot.FindGraph(graph) is null
            ? [$"There is no graph {graph} yet. It is guarded from its first write."]
            : [];
        return result with
        {
            Reports = [.. present, .. result.Reports.Where(report => report.Graph != name)],
            Notes = [.. result.Notes, .. absent],
        };
    }

    private static void List(ParseResult call, Hub hub)
    {
        using var snapshot = hub.Store.Read();
        var guards = hub.Guards.Stored.GuardsOf(snapshot).All
            .Select(guarded => new
            {
                Graph = Graphs.LabelOf(guarded.Graph),
                Shapes = guarded.Shapes.Select(Graphs.LabelOf),
                DependsOn = guarded.Dependencies.Where(graph => snapshot.FindGraph(graph) is not null).Select(Graphs.LabelOf),
            })
            .OrderBy(guarded => guarded.Graph, StringComparer.Ordinal)
            .ToList();
        var rows = guards.Select(guarded => new[] { guarded.Graph, string.Join(' ', guarded.Shapes) });
        Report.Show(call, new { Guards = guards }, Report.Table(["Graph", "Shapes"], rows));
    }
}
