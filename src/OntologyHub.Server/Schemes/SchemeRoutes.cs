using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Upkeep;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Schemes;

/// <summary>The schemes, with their editions and their history.</summary>
internal static class SchemeRoutes
{
    public const string Path = "/api/schemes/{scheme}";

    public static void Map(RouteTable routes)
    {
        Parameter from = new("from", "An edition or a version. By default, the last edition that differs.");
        Parameter to = new("to", "The same. By default, the present.");
        Parameter name = new("name", "By default, today's date.");
        routes.Get("/api/schemes", To(ListAsync), Reading("Lists the schemes.", Language));
        routes.Get(Path, To(SummariseAsync), Reading("Gives a scheme's title and size.", SchemeId, PastEdition, Language));
        routes.Map(HttpMethods.Delete, Path, To(DropAsync), Writing("Removes a scheme with its editions.", SchemeId));
        routes.Get(Path + "/editions", To(ListEditionsAsync), Reading("Lists a scheme's editions, the oldest first.", SchemeId));
        routes.Map(HttpMethods.Post, Path + "/editions", To(NameEditionAsync),
            Writing("Names the scheme as it is now.", SchemeId, name) with { Statuses = [200, 201, 202] });
        routes.Get(Path + "/diff", To(CompareAsync), Reading("Lists the concepts that changed.", SchemeId, from, to, Language));
        routes.Get(Path + "/history", To(ListCommitsAsync), Reading("Lists the commits that changed a scheme.", SchemeId, Limit));
    }

    private static async Task ListAsync(SchemeRequest request)
    {
        var hub = request.Hub;
        using var snapshot = hub.Store.Read();
        var schemes = SchemeSummary.OfAll(hub.Store, snapshot, hub.BaseIri, request.Languages, request.Cancellation);
        request.Context.Response.Headers.Vary = "Accept-Language";
        await request.Context.SendJsonAsync(new { schemes });
    }

    private static Task SummariseAsync(SchemeRequest request) => request.AnswerAsync(
        (snapshot, scheme) => SchemeSummary.Of(request.Hub.Store, snapshot, scheme, request.Languages, request.Cancellation));

    private static Task DropAsync(SchemeRequest request) => request.WriteAsync(
        request.Context.RequireAccount(request.Hub),
        write =>
        {
            SchemeUpkeep.Drop(request.Hub.Store, write, request.Hub.BaseIri, request.Id);
            return (new { Scheme = request.Id }, $"Drop the scheme {request.Id}");
        });

    private static Task ListEditionsAsync(SchemeRequest request) =>
        request.AnswerAsync((snapshot, scheme) => new { Editions = new EditionBook(request.Hub.Store, snapshot, scheme).All });

    private static Task NameEditionAsync(SchemeRequest request) => request.WriteAsync(
        request.Context.RequireAccount(request.Hub),
        write =>
        {
            var (hub, name) = (request.Hub, request.Parameters.First("name"));
            var edition = SchemeUpkeep.NameEdition(hub.Store, write, hub.BaseIri, request.Id, name);
            return (new { edition }, $"Name edition {edition.Name} of {request.Id}");
        },
        StatusCodes.Status201Created);

    private static Task CompareAsync(SchemeRequest request) => request.AnswerAsync((_, scheme) =>
    {
        var names = (request.Parameters.First("from"), request.Parameters.First("to"));
        return SchemeDiff.Between(request.Hub.Store, scheme, names, request.Languages, request.Cancellation);
    });

    private static Task ListCommitsAsync(SchemeRequest request) => request.AnswerAsync((snapshot, scheme) =>
    {
        var commits = new SchemeHistory(request.Hub.Store, snapshot, scheme, request.Cancellation).OfScheme();
        return new { Commits = commits.Take(request.PageSize).ToList() };
    });
}
