using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality;

/// <summary>A graph as the checks see it: subproperties, SKOS-XL and inverse links are all read as plain SKOS.</summary>
internal sealed class CheckedScheme
{
    public required IReadOnlyList<Quad> Triples { get; init; }

    public required IReadOnlyList<Resource> Resources { get; init; }

    public required ILookup<LinkKind, Link> Links { get; init; }

    /// <summary>Null for a graph that is not a scheme of the hub.</summary>
    public required NotationRule? Rule { get; init; }

    /// <summary>The hub's own IRI for the scheme. An imported SKOS file keeps its own beside it.</summary>
    public required Iri? Header { get; init; }

    public required CancellationToken Cancellation { get; init; }

    public NotationOrder Order => field ??= Rule?.Order ?? NotationOrder.Named(null);

    /// <summary>The excluded ones too.</summary>
    public IReadOnlyList<Resource> Concepts => field ??= [.. Resources.Where(resource => resource.IsConcept)];

    public IReadOnlyList<Resource> InUse => field ??= [.. Concepts.Where(concept => concept.IsInUse)];

    /// <summary>Of the links that are single steps. SKOS counts a broader match as one.</summary>
    public Hierarchy Steps => field ??= new Hierarchy(Resources, LinksOf(LinkKind.Broader, LinkKind.BroadMatch), Cancellation);

    /// <summary>Of those and the transitive links.</summary>
    public Hierarchy Ancestry => field ??= Links.Contains(LinkKind.BroaderTransitive)
        ? new Hierarchy(Resources, LinksOf(LinkKind.Broader, LinkKind.BroadMatch, LinkKind.BroaderTransitive), Cancellation)
        : Steps;

    /// <summary>The first few by their captions, and how many more there are.</summary>
    public static string Some(IEnumerable<Resource> resources) => Tidy.Some(resources.Select(resource => $"{resource}"));

    /// <summary>Those between two different resources.</summary>
    public IEnumerable<Link> LinksOf(params IEnumerable<LinkKind> kinds) =>
        kinds.SelectMany(kind => Links[kind]).Where(link => link.From != link.To);

    /// <summary>In an order that does not depend on the store's history.</summary>
    public List<Resource> Sorted(IEnumerable<Resource> resources) =>
        [.. Order.Sort(resources.OrderBy(resource => resource.Id, StringComparer.Ordinal), resource => resource.Notation ?? "")];

    /// <summary>Of concepts that have something in common, the sets of two or more that are in one scheme, each sorted.</summary>
    public IEnumerable<List<Resource>> Rivals(IEnumerable<Resource> concepts)
    {
        var all = Sorted(concepts.Distinct());
        var sets = all.Exists(concept => concept.Schemes.Count == 0)
            ? [all]
            : all.SelectMany(concept => concept.Schemes).Distinct()
                .Select(scheme => all.FindAll(concept => concept.Schemes.Contains(scheme)));
        return sets.Where(set => set.Count > 1).DistinctBy(set => (set[0], set[1], set.Count));
    }

    /// <summary>A fault for each concept in use that lacks something, or one for the scheme when they all do.</summary>
    public IEnumerable<Fault> Lacking(Func<Resource, bool> has, string what) => InUse.Count > 1 && !InUse.Any(has)
        ? [new Fault(null, $"None of the {Tidy.Count(InUse.Count, "concept")} has a {what}.")]
        : InUse.Where(concept => !has(concept)).Select(concept => new Fault(concept, $"It has no {what}."));
}
