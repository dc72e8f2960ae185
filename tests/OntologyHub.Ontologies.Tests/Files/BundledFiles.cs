using System.Collections.Concurrent;

namespace OntologyHub.Ontologies.Tests.Files;

/// <summary>The bundled files as they are written, with nothing generated.</summary>
internal static class BundledFiles
{
    private static readonly ConcurrentDictionary<string, QuadList> Cache = new(StringComparer.Ordinal);

    public static IReadOnlyList<BundledFile> All { get; } =
        [.. BundledContent.Ontologies, .. BundledContent.Shapes, .. BundledContent.Examples];

    /// <param name="graphPath">Such as "graph/grnti".</param>
    public static IReadOnlyList<Quad> Read(string graphPath) => Cache.GetOrAdd(graphPath, path =>
    {
        var quads = new QuadList();
        BundledContent.Read([All.Single(file => file.GraphPath == path)], BundledHub.BaseIri, quads, CancellationToken.None);
        return quads;
    });
}
