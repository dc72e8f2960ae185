using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Server.Search;

/// <summary>The search for concepts.</summary>
internal static class SearchRoutes
{
    public static void Map(RouteTable routes) => routes.Get("/api/search", SchemeRequest.To(SearchAsync), SchemeRequest.Reading(
        "Finds concepts by their codes, labels and notes, the closest matches first.",
        new("q", "The text, as it is typed. Its last word may be unfinished."),
        new("scheme", "A scheme's id. By default, every vocabulary."),
        new("branch", "The code, name or IRI of a concept of that scheme. Only it and those under it are searched."),
        new("language", "Search only the texts in this language, and those with none."),
        new("expand", $"Also search for related terms: {QueryExpander.Choices}."),
        new("limit", $"How many to give, up to {SearchRequest.GreatestLimit}. By default {SearchRequest.UsualLimit}."),
        new(EditionParameter.Name, "A past edition: SCHEME/NAME, or just NAME where the scheme is named."),
        SchemeRequest.Language));

    private static async Task SearchAsync(SchemeRequest request)
    {
        var (context, hub, parameters) = (request.Context, request.Hub, request.Parameters);

        // An empty text is no error: a search box sends it when it is cleared.
        var text = parameters.Single("q") ?? throw ProblemException.BadRequest("There is no \"q\". Give the text to search for.");
        var search = new SearchRequest(text)
        {
            Scheme = parameters.First("scheme"),
            Branch = parameters.First("branch"),
            Language = parameters.First("language"),
            LabelLanguages = request.Languages,
            Limit = (int)request.Number("limit", SearchRequest.UsualLimit, SearchRequest.GreatestLimit),
            Expansion = parameters.First("expand") is not { } kinds ? Expansion.None : QueryExpander.Parse(kinds)
                ?? throw ProblemException.BadRequest($"\"expand\" is \"{kinds}\". It must be {QueryExpander.Choices}."),
        };
        using var snapshot = context.ReadEdition(hub, parameters, search.Scheme);
        context.Response.Headers.Vary = "Accept-Language";
        await context.SendJsonAsync(ConceptSearch.Run(hub.Texts, snapshot, hub.BaseIri, search, request.Cancellation));
    }
}
