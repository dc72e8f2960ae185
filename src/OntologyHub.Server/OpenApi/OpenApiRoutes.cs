using System.Globalization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace OntologyHub.Server.OpenApi;

/// <summary>The OpenAPI document, filled in from each route's <see cref="Operation"/>.</summary>
internal static class OpenApiRoutes
{
    private const string Name = "v1";
    private const string Scheme = "token";

    public static void AddServices(IServiceCollection services) => services.AddOpenApi(Name, options => options
        .AddOperationTransformer((operation, context, _) =>
        {
            Describe(operation, context);
            return Task.CompletedTask;
        })
        .AddDocumentTransformer((document, _, _) =>
        {
            Describe(document);
            return Task.CompletedTask;
        }));

    public static void Map(RouteTable routes) =>
        routes.Get($"/openapi/{Name}.json", SendAsync, new Operation("This document.") { Produces = [Responses.Json] });

    private static async Task SendAsync(HttpContext context, Hub hub)
    {
        var provider = context.RequestServices.GetRequiredKeyedService<IOpenApiDocumentProvider>(Name);
        var document = await provider.GetOpenApiDocumentAsync(context.RequestAborted);
        document.Servers = [new OpenApiServer { Url = context.PublicRoot(hub).TrimEnd('/') }];
        var json = await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1, context.RequestAborted);
        await context.SendTextAsync(Responses.Json, json);
    }

    private static void Describe(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo
        {
            Title = "OntologyHub",
            Version = typeof(Hub).Assembly.GetName().Version?.ToString(3),
            Description = "Reading is public. Writing needs a token. Errors are problem details (RFC 9457).",
        };
        document.Tags = null;
        document.AddComponent<IOpenApiSecurityScheme>(
            Scheme, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
    }

    private static void Describe(OpenApiOperation target, OpenApiOperationTransformerContext context)
    {
        var route = context.Description;
        var operation = route.ActionDescriptor.EndpointMetadata.OfType<Operation>().Single();
        var hasBody = !HttpMethods.IsHead(route.HttpMethod!);
        target.Summary = operation.Summary;
        target.Tags = null;
        target.Parameters = [.. operation.Parameters.Select(parameter => Describe(parameter, route.RelativePath!))];
        target.RequestBody = operation.Accepts.Count > 0 ? new OpenApiRequestBody { Content = Content(operation.Accepts) } : null;
        target.Responses = [];
        foreach (var status in operation.Statuses)
        {
            target.Responses[status.ToString(CultureInfo.InvariantCulture)] = new OpenApiResponse
            {
                Description = ReasonPhrases.GetReasonPhrase(status),
                Content = hasBody && status < StatusCodes.Status300MultipleChoices ? Content(operation.Produces) : null,
            };
        }

        target.Responses["default"] = new OpenApiResponse { Description = "A problem.", Content = Content([Problem.MediaType]) };
        var token = new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference(Scheme, context.Document)] = [] };
        target.Security = operation.Token switch
        {
            TokenUse.Always => [token],
            TokenUse.ForUpdates => [new OpenApiSecurityRequirement(), token],
            _ => null,
        };
    }

    private static OpenApiParameter Describe(Parameter parameter, string pattern)
    {
        var isInPath = pattern.Contains(parameter.Name + '}', StringComparison.Ordinal);
        var text = new OpenApiSchema { Type = JsonSchemaType.String };
        return new OpenApiParameter
        {
            Name = parameter.Name,
            Description = parameter.Description,
            In = isInPath ? ParameterLocation.Path : ParameterLocation.Query,
            Required = isInPath,
            Schema = parameter.Repeats ? new OpenApiSchema { Type = JsonSchemaType.Array, Items = text } : text,
        };
    }

    private static Dictionary<string, OpenApiMediaType> Content(IEnumerable<string> mediaTypes) =>
        mediaTypes.ToDictionary(type => type, _ => new OpenApiMediaType());
}
