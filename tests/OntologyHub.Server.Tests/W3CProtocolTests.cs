using System.Text;
using OntologyHub.Sparql;

namespace OntologyHub.Server.Tests;

public sealed class W3CProtocolTests
{
    private const string Folder = "w3c/sparql/sparql11/";
    private const string Ht = "http://www.w3.org/2011/http#";
    private const string Cnt = "http://www.w3.org/2011/content#";
    private const string Ut = "http://www.w3.org/2009/sparql/tests/test-update#";
    private const string Sd = "http://www.w3.org/ns/sparql-service-description#";

    /// <summary>The classes and properties of SPARQL 1.1 Service Description, section 3.</summary>
    private static readonly string[] SdClasses =
    [
        "Service", "Feature", "Language", "Function", "Aggregate", "EntailmentRegime", "EntailmentProfile", "GraphCollection",
        "Dataset", "Graph", "NamedGraph",
    ];

    private static readonly string[] SdProperties =
    [
        "endpoint", "feature", "defaultEntailmentRegime", "entailmentRegime", "defaultSupportedEntailmentProfile",
        "supportedEntailmentProfile", "extensionFunction", "extensionAggregate", "languageExtension", "supportedLanguage",
        "propertyFeature", "defaultDataset", "availableGraphs", "resultFormat", "inputFormat", "defaultGraph",
        "namedGraph", "name", "graph",
    ];

    public static TheoryData<string> Entries(string suite) => TestData.Find($"{Folder}{suite}/manifest.ttl") is { } path
        ? [.. Manifest.Load(path).Entries.Select(NameOf)]
        : ["absent"];

    [Theory]
    [MemberData(nameof(Entries), "protocol")]
    public Task Protocol(string name) => ReplayAsync("protocol", name, "/sparql/", "sparql");

    [Theory]
    [MemberData(nameof(Entries), "graph-store-protocol")]
    public Task Graph_store_protocol(string name) => ReplayAsync("graph-store-protocol", name, "/gsp", "store");

    /// <summary>This manifest only names its tests, so what each one checks is written here.</summary>
    [Theory]
    [MemberData(nameof(Entries), "service-description")]
    public async Task Service_description(string name)
    {
        TestData.Require(Folder + "service-description");
        await using var hub = await TestHub.StartAsync(bundled: true);
        var triples = (await hub.GetAsync("sparql")).Quads;
        switch (name)
        {
            case "returns-rdf":
                Assert.NotEmpty(triples);
                break;
            case "has-endpoint-triple":
                Assert.Equal([new Iri(hub.Address + "sparql")], Values(triples, null, Sd + "endpoint"));
                break;
            case "conforms-to-schema":
                AssertConforms(triples);
                break;
            default:
                Assert.Fail($"There is no check for {name}.");
                break;
        }
    }

    private static string NameOf(Term entry) => ((Iri)entry).Value.Split('#')[^1];

    private static IEnumerable<Term> Values(QuadList triples, Term? subject, string property) => triples
        .Where(triple => (subject is null || triple.Subject == subject) && triple.Predicate == new Iri(property))
        .Select(triple => triple.Object);

    private static void AssertConforms(QuadList triples)
    {
        static IEnumerable<string> InSd(IEnumerable<Term> terms) => terms.OfType<Iri>()
            .Where(iri => iri.Value.StartsWith(Sd, StringComparison.Ordinal))
            .Select(NameOf);

        Assert.Empty(InSd(triples.Select(triple => triple.Predicate)).Except(SdProperties));
        Assert.Empty(InSd(Values(triples, null, RdfNs.Type.Value)).Except(SdClasses));
        var dataset = Assert.Single(Values(triples, null, Sd + "defaultDataset"));
        Assert.Single(Values(triples, dataset, Sd + "defaultGraph"));
        Assert.NotEmpty(Values(triples, dataset, Sd + "namedGraph"));
        Assert.All(
            Values(triples, dataset, Sd + "namedGraph"),
            graph => Assert.IsType<Iri>(Assert.Single(Values(triples, graph, Sd + "name"))));
    }

    private static async Task ReplayAsync(string suite, string name, string theirRoute, string ourRoute)
    {
        var manifest = Manifest.Load(TestData.Require($"{Folder}{suite}/manifest.ttl"));
        var test = manifest.Entries.Single(entry => NameOf(entry) == name);
        await using var hub = await TestHub.StartAsync();
        foreach (var data in manifest.Objects(test, Ut + "graphData"))
        {
            var graph = manifest.Text(data, "http://www.w3.org/2000/01/rdf-schema#label")!;
            var content = await File.ReadAllTextAsync(Manifest.PathOf(manifest.Object(data, Ut + "graph")!));
            Assert.Equal(Created, (await hub.WriteAsync("PUT", "store?graph=" + TestHub.Escape(graph), content)).Status);
        }

        var requests = manifest.List(manifest.Object(manifest.Object(test, Manifest.Mf + "action")!, Ht + "requests")).ToList();
        Assert.NotEmpty(requests);
        (string Variable, string Value)? location = null;
        foreach (var request in requests)
        {
            var path = ourRoute + manifest.Text(request, Ht + "absolutePath")![theirRoute.Length..];
            path = location is var (variable, value)
                ? path.Replace(variable, TestHub.Escape(value), StringComparison.Ordinal)
                : path;
            var body = manifest.Object(request, Ht + "body") is { } content
                ? Encoding.GetEncoding(manifest.Text(content, Cnt + "characterEncoding")!)
                    .GetBytes(manifest.Text(content, Cnt + "chars")!)
                : null;
            var method = manifest.Text(request, Ht + "methodName")!;
            var answer = await hub.SendAsync(
                method, path, body, [.. Headers(manifest, request), ("Authorization", "Bearer " + hub.Token)]);
            var expected = manifest.Object(request, Ht + "resp")!;
            Check(manifest, expected, answer);
            if (manifest.Text(expected, Manifest.Mf + "expectedLocation") is { } template)
            {
                location = (template, answer.Headers["Location"]);
            }
        }
    }

    private static IEnumerable<(string Name, string? Value)> Headers(Manifest manifest, Term message) => manifest
        .List(manifest.Object(message, Ht + "headers"))
        .Select(header => (manifest.Text(header, Ht + "fieldName")!, manifest.Text(header, Ht + "fieldValue")));

    private static void Check(Manifest manifest, Term expected, Answer answer)
    {
        string[] names = [answer.Status.ToString(), FormattableString.Invariant($"StatusCode{(int)answer.Status / 100}xx")];
        var allowed = manifest.Objects(expected, Manifest.Mf + "expectedStatus").Select(NameOf);
        Assert.True(allowed.Intersect(names).Any(), $"{answer.Status}: {answer.Text}");
        Assert.All(Headers(manifest, expected), header => Assert.Equal(header.Value, answer.Headers[header.Name]));
        if (manifest.Text(expected, Manifest.Mf + "expectedFormat") is { } format)
        {
            var type = answer.MediaType;
            Assert.NotNull(format == "RDF" ? RdfSyntax.FromMediaType(type)?.Name : ResultFormat.FromMediaType(type)?.Name);
        }

        if (manifest.Text(expected, Manifest.Mf + "expectedBoolean") is { } truth)
        {
            Assert.Equal(bool.Parse(truth), answer.Json.GetProperty("boolean").GetBoolean());
        }

        if (manifest.Object(expected, Ht + "body") is { } body)
        {
            Isomorphism.AssertIsomorphic(RdfReader.Parse(manifest.Text(body, Cnt + "chars")!, RdfSyntax.Turtle), answer.Quads);
        }
    }
}
