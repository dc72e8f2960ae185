namespace OntologyHub.Server.Hubs;

internal sealed record ExampleQuery(string Title, string Text, bool NeedsInference);

/// <param name="GraphPath">The name of its graph, relative to the base IRI.</param>
internal sealed record BundledFile(string Resource, string GraphPath)
{
    public Iri Graph(string baseIri) => new(baseIri + GraphPath);
}

/// <summary>The files that are built into the program.</summary>
internal static class BundledContent
{
    public static IReadOnlyList<ExampleQuery> Queries { get; } = [.. Names("queries/").Select(ReadQuery)];

    public static IReadOnlyList<BundledFile> Ontologies { get; } =
        [.. Files("model/", "graph/ontology/"), .. Files("ontologies/", "graph/")];

    public static IReadOnlyList<BundledFile> Shapes { get; } = Files("shapes/", "graph/shapes/");

    public static IReadOnlyList<BundledFile> Examples { get; } = Files("examples/", "graph/");

    /// <summary>Reads files against a base IRI, each into its graph.</summary>
    public static void Read(IEnumerable<BundledFile> files, string baseIri, IQuadSink sink, CancellationToken cancellation)
    {
        foreach (var file in files)
        {
            using var content = Open(file.Resource);
            var graph = file.Graph(baseIri);
            var options = new RdfReadOptions
            {
                Name = file.Resource,
                Syntax = RdfSyntax.Turtle,
                BaseIri = baseIri,
                Graph = graph,
                BlankNodes = BlankNodeScope.OfContent(content, graph),
            };
            RdfReader.Read(content, new NamespaceResolver(sink, baseIri), options, cancellation);
        }
    }

    /// <summary>What a new store has in a graph.</summary>
    public static HashSet<Quad> TriplesOf(Iri graph, string baseIri, CancellationToken cancellation)
    {
        var triples = new TripleList();
        Read(Ontologies.Where(file => file.Graph(baseIri) == graph), baseIri, triples, cancellation);
        return [.. triples.Triples];
    }

    public static string ReadText(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }

    private static Stream Open(string name) => typeof(BundledContent).Assembly.GetManifestResourceStream(name)!;

    private static IEnumerable<string> Names(string folder) => typeof(BundledContent).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(folder, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    private static BundledFile[] Files(string folder, string graphs) =>
        [.. Names(folder).Select(name => new BundledFile(name, graphs + Path.GetFileNameWithoutExtension(name)))];

    private static ExampleQuery ReadQuery(string name)
    {
        var text = ReadText(name);
        var needsInference = text.Contains("\n# Needs inference.", StringComparison.Ordinal);
        return new ExampleQuery(text.Split('\n')[0].TrimStart('#').Trim(), text, needsInference);
    }
}
