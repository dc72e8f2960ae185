using OntologyHub.Vocabularies.Search;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Server.Udc;

/// <summary>The entries of the tables that the builder offers: those found by some words, or one level of the tree.</summary>
internal sealed record UdcOffers(IReadOnlyList<ConceptLink> Entries)
{
    private const int MostEntries = 200;

    public string? Sought { get; init; }

    public ConceptDetails? Parent { get; init; }

    public bool IsCut { get; init; }

    public static UdcOffers Of(Hub hub, Snapshot snapshot, string? words, string? under, HttpContext context)
    {
        var (scheme, languages) = (Scheme.Named(hub.BaseIri, "udc"), Negotiation.Languages(context.Request));
        if (!scheme.IsLoaded(snapshot))
        {
            return new([]) { Sought = words };
        }

        if (words is not null)
        {
            var search = new SearchRequest(words) { Scheme = scheme.Id, LabelLanguages = languages };
            var found = ConceptSearch.Run(hub.Texts, snapshot, hub.BaseIri, search, context.RequestAborted);
            var entries = found.Concepts.Select(hit => hit.Concept).Where(concept => !concept.Excluded).Select(concept =>
                new ConceptLink(
                    concept.Iri, concept.Notation, concept.Label, concept.Language, Excluded: false, HasChildren: false));
            return new([.. entries]) { Sought = words, IsCut = found.More };
        }

        var browser = new SchemeBrowser(snapshot, scheme, languages);
        var level = browser.Children(under, withExcluded: false, 0, MostEntries, context.RequestAborted);
        return new(level.Concepts) { Parent = under is null ? null : browser.Show(under), IsCut = level.Total > MostEntries };
    }
}
