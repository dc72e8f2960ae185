using System.Diagnostics;
using System.Net;
using System.Text;

namespace OntologyHub.EndToEnd.Tests;

/// <summary>"ontohub serve" on a free loopback port.</summary>
internal sealed class ServerProcess : IDisposable
{
    private const string Announcement = "Listening on ";

    private ServerProcess(Process process, string address)
    {
        Process = process;
        Address = address;
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address) };
    }

    public Process Process { get; }

    public string Address { get; }

    public HttpClient Client { get; }

    public static async Task<ServerProcess> StartAsync(Workspace workspace, params string[] options)
    {
        var process = workspace.Start([.. workspace.Ontohub, "serve", "--urls", "http://127.0.0.1:0", .. options]);
        var said = new StringBuilder();
        try
        {
            while (await process.StandardError.ReadLineAsync().WaitAsync(Workspace.Patience) is { } line)
            {
                if (line.StartsWith(Announcement, StringComparison.Ordinal))
                {
                    return new ServerProcess(process, line[Announcement.Length..]);
                }

                said.AppendLine(line);
            }

            throw new InvalidOperationException($"The server did not start. {said}");
        }
        catch
        {
            process.Kill();
            process.Dispose();
            throw;
        }
    }

    /// <summary>The values of a query with one column.</summary>
    public async Task<string[]> SelectAsync(string query) =>
        (await Client.GetStringAsync("sparql?format=csv&query=" + Uri.EscapeDataString(query))).Split("\r\n")[1..^1];

    public async Task<HttpStatusCode> UpdateAsync(string update, string token)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "sparql");
        request.Headers.Add("Authorization", "Bearer " + token);
        request.Content = new StringContent(update, Encoding.UTF8, "application/sparql-update");
        using var response = await Client.SendAsync(request);
        return response.StatusCode;
    }

    /// <summary>SIGKILL, which the process cannot prepare for.</summary>
    public void Kill()
    {
        Process.Kill();
        Process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        Client.Dispose();
        Process.Dispose();
    }
}
