using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Ontology;

/// <summary>The documentation of whatever ontologies the store holds.</summary>
internal static class OntologyPages
{
    public static void Map(RouteTable routes) =>
        routes.Get("/purposes", MatrixAsync, Page.Operation("A page that shows which purposes each resource type may have."));

    /// <summary>Sends the page of an ontology, a class or a property. False for any other resource.</summary>
    public static async Task<bool> TrySendAsync(HttpContext context, Hub hub, Snapshot snapshot, Iri resource)
    {
        var model = ModelOf(context, hub, snapshot);
        var sending = model.IsClass(resource) ? Page.SendAsync<ClassPage>(context, model, resource)
            : model.IsProperty(resource) ? Page.SendAsync<PropertyPage>(context, model, resource)
            : Module.Of(model, resource) is { IsEmpty: false } module
                ? Page.SendAsync<OntologyPage>(context, model, resource, module)
            : null;
        await (sending ?? Task.CompletedTask);
        return sending is not null;
    }

    private static async Task MatrixAsync(HttpContext context, Hub hub)
    {
        using var snapshot = hub.Store.Read();
        var model = ModelOf(context, hub, snapshot);
        await Page.SendAsync<MatrixPage>(context, model, new PurposeMatrix(model));
    }

    private static Model ModelOf(HttpContext context, Hub hub, Snapshot snapshot) =>
        new(hub, snapshot, new Labels(context, hub, snapshot), Negotiation.Languages(context.Request));
}
