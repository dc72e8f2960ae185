using OntologyHub.Shacl.Guarding;

namespace OntologyHub.Shacl;

/// <summary>Shapes that have been read and found well formed. It is immutable, and can validate many snapshots.</summary>
public sealed class ShapesGraph
{
    private ShapesGraph(IEnumerable<Quad> triples, Term? name, Sparql.SparqlParseOptions? queries)
    {
        Name = name;
        All = new ShapeReader(new ShapeTriples(triples), queries ?? new()).ReadAll();
        Targeted = [.. All.Where(shape => shape.Targets.Count > 0)];
    }

    /// <summary>The graph that the shapes were read from, if they are in a store.</summary>
    internal Term? Name { get; }

    internal IReadOnlyList<Shape> All { get; }

    internal IReadOnlyList<Shape> Targeted { get; }

    internal Footprint Footprint => field ??= new Footprint(Targeted);

    /// <summary>Reads shapes from triples. Their graphs are ignored.</summary>
    /// <param name="queries">The base and the prefixes for what a SPARQL constraint leaves undeclared.</param>
    /// <exception cref="ShapesException">A shape is ill formed.</exception>
    public static ShapesGraph Parse(IEnumerable<Quad> triples, Sparql.SparqlParseOptions? queries = null) =>
        new(triples, name: null, queries);

    /// <summary>Reads the shapes of a graph, and of those graphs of the snapshot that it imports.</summary>
    /// <inheritdoc cref="Parse"/>
    public static ShapesGraph Read(Snapshot snapshot, Term graph, Sparql.SparqlParseOptions? queries = null)
    {
        if (snapshot.FindGraph(graph) is null)
        {
            throw new ShapesException($"There is no graph {graph} to read shapes from.");
        }

        var triples = new QuadList();
        foreach (var part in PartsOf(snapshot, graph))
        {
            snapshot.Export(part, triples);
        }

        return new ShapesGraph(triples, graph, queries);
    }

    /// <exception cref="ShapesException">A SPARQL constraint failed.</exception>
    /// <exception cref="Sparql.SparqlLimitException">The validation passed its time limit.</exception>
    public ValidationReport Validate(Snapshot data, ValidationOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new ValidationOptions();
        var scope = options.Graphs?.Concat(options.Dependencies);
        using var run = new ValidationRun(this, data, scope, options.Timeout, cancellation);
        var failures = Explanation.OfAll(run, options.Dependencies.Count == 0 ? null : options.Graphs);
        return ReportBuilder.Build(run, failures, options.MostResults);
    }

    /// <summary>A shapes graph and all that it imports, present or not.</summary>
    internal static IReadOnlyList<Term> PartsOf(Snapshot snapshot, Term graph)
    {
        var imports = snapshot.MatchQuads(null, Sh.Imports, null).ToLookup(quad => quad.Graph, quad => quad.Object);
        return Reachable.From<Term>([graph], part => imports[part]);
    }
}
