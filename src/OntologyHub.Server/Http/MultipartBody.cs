using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace OntologyHub.Server.Http;

/// <param name="FileName">Null for a field of the form that is no file.</param>
internal sealed record BodyPart(string? FileName, string? MediaType, Stream Content);

/// <summary>Reads the files of a form through spools, so that none is held in memory.</summary>
internal static class MultipartBody
{
    public const string MediaType = "multipart/form-data";

    public static bool IsOne(HttpRequest request) =>
        string.Equals(request.ContentType?.Split(';')[0].Trim(), MediaType, StringComparison.OrdinalIgnoreCase);

    /// <param name="body">A spool of the request's body.</param>
    public static async Task ReadAsync(
        Hub hub, Stream body, string? contentType, Action<BodyPart> take, CancellationToken cancellation)
    {
        var boundary = MediaTypeHeaderValue.TryParse(contentType, out var type) ? type.Boundary.Value : null;
        if (string.IsNullOrEmpty(boundary) || boundary.Length > 200)
        {
            throw ProblemException.BadRequest("The multipart Content-Type has no usable boundary.");
        }

        var parts = new MultipartReader(boundary, body, bufferSize: 1 << 16);
        try
        {
            while (await parts.ReadNextSectionAsync(cancellation) is { } part)
            {
                await using var spool = await hub.SpoolAsync(part.Body, cancellation);
                take(new BodyPart(part.AsFileSection()?.FileName, part.ContentType, spool));
            }
        }
        catch (Exception error) when (error is InvalidDataException || (error is IOException && body.Position == body.Length))
        {
            throw ProblemException.BadRequest($"The multipart body is malformed or cut short. {error.Message}");
        }
    }

    public static async Task<FileStream> SpoolAsync(this Hub hub, Stream content, CancellationToken cancellation)
    {
        var spool = hub.CreateSpool();
        try
        {
            await content.CopyToAsync(spool, cancellation);
            spool.Position = 0;
            return spool;
        }
        catch
        {
            await spool.DisposeAsync();
            throw;
        }
    }
}
