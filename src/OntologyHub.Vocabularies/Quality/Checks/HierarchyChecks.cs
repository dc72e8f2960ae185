namespace OntologyHub.Vocabularies.Quality.Checks;

internal static class HierarchyChecks
{
    /// <summary>One finding for each tangle of cycles, with a shortest way round it.</summary>
    public static IEnumerable<Fault> Cycles(CheckedScheme scheme) =>
        from members in scheme.Ancestry.Cycles.Select(scheme.Sorted)
        let way = WayRound(members[0], scheme)
        let tangle = members.Count > way.Count + 1 ? $" In all, {members.Count} concepts are above each other." : ""
        select new Fault(
            members[0], $"Going up from it leads through {CheckedScheme.Some(way)}, and back.{tangle}", members[1..]);

    /// <summary>SKOS's integrity condition S27.</summary>
    public static IEnumerable<Fault> RelatedToAncestor(CheckedScheme scheme) =>
        from link in scheme.LinksOf(LinkKind.Related, LinkKind.RelatedMatch)
        let isUpwards = scheme.Ancestry.Leads(link.From, link.To)
        where isUpwards || scheme.Ancestry.Leads(link.To, link.From)
        let above = isUpwards ? link.To : link.From
        select new Fault(isUpwards ? link.From : link.To, $"It is both under {above} and skos:{link.Kind.Name} to it.", above);

    /// <summary>In a cycle everything is above everything, which its own check reports.</summary>
    public static IEnumerable<Fault> Redundant(CheckedScheme scheme)
    {
        var steps = scheme.Steps;
        return from concept in scheme.Resources
               where steps.ParentsOf(concept).Count > 1
               let parents = scheme.Sorted(steps.ParentsOf(concept).Where(parent => !steps.AreInOneCycle(concept, parent)))
               from parent in parents
               let nearer = parents.Find(other => !steps.AreInOneCycle(other, parent) && steps.Leads(other, parent))
               where nearer is not null
               select new Fault(concept, $"It is under {parent} directly, and also through {nearer}.", parent, nearer);
    }

    public static IEnumerable<Fault> SolelyTransitive(CheckedScheme scheme) =>
        from link in scheme.LinksOf(LinkKind.BroaderTransitive)
        where !scheme.Steps.Leads(link.From, link.To)
        select new Fault(link.From, $"Only {link.Stated.Property} puts it under {link.To}.", link.To);

    public static IEnumerable<Fault> RelatedSiblings(CheckedScheme scheme) =>
        from link in scheme.LinksOf(LinkKind.Related, LinkKind.RelatedMatch)
        let shared = link.From.Parents.Intersect(link.To.Parents).ToList()
        where shared.Count > 0
        let parent = shared.MinBy(each => each.Id, StringComparer.Ordinal)
        select new Fault(link.From, $"It is related to {link.To}, and both are directly under {parent}.", link.To, parent);

    /// <summary>The others on a shortest cycle through a concept, going up.</summary>
    private static List<Resource> WayRound(Resource start, CheckedScheme scheme)
    {
        var hierarchy = scheme.Ancestry;
        Dictionary<Resource, Resource> cameFrom = [];
        IEnumerable<Resource> Above(Resource child) => hierarchy.ParentsOf(child)
            .Where(parent => hierarchy.AreInOneCycle(parent, start))
            .OrderBy(parent => parent.Id, StringComparer.Ordinal)
            .Where(parent => cameFrom.TryAdd(parent, child));

        List<Resource> way = [];
        var last = Reachable.Nearest(start, Above).First(member => hierarchy.ParentsOf(member).Contains(start));
        for (var at = last; at != start; at = cameFrom[at])
        {
            way.Add(at);
        }

        way.Reverse();
        return way;
    }
}
