using OntologyHub.Server.Dumps;

namespace OntologyHub.Server.LinkedData;

/// <summary>The triples that /data gives for a resource.</summary>
internal static class Description
{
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

        // An editor that imports the ontology by its IRI needs the axioms, not only the header.
        return resource.Value.TrimEnd('/') == hub.BaseIri + "ontology" ? triples.Union(Axioms(hub, snapshot)) : triples;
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

    /// <summary>The triples of the hub's own graphs that declare the ontology.</summary>
    private static IEnumerable<Quad> Axioms(Hub hub, Snapshot snapshot)
    {
        var axioms = new QuadList();
        Iri[] spellings = [new(hub.BaseIri + "ontology"), new(hub.BaseIri + "ontology/")];
        var type = new Iri(Ns.Owl + "Ontology");
        foreach (var declaration in spellings.SelectMany(ontology => snapshot.MatchQuads(ontology, RdfNs.Type, type)))
        {
            if (declaration.Graph is Iri graph && graph.Value.StartsWith(hub.BaseIri + "graph/", StringComparison.Ordinal))
            {
                snapshot.Export(graph, axioms);
            }
        }

        return axioms.Select(quad => quad with { Graph = null });
    }
}
