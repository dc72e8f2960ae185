using System.Collections.Concurrent;
using OntologyHub.Sparql;

namespace OntologyHub.Shacl.Guarding;

/// <summary>The guards and shapes of a store, each read again only when one of its graphs has changed.</summary>
/// <param name="guardsGraph">The graph that declares the guards.</param>
internal sealed class StoredShapes(Iri guardsGraph, SparqlParseOptions queries)
{
    private readonly ConcurrentDictionary<Term, Entry> _shapes = new();
    private volatile Tuple<string?, Guards>? _guards;

    public Iri GuardsGraph => guardsGraph;

    public Guards GuardsOf(Snapshot snapshot)
    {
        var (revision, known) = (snapshot.FindGraph(guardsGraph)?.Revision, _guards);
        return known is not null && known.Item1 == revision
            ? known.Item2
            : (_guards = Tuple.Create(revision, new Guards(snapshot, guardsGraph))).Item2;
    }

    /// <summary>The graphs that make up a shapes graph.</summary>
    public IReadOnlyList<Term> PartsOf(Snapshot snapshot, Term graph) => Find(snapshot, graph).Parts;

    /// <exception cref="ShapesException">The graph is absent, or a shape is ill formed.</exception>
    public ShapesGraph ShapesOf(Snapshot snapshot, Term graph)
    {
        var entry = Find(snapshot, graph);
        return entry.Shapes ??= ShapesGraph.Read(snapshot, graph, queries);
    }

    private static IEnumerable<string?> RevisionsOf(Snapshot snapshot, IEnumerable<Term> parts) =>
        parts.Select(part => snapshot.FindGraph(part)?.Revision);

    private Entry Find(Snapshot snapshot, Term graph)
    {
        if (_shapes.TryGetValue(graph, out var known) && known.Revisions.SequenceEqual(RevisionsOf(snapshot, known.Parts)))
        {
            return known;
        }

        var parts = ShapesGraph.PartsOf(snapshot, graph);
        return _shapes[graph] = new Entry(parts, [.. RevisionsOf(snapshot, parts)]);
    }

    private sealed record Entry(IReadOnlyList<Term> Parts, string?[] Revisions)
    {
        public ShapesGraph? Shapes { get; set; }
    }
}
