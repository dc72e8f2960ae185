using System.Globalization;
using OntologyHub.Vocabularies.Upkeep;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Schemes;

internal static class CommitRoutes
{
    public static void Map(RouteTable routes)
    {
        Parameter from = new("from", "The version to begin with. By default, the newest.");
        Parameter version = new("version", "The commit's number.");
        Parameter force = new("force", "true undoes what later commits do not build on. The answer's kept names the rest.");
        routes.Get("/api/commits", To(ListAsync), Reading("Lists the commits, the newest first.", from, Limit));
        routes.Map(HttpMethods.Post, "/api/commits/{version}/revert", To(RevertAsync), Writing(
            "Undoes a commit with a new one.", version, force));
    }

    private static Task ListAsync(SchemeRequest request)
    {
        var commits = request.Hub.Store.History.Commits(request.Number("from", long.MaxValue, long.MaxValue), request.PageSize);
        return request.Context.SendJsonAsync(new { Commits = commits.ConvertAll(HistoryEntry.Of) });
    }

    private static Task RevertAsync(SchemeRequest request)
    {
        var (author, text) = (request.Context.RequireAccount(request.Hub), request.Segment("version"));
        if (!long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var version))
        {
            throw ProblemException.NotFound($"There is no version \"{text}\". /api/commits lists them.");
        }

        var force = request.Parameters.Flag("force");
        return request.WriteAsync(author, write =>
        {
            var undo = Reversal.Apply(request.Hub.Store, write, request.Hub.BaseIri, version, force);
            return (new { Reverted = version, undo.Kept }, undo.Message());
        });
    }
}
