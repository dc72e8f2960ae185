namespace OntologyHub.Vocabularies.Quality;

internal static class Components
{
    /// <summary>The sets of resources that some links join, whichever way they point.</summary>
    public static IEnumerable<List<Resource>> Of(IEnumerable<Link> links)
    {
        var neighbours = links.SelectMany(link => new[] { (End: link.From, Other: link.To), (End: link.To, Other: link.From) })
            .ToLookup(pair => pair.End, pair => pair.Other);
        HashSet<Resource> seen = [];
        foreach (var start in neighbours.Select(near => near.Key).Where(start => !seen.Contains(start)))
        {
            var members = Reachable.From([start], member => neighbours[member]);
            seen.UnionWith(members);
            yield return members;
        }
    }
}
