using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Quality;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Quality;

internal static class QualityRoutes
{
    /// <summary>A check holds a whole scheme in memory, and anyone may ask for one, so they take turns.</summary>
    private static readonly SemaphoreSlim Turn = new(1);

    /// <summary>Whoever pages through a report asks for the same one again.</summary>
    private static (string Key, QualityReport Report)? s_latest;

    public static void Map(RouteTable routes) => routes.Get(SchemeRoutes.Path + "/check", To(SendAsync), Reading(
        "Runs the quality checks. The limit and the offset apply to the findings of each.",
        SchemeId,
        new("only", "The id of a check to run. By default, all.", Repeats: true),
        new("offset", "How many to pass over."),
        Limit,
        PastEdition,
        Language));

    public static async Task<QualityReport> CheckAsync(SchemeRequest request, IReadOnlyList<QualityCheck> checks)
    {
        await Turn.WaitAsync(request.Cancellation);
        try
        {
            return Check(request, checks);
        }
        finally
        {
            Turn.Release();
        }
    }

    private static async Task SendAsync(SchemeRequest request)
    {
        var checks = QualityChecks.Named([.. request.Context.Request.Query["only"].OfType<string>().Where(id => id != "")]);
        var (offset, limit) = ((int)request.Number("offset", 0, int.MaxValue), request.PageSize);
        var report = await CheckAsync(request, checks);
        request.Context.Response.Headers.Vary = "Accept-Language";
        await request.Context.SendJsonAsync(report.Page(offset, limit));
    }

    private static QualityReport Check(SchemeRequest request, IReadOnlyList<QualityCheck> checks)
    {
        var (hub, languages) = (request.Hub, request.Languages);
        using var snapshot = request.Context.ReadEdition(hub, request.Parameters, request.Id);
        var graph = Scheme.Require(snapshot, hub.BaseIri, request.Id).Graph;
        var (edition, ids) = (request.Parameters.First(EditionParameter.Name), checks.Select(check => check.Id));
        var key = $"{snapshot.Revision} {graph} {edition}\n{string.Join(' ', languages)}\n{string.Join(' ', ids)}";
        if (s_latest?.Key != key)
        {
            s_latest = (key, QualityReport.Of(snapshot, hub.BaseIri, graph, checks, languages, request.Cancellation));
        }

        return s_latest.Value.Report;
    }
}
