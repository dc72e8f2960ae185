using System.Globalization;
using Microsoft.Net.Http.Headers;

namespace OntologyHub.Server.Queries;

/// <summary>Reads a request of the SPARQL Protocol, in whichever of its three forms it came.</summary>
internal static class SparqlRequest
{
    public const string FormType = "application/x-www-form-urlencoded";
    public const string QueryType = "application/sparql-query";
    public const string UpdateType = "application/sparql-update";

    private const int MostBodyMebibytes = 64;

    /// <summary>The parameters of the URL and the form. A direct body becomes the parameter "query" or "update".</summary>
    public static async Task<Parameters> ReadPostAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfForm(context.Request);
        var type = MediaTypeOf(context.Request);
        if (type == UpdateType)
        {
            // Before the body, so that a stranger's upload is not read.
            context.RequireAccount(hub);
        }

        var body = await ReadBodyAsync(context);
        if (type == FormType)
        {
            parameters.AddEncoded(body);
        }
        else
        {
            parameters.Add(type == QueryType ? "query" : "update", Parameters.DecodeUtf8(body).TrimStart('\uFEFF'));
        }

        return parameters;
    }

    /// <summary>The operator's options, with the request's dataset and with its time limit if that is shorter.</summary>
    public static SparqlOptions Options(SparqlOptions limits, Parameters parameters, string defaultGraphs, string namedGraphs)
    {
        var dataset = new Dataset(parameters.Iris(defaultGraphs), parameters.Iris(namedGraphs));
        return limits with
        {
            Dataset = dataset.DefaultGraphs.Count + dataset.NamedGraphs.Count > 0 ? dataset : null,
            Infer = parameters.Flag("infer"),
            Timeout = parameters.First("timeout") is { } asked ? Shorter(limits.Timeout, asked) : limits.Timeout,
        };
    }

    private static TimeSpan Shorter(TimeSpan? limit, string asked) =>
        double.TryParse(asked, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds) && seconds > 0
            ? TimeSpan.FromSeconds(Math.Min(seconds, (limit ?? TimeSpan.FromDays(7)).TotalSeconds))
            : throw ProblemException.BadRequest($"\"timeout\" is \"{asked}\". It must be a number of seconds above 0.");

    private static string MediaTypeOf(HttpRequest request)
    {
        if (request.ContentType is FormType or QueryType)
        {
            return request.ContentType;
        }

        if (!MediaTypeHeaderValue.TryParse(request.ContentType, out var header)
            || header.MediaType.Value?.ToLowerInvariant() is not ((FormType or QueryType or UpdateType) and var type))
        {
            throw new ProblemException(
                StatusCodes.Status415UnsupportedMediaType, $"The Content-Type must be {QueryType}, {UpdateType} or {FormType}.");
        }

        // Some libraries label every form as Latin-1, whatever its escapes hold. Those are checked when they are decoded.
        var charset = HeaderUtilities.RemoveQuotes(header.Charset).Value?.ToLowerInvariant();
        return type == FormType || charset is null or "utf-8" or "utf8" or "us-ascii"
            ? type
            : throw new ProblemException(StatusCodes.Status415UnsupportedMediaType, $"The body must be UTF-8, not {charset}.");
    }

    private static async Task<byte[]> ReadBodyAsync(HttpContext context)
    {
        var reader = context.Request.BodyReader;
        while (true)
        {
            var read = await reader.ReadAsync(context.RequestAborted);
            if (Math.Max(read.Buffer.Length, context.Request.ContentLength ?? 0) > MostBodyMebibytes << 20)
            {
                reader.AdvanceTo(read.Buffer.End);
                throw new ProblemException(
                    StatusCodes.Status413PayloadTooLarge,
                    $"The body is larger than {MostBodyMebibytes} MiB. Send data of any size to /store.");
            }

            if (read.IsCompleted)
            {
                var body = System.Buffers.BuffersExtensions.ToArray(read.Buffer);
                reader.AdvanceTo(read.Buffer.End);
                return body;
            }

            reader.AdvanceTo(read.Buffer.Start, read.Buffer.End);
        }
    }
}
