using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace OntologyHub.Server;

/// <summary>
/// Where the server listens. Kestrel's own parser takes any host name, even a mistyped one, to mean every interface.
/// </summary>
internal sealed record ListenAddress(string Host, int Port)
{
    /// <summary>Null unless the text is http://, then localhost, an IP address or *, then a port.</summary>
    public static ListenAddress? Parse(string text)
    {
        var spelled = text.Replace("://+", "://*", StringComparison.Ordinal);
        var isEverywhere = spelled.StartsWith("http://*", StringComparison.Ordinal);
        return Uri.TryCreate(spelled.Replace("://*", "://localhost", StringComparison.Ordinal), UriKind.Absolute, out var url)
            && url is { Scheme: "http", PathAndQuery: "/", UserInfo: "", Fragment: "" }
            && (url.Host == "localhost" || url.HostNameType is UriHostNameType.IPv4 or UriHostNameType.IPv6)
                ? new ListenAddress(isEverywhere ? "*" : url.Host, url.Port)
                : null;
    }

    /// <summary>The address at which a client on this machine reaches one that Kestrel has bound.</summary>
    public static string Reachable(string bound)
    {
        var url = new UriBuilder(bound);
        url.Host = url.Host is "0.0.0.0" or "[::]" ? "localhost" : url.Host;
        return url.Uri.AbsoluteUri;
    }

    public void Listen(KestrelServerOptions kestrel)
    {
        switch (Host)
        {
            case "*":
                kestrel.ListenAnyIP(Port);
                break;
            case "localhost" when Port == 0:
                kestrel.Listen(IPAddress.Loopback, 0);
                break;
            case "localhost":
                kestrel.ListenLocalhost(Port);
                break;
            default:
                kestrel.Listen(IPAddress.Parse(Host), Port);
                break;
        }
    }

    public override string ToString() => FormattableString.Invariant($"http://{Host}:{Port}");
}
