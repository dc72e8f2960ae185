using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace OntologyHub.Testing;

/// <param name="Target">The path and query, as they were sent.</param>
public sealed record LoopbackRequest(string Method, string Target, IReadOnlyDictionary<string, string> Headers, string Body)
{
    public string Path => Target.Split('?')[0];

    /// <summary>A parameter of the query string or of a posted form.</summary>
    public string? Parameter(string name) => System.Web.HttpUtility.ParseQueryString($"{Target[Path.Length..]}&{Body}")[name];
}

public sealed record LoopbackResponse(int Status, string? MediaType = null, ReadOnlyMemory<byte> Body = default)
{
    public string? Location { get; init; }

    /// <summary>Announces one byte more than the body, and then closes the connection.</summary>
    public bool BreaksOff { get; init; }

    /// <summary>Announces one byte more than the body, and then waits until the server is disposed.</summary>
    public bool Stalls { get; init; }

    public static LoopbackResponse Ok(string mediaType, string body) => new(200, mediaType, Encoding.UTF8.GetBytes(body));

    public static LoopbackResponse Redirect(string location, int status = 302) => new(status) { Location = location };
}

/// <summary>A small HTTP server on a free loopback port, which answers with a function.</summary>
public sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentQueue<LoopbackRequest> _requests = new();
    private readonly Func<LoopbackRequest, LoopbackResponse> _answer;

    public LoopbackServer(Func<LoopbackRequest, LoopbackResponse> answer)
    {
        _answer = answer;
        _listener.Start();
        Address = $"http://{_listener.LocalEndpoint}/";
        var stop = _stop.Token;
        _ = Task.Run(() => AcceptAsync(stop), stop);
    }

    /// <summary>The root, with its closing slash.</summary>
    public string Address { get; }

    public IReadOnlyCollection<LoopbackRequest> Requests => _requests;

    public void Dispose()
    {
        _stop.Cancel();
        _listener.Dispose();
        _stop.Dispose();
    }

    private static async Task<LoopbackRequest> ReadRequestAsync(Stream stream, CancellationToken stop)
    {
        // Latin-1 keeps one character for each byte, so the content length can be counted in characters.
        using var reader = new StreamReader(stream, Encoding.Latin1, detectEncodingFromByteOrderMarks: false, leaveOpen: true);
        var start = (await reader.ReadLineAsync(stop) ?? throw new EndOfStreamException()).Split(' ');
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while (await reader.ReadLineAsync(stop) is { Length: > 0 } line)
        {
            var parts = line.Split(':', 2, StringSplitOptions.TrimEntries);
            headers[parts[0]] = parts[1];
        }

        var body = new char[int.Parse(headers.GetValueOrDefault("Content-Length", "0"), CultureInfo.InvariantCulture)];
        if (body.Length > 0)
        {
            await reader.ReadBlockAsync(body, stop);
        }

        return new LoopbackRequest(start[0], start[1], headers, Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(body)));
    }

    private async Task AcceptAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var client = await _listener.AcceptTcpClientAsync(stop);
            _ = Task.Run(() => ServeAsync(client, stop), CancellationToken.None);
        }
    }

    private async Task ServeAsync(TcpClient client, CancellationToken stop)
    {
        using (client)
        {
            var stream = client.GetStream();
            var request = await ReadRequestAsync(stream, stop);
            _requests.Enqueue(request);
            var response = _answer(request);
            var length = response.Body.Length + (response.Stalls || response.BreaksOff ? 1 : 0);
            var head = FormattableString.Invariant(
                    $"HTTP/1.1 {response.Status} {(HttpStatusCode)response.Status}\r\nContent-Length: {length}\r\n")
                + (response.MediaType is null ? "" : $"Content-Type: {response.MediaType}\r\n")
                + (response.Location is null ? "" : $"Location: {response.Location}\r\n")
                + "Connection: close\r\n\r\n";
            await stream.WriteAsync(Encoding.UTF8.GetBytes(head), stop);
            await stream.WriteAsync(response.Body, stop);
            if (response.Stalls)
            {
                await Task.Delay(Timeout.Infinite, stop);
            }
        }
    }
}
