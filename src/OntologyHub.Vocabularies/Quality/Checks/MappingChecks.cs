namespace OntologyHub.Vocabularies.Quality.Checks;

internal static class MappingChecks
{
    /// <summary>SKOS's integrity condition S46. An exact match is transitive, so a chain of them clashes too.</summary>
    public static IEnumerable<Fault> Clashes(CheckedScheme scheme)
    {
        var exact = scheme.LinksOf(LinkKind.ExactMatch).ToList();
        var direct = exact.Select(link => (link.From, link.To)).ToHashSet();
        var equal = Components.Of(exact).SelectMany(members => members, (members, member) => (member, members)).ToDictionary();
        return from link in scheme.LinksOf(LinkKind.BroadMatch, LinkKind.RelatedMatch)
               where equal.TryGetValue(link.From, out var members) && members == equal.GetValueOrDefault(link.To)
               let stated = link.Stated
               let how = direct.Contains((link.From, link.To)) || direct.Contains((link.To, link.From)) ? "" : " through others"
               select new Fault(
                   stated.Subject, $"It has {stated.Property} {stated.Object}, and is its exact match{how} too.", stated.Object);
    }

    public static IEnumerable<Fault> WithinScheme(CheckedScheme scheme) =>
        from link in scheme.LinksOf(LinkKind.Mappings)
        where link.From.IsInUse && link.To.IsInUse && link.From.SharesSchemeWith(link.To)
        let stated = link.Stated
        select new Fault(stated.Subject, $"It has {stated.Property} {stated.Object}, of the same scheme.", stated.Object);
}
