using OntologyHub.Shacl;
using OntologyHub.Store.Changes;

namespace OntologyHub.Server.Hubs;

/// <summary>The shapes from which forms are generated for what a write changes, where nothing else checks them.</summary>
internal sealed class ClassShapes(GuardBook guards, PendingWrite write)
{
    /// <summary>A form changes one resource, so this many quads name all its classes and properties.</summary>
    private const int MostRead = 1000;

    private static readonly string Namespace = Sh.Of("").Value;

    /// <summary>Null if there are none.</summary>
    /// <exception cref="ShapesException">One of them is ill formed.</exception>
    public ShapesGraph? For(Term? graph)
    {
        var (store, (added, removed)) = (write.After, write.Sample(MostRead));
        var changed = added.Concat(removed).Where(quad => quad.Graph == graph).ToList();
        var classes = Reachable.From(
            changed.Select(quad => quad.Subject).Distinct().SelectMany(node => store.Objects(node, RdfNs.Type)),
            type => store.Objects(type, Sh.SubClassOf));
        var covered = (guards.Stored.GuardsOf(store).Find(graph)?.Shapes ?? []).Append(guards.BundledShapes)
            .SelectMany(shapes => guards.Stored.PartsOf(store, shapes))
            .ToHashSet<Term?>();
        var roots = classes.SelectMany(type => store.Subjects(Sh.Of("targetClass"), type).Append(type))
            .Union(changed.Select(quad => quad.Predicate).Distinct()
                .SelectMany(property => store.Subjects(Sh.Of("targetSubjectsOf"), property)))
            .Where(shape => store.MatchQuads(shape, null, null).Any(quad => IsPart(quad) && !covered.Contains(quad.Graph)))
            .ToList();

        // By their links and not by their graph, which may hold data too, or have no name.
        var nodes = Reachable.From(roots, node => store.Match(node, null, null).Where(IsPart).Select(quad => quad.Object));
        var triples = nodes.SelectMany(node => store.Match(node, null, null))
            .Where(quad => !IsTarget(quad) || roots.Contains(quad.Subject));
        return roots.Count == 0 ? null : ShapesGraph.Parse(triples, guards.Queries);
    }

    private static bool IsTarget(Quad quad) =>
        ((Iri)quad.Predicate).Value.StartsWith(Namespace + "target", StringComparison.Ordinal);

    private static bool IsPart(Quad quad) => quad.Predicate == RdfNs.First || quad.Predicate == RdfNs.Rest
        || ((Iri)quad.Predicate).Value.StartsWith(Namespace, StringComparison.Ordinal);
}
