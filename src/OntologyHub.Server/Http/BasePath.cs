using Microsoft.AspNetCore.Routing;

namespace OntologyHub.Server.Http;

/// <summary>Takes the base IRI's path off a request, unless a proxy has done so already.</summary>
internal sealed class BasePath(RequestDelegate next, Task<Hub> opening, EndpointDataSource routes)
{
    private const string Health = "/health";

    private PathString? _path;

    public async Task HandleAsync(HttpContext context)
    {
        var request = context.Request;
        if (!opening.IsCompleted && request.Path.Value?.EndsWith(Health, StringComparison.Ordinal) == true)
        {
            // The base IRI is not known yet, and a probe must not wait for it.
            request.Path = Health;
        }
        else if ((_path ??= PathOf(await opening)) is { HasValue: true } path
            && request.Path.StartsWithSegments(path, StringComparison.Ordinal, out var rest))
        {
            if (!rest.HasValue)
            {
                // Relative links need the last slash.
                var location = $"./{path.ToUriComponent().Split('/')[^1]}/{request.QueryString}";
                context.Response.Redirect(Addresses.ToAscii(location), permanent: true, preserveMethod: true);
                return;
            }

            (request.PathBase, request.Path) = (path, rest);
        }

        await next(context);
    }

    /// <summary>Empty if it begins as a route does: under /data/, the path /data/id/x would have two meanings.</summary>
    private PathString PathOf(Hub hub)
    {
        var path = hub.BaseIri.Split('/', 4)[3];
        var isRoute = routes.Endpoints.OfType<RouteEndpoint>()
            .Any(route => route.RoutePattern.RawText?.Split('/')[1] == path.Split('/')[0]);
        return isRoute || path.Length == 0 ? PathString.Empty : PathString.FromUriComponent("/" + path[..^1]);
    }
}
