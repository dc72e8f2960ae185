namespace OntologyHub.Server.Queries;

/// <summary>What the endpoint can do and which graphs it has, in the W3C's vocabulary.</summary>
internal static class ServiceDescription
{
    private static readonly Dictionary<string, string> Prefixes = new()
    {
        ["sd"] = Ns.Sd,
        ["void"] = Ns.Void,
        ["formats"] = "http://www.w3.org/ns/formats/",
    };

    public static async Task SendAsync(HttpContext context, Hub hub, SparqlOptions options, RdfSyntax syntax)
    {
        using var snapshot = hub.Store.Read();
        await context.SendRdfAsync(syntax, Prefixes, Describe(context.PublicRoot(hub) + "sparql", snapshot, options));
    }

    private static Iri Sd(string name) => new(Ns.Sd + name);

    private static IEnumerable<Quad> Describe(string endpoint, Snapshot snapshot, SparqlOptions options)
    {
        Iri service = new(endpoint + "#service"), dataset = new(endpoint + "#dataset");
        var syntaxes = RdfSyntax.All.Select(syntax => new Iri(syntax.FormatIri)).ToList();
        (Iri Property, IEnumerable<Iri> Values)[] facts =
        [
            (RdfNs.Type, [Sd("Service")]),
            (Sd("endpoint"), [new Iri(endpoint)]),
            (Sd("supportedLanguage"), [Sd("SPARQL10Query"), Sd("SPARQL11Query"), Sd("SPARQL11Update")]),
            (Sd("resultFormat"), [.. ResultFormat.All.Select(format => format.FormatIri), .. syntaxes]),
            (Sd("inputFormat"), syntaxes),
            (Sd("feature"), [Sd("EmptyGraphs"), Sd("BasicFederatedQuery")]),
            (Sd("feature"), options.StrictDataset ? [] : [Sd("UnionDefaultGraph")]),
            (Sd("propertyFeature"), [new Iri(Search.TextQueryFunction.Name)]),
            (Sd("defaultEntailmentRegime"), [new Iri("http://www.w3.org/ns/entailment/Simple")]),
            (Sd("defaultDataset"), [dataset]),
        ];
        return facts.SelectMany(fact => fact.Values.Select(value => new Quad(service, fact.Property, value)))
            .Concat(DescribeDataset(dataset, snapshot));
    }

    private static IEnumerable<Quad> DescribeDataset(Iri dataset, Snapshot snapshot)
    {
        var nodes = BlankNodeScope.Fresh();
        var defaultGraph = nodes.Next();
        yield return new Quad(dataset, RdfNs.Type, Sd("Dataset"));
        yield return new Quad(dataset, Sd("defaultGraph"), defaultGraph);
        yield return new Quad(defaultGraph, RdfNs.Type, Sd("Graph"));
        foreach (var graph in snapshot.Graphs.Where(graph => graph.Name is Iri))
        {
            BlankNode named = nodes.Next(), content = nodes.Next();
            yield return new Quad(dataset, Sd("namedGraph"), named);
            yield return new Quad(named, RdfNs.Type, Sd("NamedGraph"));
            yield return new Quad(named, Sd("name"), graph.Name!);
            yield return new Quad(named, Sd("graph"), content);
            yield return new Quad(content, RdfNs.Type, Sd("Graph"));
            yield return Dumps.VoidDescription.Triples(content, graph.Count);
        }
    }
}
