using System.Text.RegularExpressions;
using OntologyHub.Sparql.Tests.Harness;

namespace OntologyHub.Sparql.Tests.Conformance;

/// <summary>
/// Stands in on loopback for the remote addresses that a W3C test names. Those for which it has data are endpoints; the rest move
/// to a server that is not on the allow list, and that nothing may reach.
/// </summary>
internal sealed partial class Federation : IDisposable
{
    private readonly Dictionary<string, LoopbackServer> _servers = [];
    private readonly Dictionary<string, ITestStore> _stores = [];
    private readonly Lazy<LoopbackServer> _forbidden = new(() => new LoopbackServer(_ => new LoopbackResponse(404)));

    public Federation(W3cTest test, Func<StoreSettings, ITestStore> open)
    {
        var endpoints = test.Manifest.Objects(test.Action, W3cTest.Qt + "serviceData")
            .ToDictionary(node => test.Manifest.Text(node, W3cTest.Qt + "endpoint")!);
        foreach (var address in endpoints.Keys)
        {
            _servers[address] = new LoopbackServer(request => Serve(_stores[address], request));
        }

        Settings = new StoreSettings(StrictDataset: true, new RemoteAccess(_servers.Values.Select(server => server.Address)));
        foreach (var (address, node) in endpoints)
        {
            _stores[address] = open(Settings);
            _stores[address].Add(test.Manifest.Objects(node, W3cTest.Qt + "data").SelectMany(file => W3cTest.Read(file)), []);
        }
    }

    public StoreSettings Settings { get; }

    public bool ForbiddenServerWasReached => _forbidden.IsValueCreated && _forbidden.Value.Requests.Count > 0;

    [GeneratedRegex(@"http://[a-z0-9.]+/sparql\b|somescheme://[a-z.]+/", RegexOptions.None, matchTimeoutMilliseconds: 5000)]
    private static partial Regex RemoteAddress { get; }

    public string Redirect(string text) =>
        RemoteAddress.Replace(text, match => (_servers.GetValueOrDefault(match.Value) ?? _forbidden.Value).Address);

    public Term? Redirect(Term? term) => term is Iri iri ? new Iri(Redirect(iri.Value)) : term;

    public void Dispose()
    {
        if (_forbidden.IsValueCreated)
        {
            _forbidden.Value.Dispose();
        }

        foreach (var part in _servers.Values.Concat<IDisposable>(_stores.Values))
        {
            part.Dispose();
        }
    }

    private static LoopbackResponse Serve(ITestStore store, LoopbackRequest request)
    {
        var answer = store.Query(SparqlQuery.Parse(request.Parameter("query")!));
        return new LoopbackResponse(200, ResultFormat.Json.MediaType, TableReader.Write(answer.Table!, ResultFormat.Json));
    }
}
