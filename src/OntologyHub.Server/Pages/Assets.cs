using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography;

namespace OntologyHub.Server.Pages;

/// <summary>The stylesheets, scripts and pictures that are built into the program, from every folder named Assets.</summary>
internal static class Assets
{
    private const string Prefix = "assets/";

    private static readonly HashSet<string> Names = [.. typeof(Assets).Assembly.GetManifestResourceNames()];
    private static readonly ConcurrentDictionary<string, Asset> Loaded = [];

    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
        [".txt"] = "text/plain",
    };

    public static void Map(RouteTable routes) => routes.Get(
        "/assets/{name}",
        SendAsync,
        new Operation("A stylesheet, script or picture of the pages. Their names may change in any release.")
        {
            Parameters = [new("name", "The file's name."), new("v", "A mark of its content, which lets a browser keep it.")],
            Produces = [.. MediaTypes.Values],
        });

    public static bool Has(string name) => Names.Contains(Prefix + name);

    public static string VersionOf(string name) => Loaded.GetOrAdd(name, Load).Version;

    private static Task SendAsync(HttpContext context)
    {
        var (request, headers, name) = (context.Request, context.Response.Headers, $"{context.Request.RouteValues["name"]}");
        var asset = Has(name) ? Loaded.GetOrAdd(name, Load) : throw ProblemException.NotFound($"There is no asset \"{name}\".");
        headers.CacheControl = request.Query["v"] == asset.Version ? "max-age=31536000, immutable" : "no-cache";
        headers.ETag = $"W/\"{asset.Version}\"";
        headers.Vary = "Accept-Encoding";
        if (request.Headers.IfNoneMatch == headers.ETag)
        {
            context.Response.StatusCode = StatusCodes.Status304NotModified;
            return Task.CompletedTask;
        }

        var takesGzip = Negotiation.Ranges(request.Headers.AcceptEncoding.ToString()).Any(coding => coding is ("gzip", > 0));
        headers.ContentEncoding = takesGzip ? "gzip" : null;
        return context.SendAsync(MediaTypes[Path.GetExtension(name)], body => body.Write(takesGzip ? asset.Packed : asset.Bytes));
    }

    private static Asset Load(string name)
    {
        using var source = typeof(Assets).Assembly.GetManifestResourceStream(Prefix + name)!;
        var bytes = new byte[source.Length];
        source.ReadExactly(bytes);
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return new Asset(bytes, packed.ToArray(), Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 6));
    }

    private sealed record Asset(byte[] Bytes, byte[] Packed, string Version);
}
