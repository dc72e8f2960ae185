using System.Net;

namespace OntologyHub.Rdf;

/// <summary>The one gate for outgoing requests: SERVICE, LOAD and remote JSON-LD contexts.</summary>
public sealed class RemoteAccess
{
    private const int MostRedirects = 10;

    private static readonly Lazy<HttpClient> Client = new(CreateClient);

    private readonly AllowedPrefix[] _allowed;

    /// <param name="allowedPrefixes">URLs, each of which admits itself and the paths beneath it.</param>
    /// <exception cref="ArgumentException">A prefix is not an http or https URL.</exception>
    public RemoteAccess(IEnumerable<string> allowedPrefixes)
    {
        _allowed = [.. allowedPrefixes.Select(prefix => new AllowedPrefix(prefix))];
    }

    /// <summary>Refuses every request.</summary>
    public static RemoteAccess None { get; } = new([]);

    /// <summary>Lets <see cref="Get"/> open file: IRIs. For a user's own command, never for a server.</summary>
    public bool AllowLocalFiles { get; init; }

    /// <summary>The time for one request, with its redirects and the reading of its body.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The largest body of an HTTP answer, after any content encoding is undone.</summary>
    public long MaxBytes { get; init; } = 1L << 30;

    /// <exception cref="RemoteAccessException">The request was refused or failed.</exception>
    public RemoteDocument Get(string iri, string accept, CancellationToken cancellation = default) =>
        iri.StartsWith("file:", StringComparison.OrdinalIgnoreCase) ? OpenFile(iri) : Send(iri, null, accept, cancellation);

    /// <exception cref="RemoteAccessException">The request was refused or failed.</exception>
    public RemoteDocument PostForm(
        string iri, IEnumerable<KeyValuePair<string, string>> form, string accept, CancellationToken cancellation = default) =>
        Send(iri, [.. form], accept, cancellation);

    private static HttpClient CreateClient()
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            AutomaticDecompression = DecompressionMethods.All,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
            MaxResponseDrainSize = 0,
        };
        var client = new HttpClient(handler) { Timeout = System.Threading.Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("OntologyHub");
        return client;
    }

    private static HttpResponseMessage SendOnce(
        Uri address, KeyValuePair<string, string>[]? form, string accept, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(form is null ? HttpMethod.Get : HttpMethod.Post, address);
        request.Content = form is null ? null : new FormUrlEncodedContent(form);
        request.Headers.Accept.ParseAdd(accept);
        return Client.Value.Send(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
    }

    private RemoteDocument OpenFile(string iri)
    {
        if (!AllowLocalFiles || !Uri.TryCreate(iri, UriKind.Absolute, out var address) || address.Host is not ("" or "localhost"))
        {
            throw new RemoteAccessException(
                $"<{Characters.Excerpt(iri)}> is refused: only the command line reads files, and only those of its own " +
                "machine. Publish the file over HTTP and permit it with --allow-remote.",
                refused: true);
        }

        try
        {
            var path = Uri.UnescapeDataString(address.AbsolutePath);
            path = OperatingSystem.IsWindows() ? path.TrimStart('/') : path;
            return new RemoteDocument(iri, RdfSyntax.FromExtension(path)?.MediaType, File.OpenRead(path));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RemoteAccessException($"<{Characters.Excerpt(iri)}> cannot be read: {fault.Message}", inner: fault);
        }
    }

    private RemoteDocument Send(string iri, KeyValuePair<string, string>[]? form, string accept, CancellationToken cancellation)
    {
        var deadline = new RequestDeadline(iri, Timeout, cancellation);
        HttpResponseMessage? response = null;
        try
        {
            var current = iri;
            for (var redirects = 0; redirects <= MostRedirects; redirects++)
            {
                response = SendOnce(Admit(current, redirects > 0 ? iri : null), form, accept, deadline.Token);
                var status = (int)response.StatusCode;
                if (response.IsSuccessStatusCode)
                {
                    var body = new RemoteBody(response, deadline, MaxBytes);
                    return new RemoteDocument(current, response.Content.Headers.ContentType?.MediaType, body);
                }

                if (status is not (301 or 302 or 303 or 307 or 308) || response.Headers.Location is not { } location)
                {
                    throw deadline.Failure($"answered with status {status} {Characters.Excerpt(response.ReasonPhrase ?? "")}");
                }

                // An endpoint that has moved still needs the form. Only See Other asks for a GET.
                form = status == 303 ? null : form;
                current = IriReference.Resolve(current, location.OriginalString);
                response.Dispose();
            }

            throw deadline.Failure($"redirects more than {MostRedirects} times");
        }
        catch (Exception fault)
        {
            response?.Dispose();
            deadline.Dispose();
            deadline.ThrowIfTransportFault(fault);
            throw;
        }
    }

    private Uri Admit(string iri, string? redirectedFrom)
    {
        var address = AllowedPrefix.ParseHttp(iri);
        if (address is not null && Array.Exists(_allowed, prefix => prefix.Admits(address)))
        {
            return address;
        }

        var origin = redirectedFrom is null ? "" : $", to which <{Characters.Excerpt(redirectedFrom)}> redirects,";
        var advice = address is null
            ? "Only http and https addresses can be permitted, with --allow-remote PREFIX."
            : "The operator can permit it with --allow-remote PREFIX.";
        throw new RemoteAccessException(
            $"<{Characters.Excerpt(iri)}>{origin} is not an allowed address. {advice}", refused: true);
    }
}
