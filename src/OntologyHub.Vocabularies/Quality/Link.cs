namespace OntologyHub.Vocabularies.Quality;

/// <summary>A property of SKOS between two resources, together with its inverse.</summary>
internal sealed class LinkKind(string name, string inverseName)
{
    public static readonly LinkKind Broader = new("broader", "narrower");
    public static readonly LinkKind BroaderTransitive = new("broaderTransitive", "narrowerTransitive");
    public static readonly LinkKind Related = new("related", "related");
    public static readonly LinkKind TopOf = new("topConceptOf", "hasTopConcept");
    public static readonly LinkKind BroadMatch = new("broadMatch", "narrowMatch");
    public static readonly LinkKind RelatedMatch = new("relatedMatch", "relatedMatch");
    public static readonly LinkKind ExactMatch = new("exactMatch", "exactMatch");
    public static readonly LinkKind CloseMatch = new("closeMatch", "closeMatch");
    public static readonly LinkKind AnyMatch = new("mappingRelation", "mappingRelation");

    public static IReadOnlyList<LinkKind> Semantic { get; } = [Broader, BroaderTransitive, Related];

    public static IReadOnlyList<LinkKind> Mappings { get; } = [BroadMatch, RelatedMatch, ExactMatch, CloseMatch, AnyMatch];

    public static IReadOnlyList<LinkKind> All { get; } = [.. Semantic, TopOf, .. Mappings];

    public string Name => name;

    public string InverseName => inverseName;

    public bool IsSymmetric => name == inverseName;
}

/// <summary>A link between two resources, whichever of them states it. A hierarchical one leads upwards.</summary>
internal sealed class Link(Resource from, LinkKind kind, Resource to)
{
    public Resource From => from;

    public LinkKind Kind => kind;

    public Resource To => to;

    public bool IsStatedForwards { get; set; }

    public bool IsStatedBackwards { get; set; }

    /// <summary>A statement that the graph makes of it.</summary>
    public (Resource Subject, string Property, Resource Object) Stated =>
        IsStatedForwards ? (from, "skos:" + kind.Name, to) : (to, "skos:" + kind.InverseName, from);
}
