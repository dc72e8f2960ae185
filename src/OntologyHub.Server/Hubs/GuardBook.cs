using System.Security.Cryptography;
using System.Text;
using OntologyHub.Shacl;
using OntologyHub.Shacl.Guarding;

namespace OntologyHub.Server.Hubs;

/// <summary>Which of a hub's graphs are under which shapes.</summary>
internal sealed class GuardBook
{
    private static readonly Iri Imports = new(Ns.Owl + "imports");

    public GuardBook(string baseIri)
    {
        (BundledShapes, BundledGraphs) = (new Iri(baseIri + "graph/shapes"), new Iri(baseIri + "graph/bundled"));
        Queries = new SparqlParseOptions { BaseIri = baseIri, Prefixes = Ns.PrefixesOf(baseIri) };
        Stored = new StoredShapes(new Iri(baseIri + "graph/guards"), Queries);
    }

    /// <summary>The graph that imports all the bundled shapes.</summary>
    public Iri BundledShapes { get; }

    /// <summary>
    /// No graph, but a name that requires all the bundled ontologies, so that a guard can require them in one triple.
    /// </summary>
    public Iri BundledGraphs { get; }

    /// <summary>The base and the prefixes that the queries in shapes may leave undeclared.</summary>
    public SparqlParseOptions Queries { get; }

    public StoredShapes Stored { get; }

    /// <summary>Declares the bundled content: its graphs are read together, under all its shapes.</summary>
    public void DeclareBundled(IEnumerable<Iri> ontologies, IEnumerable<Iri> shapes, Changeset changes)
    {
        changes.Additions.Add(new Quad(BundledShapes, RdfNs.Type, new Iri(Ns.Owl + "Ontology"), BundledShapes));
        foreach (var part in shapes)
        {
            changes.Additions.Add(new Quad(BundledShapes, Imports, part, BundledShapes));
        }

        foreach (var graph in ontologies)
        {
            changes.Additions.Add(new Quad(BundledGraphs, Guards.Requires, graph, Stored.GuardsGraph));
            Declare(graph, [], [], changes);
        }
    }

    /// <summary>Puts a graph under shapes, by default the bundled ones. It always depends on the bundled ontologies.</summary>
    public void Declare(Term? graph, IReadOnlyList<Term> shapes, IEnumerable<Term?> dependencies, Changeset changes)
    {
        var node = Guards.NodeOf(graph);
        foreach (var part in shapes.DefaultIfEmpty(BundledShapes))
        {
            changes.Additions.Add(new Quad(node, Guards.ShapesGraph, part, Stored.GuardsGraph));
        }

        foreach (var dependency in dependencies.Prepend(BundledGraphs))
        {
            changes.Additions.Add(new Quad(node, Guards.Requires, Guards.NodeOf(dependency), Stored.GuardsGraph));
        }
    }

    /// <summary>Guards those of some graphs that are not guarded yet, with the bundled shapes.</summary>
    public void EnsureGuarded(Snapshot snapshot, IReadOnlyCollection<Term?> graphs, Changeset changes)
    {
        // Graphs that come together may refer to each other. One name stands for them all, as one does for the bundled.
        var names = string.Join(' ', graphs.Select(Graphs.LabelOf).Order(StringComparer.Ordinal));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(names));
        var together = new Iri($"urn:ontohub:graphs:{Convert.ToHexStringLower(hash, 0, 8)}");
        var unguarded = graphs.Where(graph => Stored.GuardsOf(snapshot).Find(graph) is null).ToList();
        unguarded.ForEach(graph => Declare(graph, [], graphs.Count > 1 ? [together] : [], changes));
        foreach (var graph in graphs.Count > 1 && unguarded.Count > 0 ? graphs : [])
        {
            changes.Additions.Add(new Quad(together, Guards.Requires, Guards.NodeOf(graph), Stored.GuardsGraph));
        }
    }

    public void Lift(Snapshot snapshot, Term? graph, Changeset changes)
    {
        var about = snapshot.MatchQuads(Guards.NodeOf(graph), null, null);
        foreach (var quad in about.Where(quad => quad.Graph == Stored.GuardsGraph))
        {
            changes.Removals.Add(quad);
        }
    }

    /// <summary>The graphs that hold shapes or guards, which are no part of the data.</summary>
    public IEnumerable<Term> RuleGraphs(Snapshot snapshot) => Stored.GuardsOf(snapshot).ByShapes.Select(users => users.Key)
        .Append(BundledShapes)
        .Distinct()
        .SelectMany(shapes => Stored.PartsOf(snapshot, shapes))
        .Append(Stored.GuardsGraph);

    /// <summary>Validates a graph whole, with a report for each of its shapes graphs.</summary>
    public IEnumerable<ValidationReport> Validate(
        Snapshot snapshot, GuardedGraph guarded, ValidationOptions options, CancellationToken cancellation)
    {
        options = options with { Graphs = [guarded.Graph], Dependencies = [.. guarded.Dependencies, .. options.Dependencies] };
        return guarded.Shapes.Select(shapes => Stored.ShapesOf(snapshot, shapes).Validate(snapshot, options, cancellation));
    }
}
