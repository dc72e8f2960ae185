using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Vocabularies.Tests.Search;

internal static class Searching
{
    public static SearchResult Search(this SchemeHub hub, SearchRequest request, string? edition = null) => hub.Read(
        snapshot => ConceptSearch.Run(hub.Hub.Texts, snapshot, hub.Hub.BaseIri, request, SchemeHub.Cancellation), edition);

    /// <summary>The code and name of each concept that is found.</summary>
    public static string[] Find(this SchemeHub hub, SearchRequest request, string? edition = null) =>
        [.. hub.Search(request, edition).Concepts.Select(hit => hit.Concept.ToString())];

    public static string[] Find(this SchemeHub hub, string text) => hub.Find(new SearchRequest(text));
}
