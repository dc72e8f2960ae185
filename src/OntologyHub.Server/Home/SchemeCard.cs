using OntologyHub.Server.Browsing;
using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Home;

/// <summary>A scheme in a list of them.</summary>
internal sealed record SchemeCard(
    LinkView Title, Literal? Description, long Concepts, IReadOnlyList<string> Languages, bool IsPartial)
{
    /// <summary>A concept may be placed in its scheme by inScheme or by topConceptOf, which implies it.</summary>
    private const string Sizes = """
        SELECT ?scheme (COUNT(DISTINCT ?member) AS ?n) { ?member it:inScheme|it:topConceptOf ?scheme } GROUP BY ?scheme
        """;

    private static readonly RevisionCache<string, Dictionary<Iri, long>> KnownSizes = new(100_000, sizes => 1000 + sizes.Count);

    /// <summary>The hub's schemes, and those that came in other graphs. The largest is first.</summary>
    public static List<SchemeCard> All(HttpContext context, Hub hub, Snapshot snapshot)
    {
        var (labels, languages) = (new Labels(context, hub, snapshot), Negotiation.Languages(context.Request));
        SchemeCard Card(Iri iri, Scheme? kept, long concepts, IEnumerable<string> tags) => new(
            SchemeView.TitleOf(labels, iri, kept?.Id),
            SchemeOverview.DescriptionOf(snapshot, [iri], languages) ?? SchemeOverview.DescriptionOf(
                snapshot, kept is null ? [] : SchemeOverview.SourcesOf(snapshot, kept), languages),
            concepts,
            [.. tags],
            SchemeOverview.IsFragment(snapshot, hub.BaseIri, iri));

        var own =
            from scheme in Scheme.All(snapshot, hub.BaseIri)
            let outline = SchemeOutline.Of(snapshot, scheme, context.RequestAborted)
            select Card(scheme.Iri, scheme, outline.InUse, outline.Languages.Select(tag => tag.Key));
        var loose =
            from typings in snapshot.MatchQuads(null, RdfNs.Type, Skos.ConceptScheme).GroupBy(quad => quad.Subject)
            where typings.Key is Iri && typings.All(quad => Scheme.OfGraph(hub.BaseIri, quad.Graph) is null)
            let sizes = KnownSizes.Get(
                snapshot.Revision, () => Tally.Count(snapshot, Sizes, new Iri(Ns.Skos), context.RequestAborted))
            select Card((Iri)typings.Key, null, sizes.GetValueOrDefault((Iri)typings.Key), []);
        return [.. own.Concat(loose).OrderByDescending(card => card.Concepts)];
    }
}
