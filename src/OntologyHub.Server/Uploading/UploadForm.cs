using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using OntologyHub.Server.Accounts;

namespace OntologyHub.Server.Uploading;

/// <summary>
/// Reads the form that brings files. Its antiforgery token comes first, so no stranger's file reaches the disk.
/// </summary>
internal static class UploadForm
{
    public const int MostMebibytes = 200;
    public const int MostFiles = 30;

    private const int MostFields = 40;
    private const int LongestField = 8192;
    private const int LongestName = 200;

    /// <param name="files">Filled as they arrive. The caller closes them if this fails.</param>
    public static async Task ReadAsync(HttpContext context, Hub hub, Parameters fields, List<UploadedFile> files)
    {
        var boundary = MediaTypeHeaderValue.TryParse(context.Request.ContentType, out var type) ? type.Boundary.Value : null;
        if (!MultipartBody.IsOne(context.Request) || boundary is not { Length: > 0 and <= 200 })
        {
            throw new ProblemException(
                StatusCodes.Status415UnsupportedMediaType, $"The Content-Type must be {MultipartBody.MediaType}.");
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostMebibytes << 20;
        try
        {
            await ReadPartsAsync(context, hub, new MultipartReader(boundary, context.Request.Body, 1 << 16), fields, files);
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw TooMuch();
        }

        if (files.Count == 0)
        {
            throw ProblemException.BadRequest("The form has no file.");
        }
    }

    private static ProblemException TooMuch() => new(
        StatusCodes.Status413PayloadTooLarge,
        $"An upload may have {MostFiles} files of {MostMebibytes} MB in all. Pack them with zip, or use \"ontohub import\".");

    private static async Task ReadPartsAsync(
        HttpContext context, Hub hub, MultipartReader parts, Parameters fields, List<UploadedFile> files)
    {
        try
        {
            for (var count = 0; await parts.ReadNextSectionAsync(context.RequestAborted) is { } part; count++)
            {
                if (count >= MostFiles + MostFields)
                {
                    throw TooMuch();
                }

                if (part.AsFileSection()?.FileName is { Length: > 0 } path)
                {
                    await RequireTokenAsync(context, fields);
                    var name = string.Concat(path.Split('/', '\\')[^1].EnumerateRunes().TakeLast(LongestName));
                    files.Add(files.Count < MostFiles
                        ? new UploadedFile(name, await hub.SpoolAsync(part.Body, context.RequestAborted))
                        : throw TooMuch());
                }
                else if (part.AsFormDataSection() is { } field)
                {
                    var text = new byte[LongestField];
                    var length = await part.Body.ReadAtLeastAsync(
                        text, text.Length, throwOnEndOfStream: false, context.RequestAborted);
                    fields.Add(field.Name, Parameters.DecodeUtf8(text.AsSpan(0, length)));
                }
            }
        }
        catch (Exception error) when (error is InvalidDataException
            || (error is IOException { Source: "Microsoft.AspNetCore.WebUtilities" } and not BadHttpRequestException))
        {
            // The reader's own IOException means that the body ended early. One from the disk is the server's fault.
            throw ProblemException.BadRequest($"The multipart body is malformed or cut short. {error.Message}");
        }
    }

    private static async Task RequireTokenAsync(HttpContext context, Parameters fields)
    {
        if (context.Visit() is { VouchedAccount: null } visit && !await visit.VouchAsync(fields.First(Visit.TokenField)))
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "The form had expired. Choose the files again.");
        }
    }
}
