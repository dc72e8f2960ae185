using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality.Checks;

/// <summary>
/// Whether a reader who starts at the top can reach every concept. The scheme itself joins its top concepts, so a flat list
/// has no orphans, and the main classes of a classification are not clusters.
/// </summary>
internal static class ConnectionChecks
{
    public static IEnumerable<Fault> Orphans(CheckedScheme scheme)
    {
        var linked = Linked(scheme);
        return scheme.InUse.Where(concept => !concept.IsTop && !linked.Contains(concept))
            .Select(concept => new Fault(concept, "It has no parent, child or related concept, and is not a top concept."));
    }

    public static IEnumerable<Fault> Clusters(CheckedScheme scheme)
    {
        // A link to another scheme's concept is a way in too, as where a local rubricator hangs from GRNTI.
        var clusters = Components.Of(scheme.LinksOf(LinkKind.Semantic))
            .Where(members => members.Exists(member => member.IsInUse))
            .ToLookup(members => members.Exists(member => member.IsTop || !member.IsConcept));
        var hasWayIn = clusters.Contains(true) || scheme.InUse.Any(concept => concept.IsTop);
        return clusters[false].Select(scheme.Sorted)
            .OrderByDescending(members => members.Count)
            .ThenBy(members => members[0].Id, StringComparer.Ordinal)
            .Skip(hasWayIn ? 0 : 1)
            .Select(members => new Fault(
                members[0],
                $"It is one of {Tidy.Count(members.Count, "concept")} cut off from the rest, "
                + $"with {CheckedScheme.Some(members[1..])}.",
                members[1..]));
    }

    /// <summary>A scheme that names no top concept, or a root that is left out where the others are named.</summary>
    public static IEnumerable<Fault> MissingTops(CheckedScheme scheme)
    {
        var hanging = scheme.InUse.Where(concept => concept.Parents.Exists(parent => !parent.IsConcept));
        var withTops = scheme.Links[LinkKind.TopOf].Select(link => link.To).Concat(hanging.SelectMany(root => root.Schemes))
            .ToHashSet();

        // Beside a file's own scheme, the hub's IRI for it is only an address.
        var schemes = scheme.Resources.Where(resource => resource.IsScheme).ToList();
        var topless = schemes.Where(each => !withTops.Contains(each) && (schemes.Count == 1 || each.Term != scheme.Header))
            .Select(each => new Fault(each, "The scheme has no top concept."));

        var linked = Linked(scheme);
        var roots = from concept in scheme.InUse
                    where concept is { IsTop: false, IsDescribed: true, Parents.Count: 0 } && linked.Contains(concept)
                    where concept.Schemes.Count == 0 ? withTops.Count > 0 : concept.Schemes.Exists(withTops.Contains)
                    select new Fault(concept, "It has no parent, and is not a top concept.");
        return topless.Concat(roots);
    }

    /// <summary>A parent in another scheme is no fault: the concept is still at the top of its own.</summary>
    public static IEnumerable<Fault> TopsWithParents(CheckedScheme scheme)
    {
        var topped = scheme.Links[LinkKind.TopOf].ToLookup(link => link.From, link => link.To);
        return from link in scheme.LinksOf(LinkKind.Broader, LinkKind.BroaderTransitive)
               where link.From.IsTop && link.From.IsInUse && link.To.IsInUse
               where link.To.Schemes.Count == 0 || topped[link.From].Any(link.To.Schemes.Contains)
               group link.To by link.From into above
               let parents = scheme.Sorted(above.Distinct())
               select new Fault(above.Key, $"It is a top concept, and yet under {CheckedScheme.Some(parents)}.", parents);
    }

    private static HashSet<Resource> Linked(CheckedScheme scheme) =>
        [.. scheme.LinksOf(LinkKind.Semantic).SelectMany(link => new[] { link.From, link.To })];
}
