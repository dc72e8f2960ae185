using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Server.Browsing;

/// <summary>A scheme as one request sees it: what its pages and those of its concepts share.</summary>
internal sealed class SchemeView(HttpContext context, Hub hub, Snapshot snapshot, TreeScope scope)
{
    public const string SchemeName = "scheme";
    public const string ExcludedName = "excluded";

    public static Parameter Excluded { get; } = new(ExcludedName, "true shows excluded concepts in the tree.");

    public HttpContext Context => context;

    public Hub Hub => hub;

    public Snapshot Snapshot => snapshot;

    public TreeScope Scope => scope;

    public Labels Labels { get; } = new(context, hub, snapshot);

    public IReadOnlyList<string> Languages { get; } = Negotiation.Languages(context.Request);

    public ConceptTree Tree => field ??= new ConceptTree(
        snapshot,
        scope,
        Outline?.Fallback(Languages) ?? Languages,
        Parameters.OfAddress(context.Request).Flag(ExcludedName),
        context.RequestAborted);

    /// <summary>Null for a scheme that has no graph of its own, and so no editions, checks or forms.</summary>
    public string? Id => scope.Scheme?.Id;

    /// <summary>What <c>?scheme=</c> calls it.</summary>
    public string? Key => Id ?? scope.Iri?.Value;

    public SchemeOutline? Outline =>
        field ??= scope.Scheme is { } scheme ? SchemeOutline.Of(snapshot, scheme, context.RequestAborted) : null;

    public LinkView? Title => scope.Iri is { } iri ? TitleOf(Labels, iri, Id) : null;

    public static LinkView TitleOf(Labels labels, Iri scheme, string? id) => labels.Link(scheme) with
    {
        Href = id is null ? labels.Links.Page(scheme) : labels.Links.Site(PathOf(id)),
        Notation = null,
        Outward = null,
    };

    public static string PathOf(string id, string? part = null) =>
        $"schemes/{Uri.EscapeDataString(id)}{(part is null ? "" : "/" + part)}";

    public string Part(string? part, params (string Name, string? Value)[] parameters) =>
        Labels.Links.Site(PathOf(Id!, part), parameters);

    /// <summary>A concept's page, in this scheme's tree even if another has the concept too.</summary>
    public string PageOf(Iri concept, string? offset = null) => Labels.Links.Page(
        concept,
        (SchemeName, scope.Scheme?.CodeOf(concept) is null ? Key : null),
        (ExcludedName, Tree.WithExcluded ? "true" : null),
        (Slice.OffsetName, offset));

    public TermView Link(TreeNode node) => Link(node.Concept, node.Name, node.Notation, node.IsExcluded);

    public TermView Link(Term concept, Literal? name, string? notation, bool isExcluded = false) => concept is Iri iri
        ? (name is null ? Labels.Link(iri) with { Href = PageOf(iri) } : Labels.Link(iri, name, notation, PageOf(iri))) with
        {
            Outward = null,
            IsExcluded = isExcluded,
        }
        : new TextView($"{notation} {name?.Lexical ?? concept.ToString()}".Trim(), name?.Language);
}
