using System.IO.Compression;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Query;

namespace OntologyHub.EndToEnd.Tests;

/// <summary>Published thesauri, used through clients that others wrote. The counts are those of the data's catalogue.</summary>
public sealed class RealVocabularyTests
{
    private const string Python = "/usr/bin/python3";
    private const string Skos = "http://www.w3.org/2004/02/skos/core#";

    public static TheoryData<string, int, int> Vocabularies { get; } = new()
    {
        { "unesco-thesaurus.ttl.gz", 75_156, 4_420 },
        { "stw-9.06.ttl.gz", 109_659, 6_244 },
        { "physh/physh.ttl.gz", 23_590, 3_847 },
    };

    [Theory]
    [MemberData(nameof(Vocabularies))]
    public async Task Rdflib_and_SPARQLWrapper_query_dereference_and_harvest(string file, int triples, int concepts)
    {
        using var here = new Workspace { Variables = { ["no_proxy"] = "*" } };
        if (!File.Exists(Python) || (await here.ExecuteAsync([Python, "-c", "import rdflib, SPARQLWrapper"])).ExitCode != 0)
        {
            TestData.Missing("Install Debian's python3-rdflib and python3-sparqlwrapper.");
        }

        using var server = await ServeAsync(here, file, triples);
        var script = Path.Combine(AppContext.BaseDirectory, "Clients", "harvest.py");
        var seen = await here.ExecuteAsync(
            [Python, script, server.Address, GraphOf(server), TestData.Require("data/skos/" + file)]);
        Assert.Equal((triples, concepts), (seen.Number("triples"), seen.Number("concepts")));
    }

    [Theory]
    [MemberData(nameof(Vocabularies))]
    public async Task DotNetRdf_queries_dereferences_and_harvests(string file, int triples, int concepts)
    {
        using var here = new Workspace();
        using var server = await ServeAsync(here, file, triples);
        var endpoint = new SparqlQueryClient(server.Client, new Uri(server.Address + "sparql"));
        endpoint.DefaultGraphs.Add(GraphOf(server));
        var rows = await endpoint.QueryWithResultSetAsync($"SELECT ?c {{ ?c a <{Skos}Concept> }} ORDER BY ?c");
        Assert.Equal(concepts, rows.Count);

        var loader = new Loader(server.Client);
        var concept = (IUriNode)rows[0]["c"];
        using var constructed = await endpoint.QueryWithResultGraphAsync(
            $"CONSTRUCT WHERE {{ <{concept.Uri.OriginalString}> ?p ?o }}");
        using var described = new Graph();
        await loader.LoadGraphAsync(
            described, new Uri($"{server.Address}data?iri={Uri.EscapeDataString(concept.Uri.OriginalString)}"));
        var outgoing = constructed.Triples.ToHashSet();
        Assert.NotEmpty(outgoing);
        Assert.Equal(outgoing, described.GetTriplesWithSubject(concept).ToHashSet());

        // The graph's own IRI is under the base, so this goes through a 303, and its description leads to the dump.
        using var summary = new Graph();
        await loader.LoadGraphAsync(summary, new Uri(GraphOf(server)));
        var dump = (IUriNode)summary.GetTriplesWithPredicate(new Uri("http://rdfs.org/ns/void#dataDump")).Single().Object;
        using var text = new StreamReader(
            new GZipStream(await server.Client.GetStreamAsync(dump.Uri), CompressionMode.Decompress));
        var counter = new VDS.RDF.Parsing.Handlers.CountHandler();
        new NQuadsParser().Load(counter, text);
        Assert.Equal(triples, counter.Count);
    }

    [Theory]
    [InlineData("physh.rdf.gz")]
    [InlineData("physh.json.gz")]
    public async Task PhySH_has_the_same_count_in_its_other_syntaxes(string file)
    {
        using var here = new Workspace();
        var report = await here.RunAsync("import", TestData.Require("data/skos/physh/" + file), "--empty", "--format", "json");
        Assert.Equal(23_590, report.Number("added"));
    }

    private static string GraphOf(ServerProcess server) => server.Address + "graph/imported";

    private static async Task<ServerProcess> ServeAsync(Workspace here, string file, int triples)
    {
        var path = TestData.Require("data/skos/" + file);
        var server = await ServerProcess.StartAsync(here);
        try
        {
            Assert.Equal(
                triples, (await here.RunAsync("import", path, "--graph", GraphOf(server), "--format", "json")).Number("added"));
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }
}
