using System.Globalization;

namespace OntologyHub.Server.Dumps;

/// <summary>The store as a VoID dataset, with a subset for each graph.</summary>
internal static class VoidDescription
{
    private static readonly Dictionary<string, string> Prefixes = new()
    {
        ["void"] = Ns.Void,
        ["sd"] = Ns.Sd,
        ["foaf"] = Ns.Foaf,
        ["dcterms"] = Ns.DcTerms,
    };

    public static async Task SendAsync(HttpContext context, Hub hub)
    {
        var syntax = Negotiation.Syntax(context, Parameters.OfAddress(context.Request));
        using var snapshot = hub.Store.Read();
        await context.SendRdfAsync(syntax, Prefixes, Describe(context.PublicRoot(hub), hub.BaseIri, snapshot));
    }

    public static Quad Triples(Term dataset, long count) =>
        new(dataset, Void("triples"), new Literal(count.ToString(CultureInfo.InvariantCulture), Xsd.Integer));

    /// <summary>The size of some data and the ways to it.</summary>
    public static IEnumerable<Quad> Dataset(Term dataset, long count, string root, string dump) =>
    [
        new(dataset, RdfNs.Type, Void("Dataset")),
        Triples(dataset, count),
        new(dataset, Void("dataDump"), new Iri(root + dump + DumpNames.Extension)),
        new(dataset, Void("sparqlEndpoint"), new Iri(root + "sparql")),
    ];

    private static Iri Void(string name) => new(Ns.Void + name);

    private static List<Quad> Describe(string root, string baseIri, Snapshot snapshot)
    {
        Iri document = new(root + ".well-known/void"), store = new(document.Value + "#dataset");
        var subsets = snapshot.AllGraphs()
            .Select(graph => (Graph: graph, Dump: DumpNames.Of(graph.Name, baseIri)))
            .Select(subset => (subset.Graph, subset.Dump, Iri: new Iri($"{document.Value}#{subset.Dump.Split('/', 2)[1]}")))
            .ToList();
        List<Quad> triples =
        [
            new(document, RdfNs.Type, Void("DatasetDescription")),
            new(document, new Iri(Ns.Foaf + "primaryTopic"), store),
            .. Dataset(store, snapshot.Count, root, DumpNames.All),
            new(store, new Iri(Ns.DcTerms + "title"), new Literal("OntologyHub")),
            new(store, new Iri(Ns.Foaf + "homepage"), new Iri(root)),
            new(store, Void("uriSpace"), new Literal(baseIri)),
            new(store, Void("uriLookupEndpoint"), new Iri(root + "data?iri=")),
            .. RdfSyntax.All.Select(syntax => new Quad(store, Void("feature"), new Iri(syntax.FormatIri))),
            .. subsets.Select(subset => new Quad(store, Void("subset"), subset.Iri)),
        ];
        foreach (var (graph, dump, subset) in subsets)
        {
            triples.AddRange(Dataset(subset, graph.Count, root, dump));
            if (graph.Name is Iri name)
            {
                triples.Add(new Quad(subset, new Iri(Ns.Sd + "name"), name));
            }
        }

        return triples;
    }
}
