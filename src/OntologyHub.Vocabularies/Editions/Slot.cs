namespace OntologyHub.Vocabularies.Editions;

/// <summary>
/// One thing about one resource that an edit changes as a whole: its place, its status, its name in a language.
/// </summary>
/// <param name="Property">skos:broader stands for all that places it, and owl:deprecated for all that excludes it.</param>
internal readonly record struct Slot(Term Owner, Iri Property, string Language)
{
    private static readonly HashSet<Iri> Single =
        [Skos.PrefLabel, SkosXl.LiteralForm, Skos.Notation, Skos.Definition, Skos.ScopeNote, Skos.Broader, Owl.Deprecated];

    private static readonly HashSet<Iri> Up = [Skos.Broader, Skos.TopConceptOf, IsoThes.BroaderGeneric, IsoThes.BroaderPartitive];

    private static readonly HashSet<Iri> Down =
        [Skos.Narrower, Skos.HasTopConcept, IsoThes.NarrowerGeneric, IsoThes.NarrowerPartitive];

    public static IReadOnlySet<Iri> LinksUp => Up;

    public static IReadOnlySet<Iri> LinksDown => Down;

    /// <summary>Two different changes to it clash. Those to any other slot, such as the synonyms, add up.</summary>
    public bool IsSingle => Single.Contains(Property);

    /// <summary>A link down the hierarchy belongs to the child, as it says where that stands.</summary>
    public static Term OwnerOf(Quad triple) => Down.Contains((Iri)triple.Predicate) ? triple.Object : triple.Subject;

    public static Slot Of(Quad triple)
    {
        var property = (Iri)triple.Predicate;
        return Up.Contains(property) || Down.Contains(property) ? new(OwnerOf(triple), Skos.Broader, "")
            : IsOfStatus(property) ? new(triple.Subject, Owl.Deprecated, "")
            : new(triple.Subject, property, (triple.Object as Literal)?.Language?.ToLowerInvariant() ?? "");
    }

    public static bool IsOfStatus(Iri property) => property == Owl.Deprecated || property == DcTerms.IsReplacedBy
        || property.Value.EndsWith("/ontology/excludedIn", StringComparison.Ordinal)
        || property.Value.EndsWith("/ontology/exclusionReason", StringComparison.Ordinal);
}
