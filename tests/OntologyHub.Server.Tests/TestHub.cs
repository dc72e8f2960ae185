using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using OntologyHub.Server.Hubs;
using OntologyHub.Sparql;
using OntologyHub.Store;

namespace OntologyHub.Server.Tests;

/// <summary>An answer that has been read to its end.</summary>
internal sealed record Answer(HttpStatusCode Status, IReadOnlyDictionary<string, string> Headers, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public string? MediaType => Headers.GetValueOrDefault("Content-Type")?.Split(';')[0];

    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Bytes);

    public QuadList Quads
    {
        get
        {
            Assert.Equal(OK, Status);
            var quads = new QuadList();
            var syntax = RdfSyntax.FromMediaType(MediaType);
            RdfReader.Read(new MemoryStream(Bytes), quads, new RdfReadOptions { Syntax = syntax, Strict = syntax is not null });
            return quads;
        }
    }

    /// <summary>Asserts that this is a problem document with a status, and that its detail says something.</summary>
    public void IsProblem(HttpStatusCode status, string mention)
    {
        Assert.True(status == Status, $"Expected {status}, got {Status}: {Text}");
        Assert.Equal("application/problem+json", MediaType);
        Assert.Equal((int)status, Json.GetProperty("status").GetInt32());
        Assert.Contains(mention, Json.GetProperty("detail").GetString(), StringComparison.Ordinal);
    }
}

/// <summary>A real server on a free loopback port, with a store of its own and an account that has a token.</summary>
internal sealed class TestHub : IAsyncDisposable
{
    public const string Browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    public const string Form = "application/x-www-form-urlencoded";

    private readonly TemporaryFolder _folder;
    private readonly ConcurrentQueue<string> _notices;

    private TestHub(TemporaryFolder folder, HubServer server, ConcurrentQueue<string> notices)
    {
        (_folder, Server, _notices) = (folder, server, notices);
        Address = server.Addresses[0] + "/";
        Store.Accounts.TryAdd("tester", Role.Admin);
        Token = Store.Accounts.CreateToken("tester")!;
    }

    public HubServer Server { get; }

    public QuadStore Store => Server.Hub.Store;

    public string Address { get; }

    public string BaseIri => Server.Hub.BaseIri;

    public string Token { get; }

    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false, UseCookies = false });

    public long Version
    {
        get
        {
            using var snapshot = Store.Read();
            return snapshot.Version;
        }
    }

    public static async Task<TestHub> StartAsync(
        SparqlOptions? sparql = null, string? baseIri = null, bool bundled = false, bool examples = false,
        Accounts.OidcProvider? provider = null)
    {
        var folder = new TemporaryFolder();
        var notices = new ConcurrentQueue<string>();
        var hub = new HubOptions(folder.Path)
        {
            BaseIri = baseIri,
            Empty = !bundled,
            Examples = examples,
            OnNotice = notices.Enqueue,
        };
        var options = new ServerOptions(hub)
        {
            Addresses = [new ListenAddress("127.0.0.1", 0)],
            Sparql = sparql ?? new SparqlOptions(),
            Provider = provider,
        };
        return new TestHub(folder, await HubServer.StartAsync(options), notices);
    }

    public static string Escape(string text) => Uri.EscapeDataString(text);

    /// <summary>A request whose path goes out exactly as it is written.</summary>
    public HttpRequestMessage Request(string method, string path) =>
        new(
            new HttpMethod(method),
            new Uri(Address + path, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true }));

    public async Task<Answer> SendAsync(string method, string path, byte[]? body, params (string Name, string? Value)[] headers)
    {
        using var request = Request(method, path);
        request.Content = body is null ? null : new ByteArrayContent(body);
        foreach (var (name, value) in headers.Where(header => header.Value is not null))
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
            {
                (request.Content ??= new ByteArrayContent([])).Headers.TryAddWithoutValidation(name, value);
            }
        }

        using var response = await Client.SendAsync(request);
        var received = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new Answer(response.StatusCode, received, await response.Content.ReadAsByteArrayAsync());
    }

    public Task<Answer> GetAsync(string path, string? accept = null) => SendAsync("GET", path, null, ("Accept", accept));

    /// <summary>Sends a request with the token.</summary>
    public Task<Answer> WriteAsync(string method, string path, string body = "", string? type = "text/turtle") =>
        WriteAsync(method, path, Encoding.UTF8.GetBytes(body), type);

    public Task<Answer> WriteAsync(string method, string path, byte[] body, string? type) =>
        SendAsync(method, path, body, ("Content-Type", type), ("Authorization", "Bearer " + Token));

    public Task<Answer> QueryAsync(string query, string more = "", string? accept = null) =>
        GetAsync($"sparql?query={Escape(query)}{more}", accept);

    public Task<Answer> UpdateAsync(string update) => WriteAsync("POST", "sparql", update, "application/sparql-update");

    public async Task InsertAsync(string triples)
    {
        var answer = await UpdateAsync($"INSERT DATA {{ {triples} }}");
        Assert.True(answer.Status == OK, answer.Text);
    }

    public async Task<bool> AskAsync(string pattern) =>
        (await QueryAsync($"ASK {{ {pattern} }}")).Json.GetProperty("boolean").GetBoolean();

    /// <summary>Asks for a path, expects a 303, and asks for its target.</summary>
    public async Task<Answer> DereferenceAsync(string path, string? accept = null)
    {
        var redirect = await GetAsync(path, accept);
        Assert.True(redirect.Status == SeeOther, $"{path}: {redirect.Status}");
        return await GetAsync(Follow(path, redirect.Headers["Location"]), accept);
    }

    /// <summary>The path to which a link on another path leads.</summary>
    public string Follow(string path, string link) => IriReference.Resolve(Address + path, link)[Address.Length..];

    /// <summary>Also fails the test if the server met a fault of its own.</summary>
    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await Server.DisposeAsync();
        _folder.Dispose();
        Assert.All(_notices, notice => Assert.StartsWith("Created a store", notice, StringComparison.Ordinal));
    }
}
