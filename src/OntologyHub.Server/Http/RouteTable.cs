using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace OntologyHub.Server.Http;

/// <summary>What a route takes and gives, for the OpenAPI document.</summary>
internal sealed record Operation(string Summary)
{
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    public IReadOnlyList<string> Accepts { get; init; } = [];

    public IReadOnlyList<string> Produces { get; init; } = [];

    /// <summary>The statuses that are not errors.</summary>
    public IReadOnlyList<int> Statuses { get; init; } = [StatusCodes.Status200OK];

    public TokenUse Token { get; init; }
}

internal enum TokenUse
{
    Never,
    ForUpdates,
    Always,

    /// <summary>A page's form, which carries an antiforgery token instead.</summary>
    Form,
}

/// <summary>A parameter of the path, if the route's pattern names it, or else of the query string.</summary>
internal sealed record Parameter(string Name, string Description, bool Repeats = false);

/// <summary>Adds routes. None can be added without its description.</summary>
internal sealed class RouteTable(IEndpointRouteBuilder endpoints, Task<Hub> hub)
{
    /// <summary>Null while the hub is being opened. Requests that need it wait.</summary>
    public Hub? OpenedHub => hub.IsCompletedSuccessfully ? hub.Result : null;

    /// <summary>Adds GET and HEAD.</summary>
    public void Get(string pattern, Func<HttpContext, Hub, Task> handle, Operation operation) =>
        Map([HttpMethods.Get, HttpMethods.Head], pattern, WithHub(handle), operation);

    /// <summary>Adds GET and HEAD for a route that answers while the hub is still being opened.</summary>
    public void Get(string pattern, RequestDelegate handle, Operation operation) =>
        Map([HttpMethods.Get, HttpMethods.Head], pattern, handle, operation);

    public void Map(string method, string pattern, Func<HttpContext, Hub, Task> handle, Operation operation) =>
        Map([method], pattern, WithHub(pattern.Split('/')[1] == "api" ? Strict(handle, operation) : handle), operation);

    /// <summary>A write must not pass over a misspelt parameter, which may have been meant to make it a dry run.</summary>
    private static Func<HttpContext, Hub, Task> Strict(Func<HttpContext, Hub, Task> handle, Operation route) => (context, hub) =>
    {
        var known = route.Parameters.Select(parameter => parameter.Name).Except(context.Request.RouteValues.Keys).ToList();
        return context.Request.Query.Keys.Except([.. known, "lang"]).FirstOrDefault() is { } unknown
            ? throw ProblemException.BadRequest($"There is no parameter \"{unknown}\". This takes {string.Join(", ", known)}.")
            : handle(context, hub);
    };

    private RequestDelegate WithHub(Func<HttpContext, Hub, Task> handle) => async context => await handle(context, await hub);

    /// <summary>The API explorer sees only endpoints that have a method among their metadata.</summary>
    private void Map(string[] methods, string pattern, RequestDelegate handle, Operation operation) =>
        endpoints.MapMethods(pattern, methods, handle).WithMetadata(operation, handle.Method);
}
