namespace OntologyHub.Vocabularies.Browsing;

/// <summary>What can be told only by reading a whole scheme. It is kept for each revision of the scheme's graph.</summary>
/// <param name="TopsInUse">The top of the tree that leaves the excluded out.</param>
internal sealed record SchemeOutline(int Concepts, IReadOnlyList<Term> Tops, IReadOnlyList<Term> TopsInUse)
{
    private static readonly RevisionCache<(Iri Graph, string? Revision), SchemeOutline> Known =
        new(500_000, outline => 100 + outline.Tops.Count + outline.Excluded.Count + outline.Groups.Count);

    public required IReadOnlyList<Term> Excluded { get; init; }

    public int InUse => Concepts - Excluded.Count;

    /// <summary>The languages of the names in use, with how many concepts each covers, the fullest first.</summary>
    public required IReadOnlyList<KeyValuePair<string, int>> Languages { get; init; }

    public required IReadOnlyDictionary<Term, ConceptGroup> Groups { get; init; }

    public static SchemeOutline Of(Snapshot snapshot, Scheme scheme, CancellationToken cancellation) => Known.Get(
        (scheme.Graph, snapshot.FindGraph(scheme.Graph)?.Revision),
        () => Read(SchemeContent.Read(snapshot, scheme, cancellation)));

    /// <summary>A reader's languages, then none, then the scheme's own: the one that names most of its concepts.</summary>
    public IReadOnlyList<string> Fallback(IReadOnlyList<string> asked) =>
        [.. asked, "", .. Languages.Take(1).Select(own => own.Key)];

    /// <summary>A cycle with nothing above it is entered at its first member.</summary>
    public static List<Term> TopsOf(IReadOnlyDictionary<Term, Concept> concepts)
    {
        var parents = concepts.ToDictionary(
            pair => pair.Key, pair => (IReadOnlyList<Term>)[.. pair.Value.Broader.Where(concepts.ContainsKey)]);
        return
        [
            .. Reachable.Components(concepts.Keys, concept => parents[concept])
                .Where(knot => knot.SelectMany(member => parents[member]).All(knot.Contains))
                .Select(knot => knot.MinBy(member => concepts[member].Id, StringComparer.Ordinal)!),
        ];
    }

    private static SchemeOutline Read(SchemeContent content)
    {
        var concepts = content.Concepts;
        var inUse = concepts.Where(pair => !pair.Value.IsExcluded).ToDictionary();
        var tops = TopsOf(concepts);
        var tags = inUse.Values.SelectMany(concept => concept.Labels(Skos.PrefLabel))
            .Select(name => name.Language?.ToLowerInvariant()).OfType<string>();
        var groups = content.Described.Where(subject => content.Has(subject, Skos.Member)).ToHashSet();
        ConceptGroup GroupOf(List<Term> members) => new(members.Count(inUse.ContainsKey), members.FindAll(groups.Contains));

        return new SchemeOutline(concepts.Count, tops, inUse.Count == concepts.Count ? tops : TopsOf(inUse))
        {
            Excluded = [.. concepts.Keys.Where(concept => !inUse.ContainsKey(concept))],
            Languages =
            [
                .. tags.CountBy(tag => tag).OrderBy(tag => (-tag.Value, tag.Key != "ru", tag.Key != "en"))
                    .ThenBy(tag => tag.Key, StringComparer.Ordinal),
            ],
            Groups = groups.ToDictionary(group => group, group => GroupOf([.. content.View(group).Values(Skos.Member)])),
        };
    }
}

/// <summary>A collection of concepts, with the collections in it.</summary>
internal sealed record ConceptGroup(int Concepts, IReadOnlyList<Term> Subgroups);
