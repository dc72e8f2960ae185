namespace OntologyHub.Vocabularies.Quality.Checks;

internal static class LinkChecks
{
    public static IEnumerable<Fault> Reflexive(CheckedScheme scheme) =>
        from link in scheme.Links.SelectMany(links => links)
        where link.From == link.To
        select new Fault(link.From, $"It has {link.Stated.Property} to itself.");

    /// <summary>
    /// To state only skos:broader is a convention, which imported tables follow, and no fault. The fault is to break the
    /// scheme's convention: a direction is expected when at least half the links of its kind are stated in it.
    /// </summary>
    public static IEnumerable<Fault> OneWay(CheckedScheme scheme) =>
        LinkKind.All.Where(kind => kind != LinkKind.AnyMatch).SelectMany(kind => OneWay(scheme, kind));

    private static IEnumerable<Fault> OneWay(CheckedScheme scheme, LinkKind kind)
    {
        // Nothing can be added to another scheme's concept, and an excluded one is rightly pointed at by nothing.
        var links = scheme.LinksOf(kind).Where(link => link.From.IsInUse && (link.To.IsInUse || link.To.IsScheme)).ToList();
        var wantsForwards = kind.IsSymmetric || 2 * links.Count(link => link.IsStatedForwards) >= links.Count;
        var wantsBackwards = kind.IsSymmetric || 2 * links.Count(link => link.IsStatedBackwards) >= links.Count;
        return from link in links
               where (wantsForwards && !link.IsStatedForwards) || (wantsBackwards && !link.IsStatedBackwards)
               let stated = link.Stated
               let missing = link.IsStatedForwards ? kind.InverseName : kind.Name
               select new Fault(
                   stated.Subject, $"It has {stated.Property} {stated.Object}, which has no skos:{missing} back.", stated.Object);
    }
}
