namespace OntologyHub.Server.Hubs;

internal sealed record ExampleQuery(string Title, string Text);

/// <summary>The files that are built into the program.</summary>
internal static class BundledContent
{
    public static IReadOnlyList<ExampleQuery> Queries { get; } = [.. Names("queries/").Select(ReadQuery)];

    /// <summary>Reads each ontology against a base IRI, into a graph that is named after its file.</summary>
    public static void Read(string baseIri, IQuadSink sink, CancellationToken cancellation)
    {
        foreach (var name in Names("ontologies/"))
        {
            using var content = Open(name);
            var graph = new Iri($"{baseIri}graph/{Path.GetFileNameWithoutExtension(name)}");
            var options = new RdfReadOptions
            {
                Name = name,
                Syntax = RdfSyntax.Turtle,
                BaseIri = baseIri,
                Graph = graph,
                BlankNodes = BlankNodeScope.OfContent(content, graph),
            };
            RdfReader.Read(content, sink, options, cancellation);
        }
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

    private static ExampleQuery ReadQuery(string name)
    {
        var text = ReadText(name);
        return new ExampleQuery(text.Split('\n')[0].TrimStart('#').Trim(), text);
    }
}
