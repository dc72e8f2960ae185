using OntologyHub.Server.Pages;
using OntologyHub.Server.Resources;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Browsing;

/// <summary>What a scheme says of itself.</summary>
/// <param name="Sources">The same from the publisher, whose file names the scheme by another IRI.</param>
internal sealed record SchemeOverview(
    Literal? Description,
    bool IsPartial,
    IReadOnlyList<PropertyView> Properties,
    IReadOnlyList<(LinkView Name, IReadOnlyList<PropertyView> Properties)> Sources)
{
    private const int ShownOfAProperty = 12;
    private const int MostSources = 5;

    private static readonly Iri[] Descriptions = [Skos.Definition, DcTerms.Description, new(Ns.Dc + "description")];

    public static SchemeOverview Of(SchemeView scheme)
    {
        var (snapshot, iri) = (scheme.Snapshot, scheme.Scope.Iri!);
        List<PropertyView> PropertiesOf(Iri resource) =>
            new ResourceReader(scheme.Hub, snapshot, scheme.Labels, resource, scheme.Context.RequestAborted)
                .Excerpt(isInverse: false, ShownOfAProperty, each => each == Skos.HasTopConcept || each == RdfNs.Type);

        var sources = scheme.Scope.Scheme is { } kept ? SourcesOf(snapshot, kept) : [];
        return new SchemeOverview(
            DescriptionOf(snapshot, [iri, .. sources], scheme.Languages),
            IsFragment(snapshot, scheme.Hub.BaseIri, iri),
            PropertiesOf(iri).FindAll(said => sources.Count == 0 || said.Property.Iri != Skos.PrefLabel.Value),
            [.. sources.Select(source => (scheme.Labels.Link(source), PropertiesOf(source)))]);
    }

    /// <summary>The other IRIs by which a scheme's graph names it.</summary>
    public static List<Iri> SourcesOf(Snapshot snapshot, Scheme scheme) =>
    [
        .. snapshot.MatchQuads(null, RdfNs.Type, Skos.ConceptScheme)
            .Where(quad => quad.Graph == scheme.Graph && quad.Subject != scheme.Iri)
            .Select(quad => quad.Subject).OfType<Iri>().Take(MostSources),
    ];

    public static Literal? DescriptionOf(Snapshot snapshot, IEnumerable<Iri> names, IReadOnlyList<string> languages) =>
        LanguageChoice.Best(
            names.SelectMany(name => Descriptions.SelectMany(property => snapshot.Objects(name, property))).OfType<Literal>(),
            languages);

    public static bool IsFragment(Snapshot snapshot, string baseIri, Iri scheme) =>
        snapshot.Match(scheme, new Iri(baseIri + "ontology/isPartial"), new Literal("true", Xsd.Boolean)).Any();
}
