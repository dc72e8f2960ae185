using OntologyHub.Store.History;
using OntologyHub.Store.Proposals;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Review;

/// <summary>A later commit that a proposal cannot be put on top of, and what both are about.</summary>
internal sealed record Clash(long Version, Term Subject);

/// <summary>Finds whether the commits since a proposal was made have changed what it changes or rests on.</summary>
internal sealed class Staleness(Hub hub, DetachedWrite proposed, Snapshot now, CancellationToken cancellation)
{
    /// <summary>Two people's additions to these add up.</summary>
    private static readonly HashSet<Iri> Additive = [Skos.AltLabel, Skos.HiddenLabel, Skos.Related, Skos.Member];

    public Clash? FirstClash()
    {
        if (proposed.BaseVersion >= now.Version)
        {
            return null;
        }

        var own = proposed.Quads();
        var whole = WholeGraphs(own);
        var later = Later([.. own.Added.Concat(own.Removed).Select(quad => quad.Graph), .. whole]);
        return later.Where(change => whole.Contains(change.Quad.Graph))
            .Select(change => new Clash(change.Version, change.Quad.Graph!))
            .Concat(SameSlots(own, later))
            .Concat(Ended(own, later))
            .Concat(Cycles(own, later))
            .FirstOrDefault();
    }

    private static IEnumerable<Clash> SameSlots(NetChange own, List<QuadChange> later)
    {
        var slots = own.Added.Concat(own.Removed).Select(quad => (quad.Graph, Slot.Of(quad))).ToHashSet();
        return from change in later
               let slot = Slot.Of(change.Quad)
               where slots.Contains((change.Quad.Graph, slot))
                   && (!Additive.Contains(slot.Property) || own.Added.Contains(change.Quad) || own.Removed.Contains(change.Quad))
               select new Clash(change.Version, slot.Owner);
    }

    /// <summary>One side excludes or removes a resource, and the other says something new of it or links to it.</summary>
    private static IEnumerable<Clash> Ended(NetChange own, List<QuadChange> later)
    {
        static bool Ends(Quad quad, bool isAdded) => quad.Predicate == (isAdded ? Owl.Deprecated : RdfNs.Type);

        var used = own.Added.SelectMany(quad => new[] { quad.Subject, quad.Object }).ToHashSet();
        var ended = own.Added.Where(quad => Ends(quad, isAdded: true))
            .Concat(own.Removed.Where(quad => Ends(quad, isAdded: false)))
            .Select(quad => quad.Subject)
            .ToHashSet();
        return from change in later
               from node in new[] { change.Quad.Subject, change.Quad.Object }
               where (change.IsAdded && ended.Contains(node))
                   || (Ends(change.Quad, change.IsAdded) && node == change.Quad.Subject && used.Contains(node))
               select new Clash(change.Version, node);
    }

    /// <summary>Two moves that are each sound can close a cycle together.</summary>
    private IEnumerable<Clash> Cycles(NetChange own, List<QuadChange> later)
    {
        var moves = later.Where(change => change.IsAdded && change.Quad.Predicate == Skos.Broader)
            .ToLookup(change => change.Quad.Subject);
        var added = own.Added.Where(quad => moves.Count > 0 && quad.Predicate == Skos.Broader).ToLookup(quad => quad.Subject);
        return from link in added.SelectMany(links => links)
               let above = Reachable.From([link.Object], Parents)
               where above.Contains(link.Subject)
               from move in above.SelectMany(concept => moves[concept])
               select new Clash(move.Version, move.Quad.Subject);

        IEnumerable<Term> Parents(Term concept) => now.MatchQuads(concept, Skos.Broader, null)
            .Where(quad => !own.Removed.Contains(quad))
            .Concat(added[concept])
            .Select(quad => quad.Object);
    }

    /// <summary>The graphs that it takes as a whole: those that it drops, and schemes of which it makes an edition.</summary>
    private HashSet<Term?> WholeGraphs(NetChange own)
    {
        var editionOf = new Iri(hub.BaseIri + "ontology/editionOfScheme");
        return
        [
            .. proposed.Graphs().Where(graph => !graph.Exists).Select(graph => graph.Graph),
            .. own.Added.Where(quad => quad.Predicate == editionOf && quad.Object is Iri)
                .Select(quad => new Iri($"{hub.BaseIri}graph/{((Iri)quad.Object).Value.Split('/')[^1]}")),
        ];
    }

    /// <summary>Changes that have cancelled each other out do not count.</summary>
    private List<QuadChange> Later(HashSet<Term?> graphs)
    {
        var later = new Dictionary<Quad, QuadChange>();
        foreach (var graph in graphs)
        {
            hub.Store.History.Read(proposed.BaseVersion, now.Version, new ChangeFilter { Graph = graph }, change =>
            {
                if (change.Quad.Graph == graph && !later.Remove(change.Quad))
                {
                    later[change.Quad] = change;
                }
            }, cancellation);
        }

        return [.. later.Values.OrderBy(change => change.Version)];
    }
}
