using static OntologyHub.Server.Ontology.OwlTerms;

namespace OntologyHub.Server.Ontology;

/// <summary>An arrow from a class to its superclass, if it has no properties, or else from their domain to their range.</summary>
internal sealed record Arrow(Iri From, Iri To, IReadOnlyList<Iri> Properties);

/// <summary>The main ones among some classes and their neighbours, with a place for each.</summary>
internal sealed record Diagram(IReadOnlyDictionary<Iri, Cell> Cells, IReadOnlyList<Arrow> Arrows, IReadOnlySet<Iri> Subject)
{
    /// <summary>More cannot be read at the width of a page.</summary>
    private const int MostClasses = 22;

    /// <summary>Null when there is too little to draw.</summary>
    public static Diagram? Of(Model model, IReadOnlyList<Iri> classes)
    {
        // Sorted by IRI, so that the picture is the same in every language.
        var links = classes.SelectMany(type => LinksOf(model, type)).Distinct()
            .Where(link => link.From != link.To && model.IsClass(link.From) && model.IsClass(link.To))
            .OrderBy(link => $"{link.From} {link.To} {link.Property}", StringComparer.Ordinal)
            .ToList();

        // Two lines between the same boxes would lie on each other, so the first direction is drawn.
        var arrows = links.GroupBy(link => (link.From, link.To))
            .Select(same => new Arrow(same.Key.From, same.Key.To, [.. same.Select(link => link.Property).OfType<Iri>()]))
            .OrderByDescending(arrow => arrow.Properties.Count)
            .DistinctBy(arrow =>
                string.CompareOrdinal(arrow.From.Value, arrow.To.Value) < 0 ? (arrow.From, arrow.To) : (arrow.To, arrow.From))
            .ToList();
        var chosen = Choose(model, arrows, [.. classes]);
        arrows.RemoveAll(arrow => !chosen.Contains(arrow.From) || !chosen.Contains(arrow.To));
        chosen.RemoveAll(type => !arrows.Exists(arrow => arrow.From == type || arrow.To == type));
        if (arrows.Count < 2)
        {
            return null;
        }

        var cells = GridLayout.Of(
            chosen.Count, [.. arrows.Select(arrow =>
                new Edge(chosen.IndexOf(arrow.From), chosen.IndexOf(arrow.To), arrow.Properties.Count > 0))]);
        return new Diagram(chosen.Zip(cells).ToDictionary(), arrows, classes.ToHashSet());
    }

    /// <summary>
    /// Takes one class at a time: that of which most is said, with a bonus for each link to those already taken.
    /// </summary>
    private static List<Iri> Choose(Model model, List<Arrow> arrows, HashSet<Iri> subject)
    {
        var neighbours = arrows.SelectMany(arrow => new[] { (arrow.From, arrow.To), (From: arrow.To, To: arrow.From) })
            .ToLookup(pair => pair.From, pair => pair.To);
        var weights = neighbours.ToDictionary(
            type => type.Key,
            type => type.Count() + model.Snapshot.Match(type.Key, null, null).Count()
                + model.Subjects(Domain, type.Key).Count() + model.Subjects(DisjointWith, type.Key).Count());
        var chosen = new List<Iri>();
        while (chosen.Count < Math.Min(MostClasses, neighbours.Count))
        {
            chosen.Add(neighbours.Where(type => !chosen.Contains(type.Key))
                .MaxBy(type => (subject.Contains(type.Key), weights[type.Key] + (2 * type.Count(chosen.Contains))))!.Key);

            // It would have no arrow, as when its only superclass is in another module.
            if (chosen.Count < MostClasses && !neighbours[chosen[^1]].Any(chosen.Contains))
            {
                chosen.Add(neighbours[chosen[^1]].MaxBy(other => weights[other])!);
            }
        }

        return chosen;
    }

    private static IEnumerable<(Iri From, Iri To, Iri? Property)> LinksOf(Model model, Iri type) =>
    [
        .. model.Values(type, SubClassOf).OfType<Iri>().Select(parent => (type, parent, (Iri?)null)),
        .. model.Subjects(SubClassOf, type).OfType<Iri>().Select(child => (child, type, (Iri?)null)),
        .. from property in model.Subjects(Domain, type).Concat(model.Subjects(OwlTerms.Range, type)).OfType<Iri>()
           from domain in model.Values(property, Domain).OfType<Iri>()
           from range in model.Values(property, OwlTerms.Range).OfType<Iri>()
           select (domain, range, (Iri?)property),
    ];
}
