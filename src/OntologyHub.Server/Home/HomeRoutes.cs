using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Server.Home;

internal sealed record HomeView(long Quads, long Correspondences, IReadOnlyList<SchemeCard> Schemes);

/// <summary>The front page, the list of schemes and the health check.</summary>
internal static class HomeRoutes
{
    private const int SchemesOnAPage = 120;

    private const string Matches = """
        SELECT ?type (COUNT(*) AS ?n) {
          VALUES ?type { it:exactMatch it:closeMatch it:broadMatch it:narrowMatch it:relatedMatch it:mappingRelation }
          ?source ?type ?target
        } GROUP BY ?type
        """;

    private static readonly RevisionCache<string, long> KnownMatches = new(100, _ => 0);

    public static void Map(RouteTable routes)
    {
        routes.Get("/", HomeAsync, Page.Operation("Says what is here, and shows the ways to it."));
        routes.Get("/schemes", SchemesAsync, Page.Operation("Lists the schemes.", Slice.Offset));
        routes.Get(
            "/health",
            context => HealthAsync(context, routes),
            new Operation("200 when the store can be read; 503 while it is being opened.") { Produces = [Responses.Json] });
    }

    private static async Task HealthAsync(HttpContext context, RouteTable routes)
    {
        var hub = routes.OpenedHub
            ?? throw new ProblemException(StatusCodes.Status503ServiceUnavailable, "The store is being opened.");
        using var snapshot = hub.Store.Read();
        context.Response.Headers.CacheControl = "no-store";
        await context.SendJsonAsync(new { Status = "ready", snapshot.Version, Quads = snapshot.Count });
    }

    private static async Task HomeAsync(HttpContext context, Hub hub)
    {
        using var snapshot = hub.Store.Read();
        var matches = KnownMatches.Get(
            snapshot.Revision, () => Tally.Count(snapshot, Matches, new Iri(Ns.Skos), context.RequestAborted).Values.Sum());
        await Page.SendAsync<HomePage>(context, new HomeView(snapshot.Count, matches, SchemeCard.All(context, hub, snapshot)));
    }

    private static async Task SchemesAsync(HttpContext context, Hub hub)
    {
        using var snapshot = hub.Store.Read();
        await Page.SendAsync<SchemeListPage>(context, Slice.Of(context, SchemeCard.All(context, hub, snapshot), SchemesOnAPage));
    }
}
