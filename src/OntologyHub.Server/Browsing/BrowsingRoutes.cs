using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Server.Browsing;

/// <summary>The pages with a tree: a scheme's and a concept's.</summary>
internal static class BrowsingRoutes
{
    public static void Map(RouteTable routes)
    {
        routes.Get("/schemes/{scheme}", InScheme(SendSchemeAsync), Page.Operation(
            "A scheme's tree and description.",
            SchemeRequest.SchemeId, SchemeRequest.PastEdition, SchemeView.Excluded, Slice.Offset));
        routes.Get("/tree", SendLevelAsync, Page.Operation(
            "One level of a tree, for the site's own scripts. It may change in any release.",
            new(SchemeView.SchemeName, "A scheme's id or IRI."),
            new("parent", "A concept's IRI. By default, the top."),
            EditionParameter.Description,
            SchemeView.Excluded,
            Slice.Offset));
    }

    /// <summary>Handles a route under <c>/schemes/{scheme}</c>.</summary>
    public static Func<HttpContext, Hub, Task> InScheme(Func<SchemeView, Task> send) => async (context, hub) =>
    {
        var request = new SchemeRequest(context, hub);
        using var snapshot = context.ReadEdition(hub, request.Parameters, request.Id);
        await send(new SchemeView(context, hub, snapshot, TreeScope.Of(Scheme.Require(snapshot, hub.BaseIri, request.Id))));
    };

    /// <summary>Sends the page of a concept or a scheme. False if the resource is neither.</summary>
    public static async Task<bool> TrySendAsync(HttpContext context, Hub hub, Snapshot snapshot, Iri resource)
    {
        if (TreeScope.Named(snapshot, hub.BaseIri, resource) is { } own)
        {
            await SendSchemeAsync(new SchemeView(context, hub, snapshot, own));
            return true;
        }

        if (TreeScope.Holding(snapshot, hub.BaseIri, resource) is not [var usual, ..] holders)
        {
            return false;
        }

        var asked = Parameters.OfAddress(context.Request).First(SchemeView.SchemeName);
        var scope = holders.Find(holder => asked is not null && (holder.Scheme?.Id ?? holder.Iri?.Value) == asked) ?? usual;
        var scheme = new SchemeView(context, hub, snapshot, scope);
        var (view, tree) = new ConceptReader(scheme, resource).Read(holders);
        await Page.SendAsync<ConceptPage>(context, scheme, scheme.Labels, view, tree);
        return true;
    }

    private static Task SendSchemeAsync(SchemeView scheme)
    {
        var tops = TreeLevel.Under(scheme, null, Slice.OffsetOf(scheme.Context));
        return Page.SendAsync<SchemePage>(scheme.Context, scheme, scheme.Labels, SchemeOverview.Of(scheme), tops);
    }

    private static async Task SendLevelAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfAddress(context.Request);
        using var snapshot = context.ReadEdition(hub, parameters);
        var key = parameters.First(SchemeView.SchemeName) ?? throw ProblemException.BadRequest("Name the scheme with ?scheme=.");
        var scope = IriReference.IsValid(key)
            ? new TreeScope(new Iri(key), null)
            : TreeScope.Of(Scheme.Require(snapshot, hub.BaseIri, key));
        var scheme = new SchemeView(context, hub, snapshot, scope);
        var level = TreeLevel.Under(scheme, parameters.SingleIri("parent"), Slice.OffsetOf(context));
        await Page.SendAsync<TreeFragment>(context, level);
    }
}
