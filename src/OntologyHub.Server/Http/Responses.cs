using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Net.Http.Headers;

namespace OntologyHub.Server.Http;

internal static class Responses
{
    public const string Json = "application/json";
    public const string Html = "text/html";
    public const string Text = "text/plain";

    /// <summary>IRIs in angle brackets and Cyrillic stay readable. No JSON of ours is ever placed in a page.</summary>
    public static JsonSerializerOptions JsonOptions { get; } = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        MaxDepth = 4096,
    };

    public static IReadOnlyList<string> RdfTypes { get; } = [.. RdfSyntax.All.Select(syntax => syntax.MediaType)];

    /// <summary>
    /// Sends what a function writes. If it fails early nothing has been sent, and the error can take its place.
    /// </summary>
    public static async Task SendAsync(this HttpContext context, string mediaType, Action<Stream> write)
    {
        SetType(context.Response, mediaType);
        await using var body = new ResponseBody(context);
        write(body);
        await body.CompleteAsync();
    }

    /// <summary>As <see cref="SendAsync"/>, but HEAD is spared the work of a body that may be large.</summary>
    public static Task SendUnlessHeadAsync(this HttpContext context, string mediaType, Action<Stream> write)
    {
        SetType(context.Response, mediaType);
        return HttpMethods.IsHead(context.Request.Method) ? Task.CompletedTask : context.SendAsync(mediaType, write);
    }

    /// <param name="isShown">A browser opens the file, and does not save it.</param>
    public static void NameFile(this HttpContext context, string name, bool isShown)
    {
        var disposition = new ContentDispositionHeaderValue(isShown ? "inline" : "attachment");
        disposition.SetHttpFileName(name);
        context.Response.Headers.ContentDisposition = disposition.ToString();
    }

    public static Task SendTextAsync(this HttpContext context, string mediaType, string text) =>
        context.SendAsync(mediaType, body => body.Write(Encoding.UTF8.GetBytes(text)));

    public static Task SendJsonAsync<T>(this HttpContext context, T value, string mediaType = Json) =>
        context.SendAsync(mediaType, body => JsonSerializer.Serialize(body, value, JsonOptions));

    public static Task SendRdfAsync(
        this HttpContext context, RdfSyntax syntax, IReadOnlyDictionary<string, string> prefixes, IEnumerable<Quad> triples) =>
        context.SendUnlessHeadAsync(
            syntax.MediaType, body => new RdfExport(body, syntax, prefixes).Write(triples, context.RequestAborted));

    private static void SetType(HttpResponse response, string mediaType) =>
        response.ContentType = mediaType.StartsWith("text/", StringComparison.Ordinal)
            ? mediaType + "; charset=utf-8"
            : mediaType;
}
