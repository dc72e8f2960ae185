using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http.Features;

namespace OntologyHub.Server.Http;

/// <summary>Goes between the path of a request and the addresses and IRIs that it stands for.</summary>
internal static class Addresses
{
    /// <summary>
    /// The path as the client wrote it, from the hub's root on. The decoded path cannot tell %2C from a comma.
    /// </summary>
    public static string RawPath(this HttpContext context)
    {
        var target = context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0];

        // A client may give the whole URL, as it would to a proxy.
        var skipped = (target.StartsWith('/') ? 1 : 3) + context.Request.PathBase.Value.AsSpan().Count('/');
        return target.Split('/', skipped + 1).ElementAtOrDefault(skipped) ?? "";
    }

    /// <summary>The hub's root as a relative reference, which holds on any port and under any proxy's sub-path.</summary>
    public static string Root(this HttpContext context) =>
        context.RawPath().Count(character => character == '/') is > 0 and var depth
            ? string.Concat(Enumerable.Repeat("../", depth))
            : "./";

    /// <summary>
    /// The hub's root where it must be absolute. That is the base IRI, unless it is merely a port of this machine, which may not
    /// be the one that is served now.
    /// </summary>
    public static string PublicRoot(this HttpContext context, Hub hub)
    {
        var served = $"http://{context.Request.Host.ToUriComponent()}/";
        var isLocal = new Uri(hub.BaseIri) is { IsLoopback: true, AbsolutePath: "/", Scheme: "http" };
        return isLocal && Hub.IsValidBaseIri(served) ? served : hub.BaseIri;
    }

    /// <summary>The IRIs that a path may stand for: as written, and then with the letters that HTTP made it escape.</summary>
    public static IEnumerable<Iri> Candidates(Hub hub, string rawPath) => new[] { rawPath, DecodeNonAscii(rawPath) }
        .Distinct()
        .Select(path => hub.BaseIri + path)
        .Where(IriReference.IsValid)
        .Select(iri => new Iri(iri));

    /// <summary>An IRI as a header can carry it.</summary>
    public static string ToAscii(string iri) => string.Concat(
        iri.EnumerateRunes().Select(letter => letter.IsAscii ? letter.ToString() : Uri.EscapeDataString(letter.ToString())));

    private static string DecodeNonAscii(string path)
    {
        var decoded = new StringBuilder();
        Span<byte> bytes = stackalloc byte[4];
        for (var at = 0; at < path.Length;)
        {
            var count = 0;
            while (count < bytes.Length && Uri.IsHexEncoding(path, at + (3 * count)))
            {
                bytes[count] = Convert.FromHexString(path.AsSpan(at + (3 * count) + 1, 2))[0];
                count++;
            }

            if (Rune.DecodeFromUtf8(bytes[..count], out var letter, out var used) == OperationStatus.Done && !letter.IsAscii)
            {
                decoded.Append(letter.ToString());
                at += 3 * used;
            }
            else
            {
                decoded.Append(path[at++]);
            }
        }

        return decoded.ToString();
    }
}
