using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Home;

/// <summary>A list that may have been cut short.</summary>
internal sealed record Section(IReadOnlyList<(TermView Name, long Count)> Rows, int Total);

internal sealed record HomeView(long Quads, IReadOnlyList<LinkView> Ontologies, Section Schemes, Section Graphs);

/// <summary>The front page, the stylesheet and the health check.</summary>
internal static class HomeRoutes
{
    private const int MostRows = 100;

    /// <summary>A concept may be placed in its scheme by inScheme or by topConceptOf, which implies it.</summary>
    private const string SchemeSizes = """
        SELECT ?scheme (COUNT(DISTINCT ?member) AS ?n) {
          ?scheme a it:ConceptScheme .
          OPTIONAL { ?member it:inScheme|it:topConceptOf ?scheme }
        } GROUP BY ?scheme
        """;

    public static void Map(RouteTable routes)
    {
        routes.Get("/", HomeAsync, new Operation("Lists the schemes and graphs, and the ways to them.")
        {
            Parameters = [new("lang", "The language of labels. Overrides Accept-Language.")],
            Produces = [Responses.Html],
        });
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
        var labels = new Labels(context, hub, snapshot);
        TermView Name(Term? name) =>
            name is Iri iri ? labels.Link(iri) with { Outward = null } : new TextView(name?.ToString() ?? "The unnamed graph");

        Section Largest(List<(Term? Name, long Count)> rows) =>
            new(
                [.. rows.OrderByDescending(row => row.Count).Take(MostRows).Select(row => (Name(row.Name), row.Count))],
                rows.Count);

        var schemes = Tally.Count(snapshot, SchemeSizes, new Iri(Ns.Skos), context.RequestAborted);
        var graphs = snapshot.AllGraphs().Where(graph => graph.Name is not null || graph.Count > 0);
        var ontologies = snapshot.Match(null, RdfNs.Type, new Iri(Ns.Owl + "Ontology")).Select(triple => triple.Subject)
            .OfType<Iri>();
        var view = new HomeView(
            snapshot.Count,
            [.. ontologies.Take(MostRows).Select(labels.Link)],
            Largest([.. schemes.Select(scheme => (scheme.Key, scheme.Value))]),
            Largest([.. graphs.Select(graph => (graph.Name, graph.Count))]));
        await Page.SendAsync<HomePage>(context, view);
    }
}
