using OntologyHub.Server.Browsing;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Server.Search;

/// <param name="Schemes">Their titles by id, in the reader's alphabet.</param>
internal sealed record SearchView(SearchRequest Request, Slice<SearchHit> Hits, IReadOnlyDictionary<string, LinkView> Schemes);

/// <summary>The search for concepts.</summary>
internal static class SearchRoutes
{
    private const int HitsOnAPage = 50;

    public static void Map(RouteTable routes)
    {
        const string Summary = "Finds concepts by their codes, labels and notes, the closest matches first.";
        Parameter[] parameters =
        [
            new("q", "The text, as it is typed. Its last word may be unfinished."),
            new("scheme", "A scheme's id. By default, every vocabulary."),
            new("branch", "The code, name or IRI of a concept of that scheme. Only it and those under it are searched."),
            new("language", "Search only the texts in this language, and those with none."),
            new("expand", $"Also search for related terms: {QueryExpander.Choices}."),
            new(EditionParameter.Name, "A past edition: SCHEME/NAME, or just NAME where the scheme is named."),
        ];
        Parameter limit =
            new("limit", $"How many to give, up to {SearchRequest.GreatestLimit}. By default {SearchRequest.UsualLimit}.");
        routes.Get("/api/search", SchemeRequest.To(SearchAsync),
            SchemeRequest.Reading(Summary, [.. parameters, limit, SchemeRequest.Language]));
        routes.Get("/search", SchemeRequest.To(PageAsync), Page.Operation(Summary, [.. parameters, Slice.Offset]));
    }

    private static async Task SearchAsync(SchemeRequest request)
    {
        var (context, hub, parameters) = (request.Context, request.Hub, request.Parameters);

        // An empty text is no error: a search box sends it when it is cleared.
        var text = parameters.Single("q") ?? throw ProblemException.BadRequest("There is no \"q\". Give the text to search for.");
        var search = Read(request, text, (int)request.Number("limit", SearchRequest.UsualLimit, SearchRequest.GreatestLimit));
        using var snapshot = context.ReadEdition(hub, parameters, search.Scheme);
        context.Response.Headers.Vary = "Accept-Language";
        await context.SendJsonAsync(ConceptSearch.Run(hub.Texts, snapshot, hub.BaseIri, search, request.Cancellation));
    }

    private static async Task PageAsync(SchemeRequest request)
    {
        var (context, hub) = (request.Context, request.Hub);
        var limit = (int)Math.Min(SearchRequest.GreatestLimit, (long)Slice.OffsetOf(context) + HitsOnAPage + 1);
        var search = Read(request, request.Parameters.First("q") ?? "", limit);

        // The form keeps its branch ticked when the reader chooses all schemes.
        search = search.Scheme is null ? search with { Branch = null } : search;
        using var snapshot = context.ReadEdition(hub, request.Parameters, search.Scheme);
        var hits = ConceptSearch.Run(hub.Texts, snapshot, hub.BaseIri, search, request.Cancellation).Concepts;
        var labels = new Labels(context, hub, snapshot);
        var schemes = Scheme.All(snapshot, hub.BaseIri)
            .Select(scheme => KeyValuePair.Create(scheme.Id, SchemeView.TitleOf(labels, scheme.Iri, scheme.Id)))
            .OrderBy(scheme => scheme.Value.Text, labels.Alphabet);
        var view = new SearchView(search, Slice.Of(context, hits, HitsOnAPage), new OrderedDictionary<string, LinkView>(schemes));
        await Page.SendAsync<SearchPage>(context, labels, view);
    }

    private static SearchRequest Read(SchemeRequest request, string text, int limit) => new(text)
    {
        Scheme = request.Parameters.First("scheme"),
        Branch = request.Parameters.First("branch"),
        Language = request.Parameters.First("language"),
        LabelLanguages = request.Languages,
        Limit = limit,
        Expansion = request.Parameters.First("expand") is not { } kinds ? Expansion.None : QueryExpander.Parse(kinds)
            ?? throw ProblemException.BadRequest($"\"expand\" is \"{kinds}\". It must be {QueryExpander.Choices}."),
    };
}
