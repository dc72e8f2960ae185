using OntologyHub.Shacl;
using OntologyHub.Shacl.Guarding;

namespace OntologyHub.Cli.Commands;

/// <summary>The reports of one call, and the prefixes to write them with.</summary>
internal sealed record ValidationOutcome(List<ReadableReport> Reports, IReadOnlyDictionary<string, string> Prefixes);

/// <summary>Brings together the data and the shapes that a call of <c>validate</c> names.</summary>
internal sealed class ValidationJob(ParseResult call, SparqlOptions engine, CancellationToken cancellation)
{
    private static readonly Iri DataGraph = new("urn:ontohub:data");
    private static readonly Iri GivenShapes = new("urn:ontohub:shapes");

    private readonly (string[] Files, Iri[] Graphs) _shapes = ShapesOptions.ShapesOf(call);
    private readonly ValidationOptions _options =
        new() { Timeout = engine.Timeout, Dependencies = ShapesOptions.DependenciesOf(call) };

    private bool NamesShapes => _shapes.Files.Length + _shapes.Graphs.Length > 0;

    /// <param name="graphs">Null for all.</param>
    public ValidationOutcome OfStore(Term?[]? graphs)
    {
        using var access = graphs is null ? StoreAccess.Open(call, cancellation) : StoreAccess.OpenExisting(call, cancellation);
        using var snapshot = access.Store.Read();
        var hub = access.Hub;
        Array.ForEach([.. graphs ?? [], .. _options.Dependencies], graph => GraphOption.Require(snapshot, graph));
        Term?[] all = [.. snapshot.AllGraphs().Select(graph => graph.Name)];
        var data = graphs ?? [.. all.Except([.. hub.Guards.RuleGraphs(snapshot), .. _shapes.Graphs, .. _options.Dependencies])];
        var checks = NamesShapes ? UnderGivenShapes(hub, snapshot, data) : UnderOwnShapes(hub, snapshot, data, all);
        var reader = ReaderOf(hub, snapshot);
        var reports = checks.Select(check => reader.Read(check.Report, Occasion.Validation, check.Graphs));
        return reports.ToList() is { Count: > 0 } made ? new ValidationOutcome(made, hub.Prefixes(snapshot)) : throw NoShapes();
    }

    /// <summary>In a store that is then thrown away, so that the real one is neither locked nor created.</summary>
    public ValidationOutcome OfFiles(string[] files)
    {
        using var real = StoreAccess.Exists(call) ? StoreAccess.Open(call, cancellation) : null;
        using var trial = StoreAccess.OpenTrial(call, real?.Hub.BaseIri, isEmpty: real is not null || NamesShapes, cancellation);
        using var source = (real ?? trial).Store.Read();
        var (hub, guards) = (trial.Hub, trial.Hub.Guards);
        _options.Dependencies.ToList().ForEach(graph => GraphOption.Require(source, graph));
        Term[] stored = NamesShapes ? _shapes.Graphs : [source.FindGraph(guards.BundledShapes)?.Name ?? throw NoShapes()];
        var bundled = NamesShapes ? [] : guards.Stored.GuardsOf(source).DependenciesOf(guards.BundledGraphs);
        var options = _options with { Graphs = [DataGraph], Dependencies = [.. _options.Dependencies, .. bundled] };
        var needed = options.Dependencies.Union(stored.SelectMany(shapes => ShapesGraph.PartsOf(source, shapes)));
        Load(hub, followsUp: false, sink =>
        {
            (real is null ? [] : needed.ToList()).ForEach(graph => source.Export(graph, sink, cancellation));
            RdfFiles.ReadInto(GivenShapes, _shapes.Files, hub, engine.Remote, sink, cancellation);
        });

        // Under the hub's own shapes, the files get the statements that an import would generate for them.
        Load(hub, followsUp: !NamesShapes, sink => RdfFiles.ReadInto(DataGraph, files, hub, engine.Remote, sink, cancellation));
        using var snapshot = trial.Store.Read();
        var (reader, names) = (ReaderOf(hub, snapshot), string.Join(", ", files.Select(RdfFiles.NameOf)));
        if (snapshot.FindGraph(DataGraph) is null)
        {
            throw new HubException($"{names}: There are no triples, so there is nothing to validate.");
        }

        var reports = ShapesOf(hub, snapshot, stored, () => ReadGiven(hub, snapshot))
            .Select(shapes => shapes.Validate(snapshot, options, cancellation))
            .Select(report => reader.Read(report, Occasion.Validation, names));
        return new ValidationOutcome([.. reports], hub.Prefixes(snapshot));
    }

    private static HubException NoShapes() => new("The store has no shapes for this data. Name some with --shapes.");

    private static ShapesGraph ReadGiven(Hub hub, Snapshot snapshot) => snapshot.FindGraph(GivenShapes) is null
        ? ShapesGraph.Parse([])
        : ShapesGraph.Read(snapshot, GivenShapes, hub.Guards.Queries);

    private ReportReader ReaderOf(Hub hub, Snapshot snapshot) =>
        new(snapshot, hub.Prefixes(snapshot), ReportOptions.Languages(call));

    private IEnumerable<Check> UnderGivenShapes(Hub hub, Snapshot snapshot, Term?[] data)
    {
        var triples = new QuadList();
        RdfFiles.ReadInto(GivenShapes, _shapes.Files, hub, engine.Remote, triples, cancellation);
        return ShapesOf(hub, snapshot, _shapes.Graphs, () => ShapesGraph.Parse(triples, hub.Guards.Queries))
            .Select(shapes => new Check(data, shapes.Validate(snapshot, _options with { Graphs = data }, cancellation)));
    }

    /// <summary>A guarded graph under its guard, and the others under the bundled shapes with the whole store in view.</summary>
    private IEnumerable<Check> UnderOwnShapes(Hub hub, Snapshot snapshot, Term?[] data, Term?[] all)
    {
        var (book, guards) = (hub.Guards, hub.Guards.Stored.GuardsOf(snapshot));
        var guarded = data.Select(guards.Find).OfType<GuardedGraph>().SelectMany(
            guard => book.Validate(snapshot, guard, _options, cancellation), (guard, report) => new Check([guard.Graph], report));
        var unguarded = snapshot.FindGraph(book.BundledShapes) is null
            ? []
            : Array.FindAll(data, graph => guards.Find(graph) is null);
        return guarded.Concat(Guard.ForReporting(unguarded).Select(graphs =>
        {
            var options = _options with { Graphs = graphs, Dependencies = all };
            return new Check(
                graphs, book.Stored.ShapesOf(snapshot, book.BundledShapes).Validate(snapshot, options, cancellation));
        }));
    }

    private IEnumerable<ShapesGraph> ShapesOf(
        Hub hub, Snapshot snapshot, IEnumerable<Term> graphs, Func<ShapesGraph> readFiles) =>
    [
        .. graphs.Select(graph => hub.Guards.Stored.ShapesOf(snapshot, graph)),
        .. _shapes.Files.Length == 0 ? [] : new[] { ShapesOptions.Require(_shapes.Files, readFiles) },
    ];

    private void Load(Hub hub, bool followsUp, Action<IQuadSink> fill)
    {
        using var changes = hub.Store.NewChangeset();
        fill(changes.Additions);
        using var transaction = hub.Store.BeginWrite(cancellation);
        transaction.Apply(changes);
        if (followsUp)
        {
            hub.Writes.Consequences.AddTo(transaction);
        }

        transaction.Commit("ontohub", "Load for validation");
    }

    private sealed record Check(Term?[] Graphs, ValidationReport Report);
}
