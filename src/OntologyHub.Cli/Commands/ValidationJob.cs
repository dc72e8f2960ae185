using OntologyHub.Shacl;
using OntologyHub.Shacl.Guarding;
using Reports = (
    System.Collections.Generic.List<OntologyHub.Server.Hubs.ReadableReport> Each,
    System.Collections.Generic.IReadOnlyDictionary<string, string> Prefixes);

namespace OntologyHub.Cli.Commands;

/// <summary>Brings together the data and the shapes that a call of <c>validate</c> names.</summary>
internal sealed class ValidationJob(
    ParseResult call, ValidationOptions limits, RemoteAccess remote, CancellationToken cancellation)
{
    private static readonly Iri DataGraph = new("urn:ontohub:data");
    private static readonly Iri ShapesGraphName = new("urn:ontohub:shapes");

    private readonly (string[] Files, Iri[] Graphs) _shapes = ShapesOptions.ShapesOf(call);
    private readonly Term?[] _dependencies = ShapesOptions.DependenciesOf(call);

    private bool NamesShapes => _shapes.Files.Length + _shapes.Graphs.Length > 0;

    /// <param name="graphs">Null for all.</param>
    public Reports OfStore(Term?[]? graphs)
    {
        using var access = graphs is null ? StoreAccess.Open(call, cancellation) : StoreAccess.OpenExisting(call, cancellation);
        using var snapshot = access.Store.Read();
        var hub = access.Hub;
        Array.ForEach([.. graphs ?? [], .. _dependencies], graph => GraphOption.Require(snapshot, graph));
        var reader = new ReportReader(snapshot, hub.Prefixes(snapshot), ReportOptions.Languages(call));
        var rules = hub.Guards.RuleGraphs(snapshot).Concat(_shapes.Graphs);
        var data = graphs ?? [.. snapshot.AllGraphs().Select(graph => graph.Name).Except(rules)];
        if (NamesShapes)
        {
            var options = limits with { Graphs = [.. data.Except(_dependencies)], Dependencies = _dependencies };
            var (name, subject) = graphs is [var only] ? (Graphs.LabelOf(only), Graphs.Describe(only)) : (null, "the store");
            var reports = GivenShapes(hub, snapshot).Select(shapes => shapes.Validate(snapshot, options, cancellation));
            var readable = reports.Select(report => reader.Read(report, name, tally => $"In {subject}: {tally}."));
            return ([.. readable], hub.Prefixes(snapshot));
        }

        var guards = hub.Guards.Stored.GuardsOf(snapshot);
        var checks = data.Select(graph => guards.Find(graph) ?? hub.Guards.AdviceFor(snapshot, graph))
            .OfType<GuardedGraph>().ToList();
        var each =
            from guarded in checks.Count > 0 ? checks : throw NoShapes()
            let widened = guarded with { Dependencies = [.. guarded.Dependencies, .. _dependencies] }
            from report in hub.Guards.Validate(snapshot, widened, limits, cancellation)
            select reader.Read(report, Graphs.LabelOf(guarded.Graph), tally => $"In {Graphs.Describe(guarded.Graph)}: {tally}.");
        return ([.. each], hub.Prefixes(snapshot));
    }

    /// <summary>In a store that is then thrown away, so that the real one is neither locked nor created.</summary>
    public Reports OfFiles(string[] files)
    {
        var hasStore = StoreAccess.Exists(call);
        using var real = hasStore ? StoreAccess.Open(call, cancellation) : null;
        using var trial = StoreAccess.OpenTrial(call, real?.Hub.BaseIri, isEmpty: hasStore || NamesShapes, cancellation);
        var hub = trial.Hub;
        using var source = (real ?? trial).Store.Read();
        Array.ForEach(_dependencies, graph => GraphOption.Require(source, graph));
        Term[] stored = NamesShapes ? _shapes.Graphs : [source.FindGraph(hub.Guards.BundledShapes)?.Name ?? throw NoShapes()];
        Term?[] dependencies =
            [.. _dependencies, .. NamesShapes ? [] : hub.Guards.Stored.GuardsOf(source).DependenciesOf(hub.Guards.BundledGraphs)];

        using var transaction = trial.Store.BeginWrite(cancellation);
        using (var copies = transaction.NewChangeset())
        {
            var needed = dependencies.Union(stored.SelectMany(shapes => ShapesGraph.PartsOf(source, shapes)));
            foreach (var graph in real is null ? [] : needed)
            {
                source.Export(graph, copies.Additions, cancellation);
            }

            RdfFiles.ReadInto(ShapesGraphName, _shapes.Files, hub, remote, copies.Additions, cancellation);
            transaction.Apply(copies);
            transaction.Commit("ontohub", "Copy what the files are validated with");
        }

        using var snapshot = Load(files, hub);
        var reader = new ReportReader(snapshot, hub.Prefixes(snapshot), ReportOptions.Languages(call));
        var options = limits with { Graphs = [DataGraph], Dependencies = dependencies };
        var names = string.Join(", ", files.Select(RdfFiles.NameOf));
        var reports = stored.Select(graph => ShapesGraph.Read(snapshot, graph, hub.Guards.Queries))
            .Concat(FromFiles(() => snapshot.FindGraph(ShapesGraphName) is null
                ? ShapesGraph.Parse([])
                : ShapesGraph.Read(snapshot, ShapesGraphName, hub.Guards.Queries)))
            .Select(
            shapes => reader.Read(shapes.Validate(snapshot, options, cancellation), null, tally => $"In {names}: {tally}."));
        return ([.. reports], hub.Prefixes(snapshot));
    }

    private static HubException NoShapes() => new("The store has no shapes for this data. Name some with --shapes.");

    /// <summary>Under the hub's own shapes, the files get the statements that an import would generate for them.</summary>
    private Snapshot Load(string[] files, Hub hub)
    {
        using var changes = hub.Store.NewChangeset();
        RdfFiles.ReadInto(DataGraph, files, hub, remote, changes.Additions, cancellation);
        using var transaction = hub.Store.BeginWrite(cancellation);
        transaction.Apply(changes);
        if (!NamesShapes)
        {
            hub.Writes.AddConsequences(transaction);
        }

        transaction.Commit("ontohub", "Load the files");
        return hub.Store.Read();
    }

    private IEnumerable<ShapesGraph> GivenShapes(Hub hub, Snapshot snapshot) => _shapes.Graphs
        .Select(graph => hub.Guards.Stored.ShapesOf(snapshot, graph))
        .Concat(FromFiles(() =>
        {
            var triples = new QuadList();
            RdfFiles.ReadInto(ShapesGraphName, _shapes.Files, hub, remote, triples, cancellation);
            return ShapesGraph.Parse(triples, hub.Guards.Queries);
        }));

    private ShapesGraph[] FromFiles(Func<ShapesGraph> read) =>
        _shapes.Files.Length == 0 ? [] : [ShapesOptions.Require(_shapes.Files, read)];
}
