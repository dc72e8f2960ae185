using OntologyHub.Server.Dumps;

namespace OntologyHub.Server.Resources;

/// <summary>The triples that /data gives for a resource.</summary>
internal static class Description
{
    private static readonly Iri Ontology = new(Ns.Owl + "Ontology");
    private static readonly Iri Imports = new(Ns.Owl + "imports");

    public static IEnumerable<Quad> Of(Iri resource, Hub hub, Snapshot snapshot, string publicRoot)
    {
        var triples = Around(resource, snapshot);
        if (HashTerms(resource, snapshot).Any())
        {
            triples = triples.Union(HashTerms(resource, snapshot).SelectMany(term => Around(term, snapshot)));
        }

        if (snapshot.FindGraph(resource) is { } graph)
        {
            triples = VoidDescription.Dataset(resource, graph.Count, publicRoot, DumpNames.Of(resource, hub.BaseIri))
                .Concat(triples);
        }

        // An editor that imports an ontology or a set of shapes by its IRI needs the axioms, not only the header.
        var isOurs = resource.Value.StartsWith(hub.BaseIri + "ontology", StringComparison.Ordinal)
            || resource.Value.StartsWith(hub.Guards.BundledShapes.Value, StringComparison.Ordinal);
        return isOurs ? triples.Union(Axioms(resource, hub, snapshot)) : triples;
    }

    /// <summary>The terms that a client asks for by this IRI, as it does not send the part from # on.</summary>
    public static IEnumerable<Iri> HashTerms(Iri document, Snapshot snapshot) =>
        snapshot.SubjectsStartingWith(document.Value + "#");

    private static IEnumerable<Quad> Around(Iri resource, Snapshot snapshot)
    {
        var seen = new HashSet<Term> { resource };
        var waiting = new Queue<Term>(seen);
        while (waiting.TryDequeue(out var subject))
        {
            foreach (var triple in snapshot.Match(subject, null, null))
            {
                yield return triple;
                if (triple.Object is BlankNode && seen.Add(triple.Object))
                {
                    waiting.Enqueue(triple.Object);
                }
            }
        }

        foreach (var triple in snapshot.Match(null, null, resource).Where(triple => !seen.Contains(triple.Subject)))
        {
            yield return triple;
        }
    }

    /// <summary>The triples of the hub's own graphs that declare an ontology, or one that it imports.</summary>
    private static IEnumerable<Quad> Axioms(Iri ontology, Hub hub, Snapshot snapshot)
    {
        var axioms = new QuadList();
        Term[] names = [ontology, new Iri(ontology.Value.TrimEnd('/'))];
        foreach (var part in Reachable.From(names, part => snapshot.Objects(part, Imports)))
        {
            foreach (var declaration in snapshot.MatchQuads(part, RdfNs.Type, Ontology))
            {
                if (declaration.Graph is Iri graph && graph.Value.StartsWith(hub.BaseIri + "graph/", StringComparison.Ordinal))
                {
                    snapshot.Export(graph, axioms);
                }
            }
        }

        return axioms.Select(quad => quad with { Graph = null });
    }
}
