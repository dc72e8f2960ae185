namespace OntologyHub.Server.Hubs;

/// <summary>Treats the unnamed graph, null, as one of the graphs.</summary>
internal static class Graphs
{
    public static string Describe(Term? graph) => graph?.ToString() ?? "the unnamed graph";

    /// <summary>A graph's IRI or blank node label as plain text. Null for the unnamed graph.</summary>
    public static string? NameOf(Term? graph) => graph is Iri iri ? iri.Value : graph?.ToString();

    /// <summary>As <see cref="NameOf"/>, with "default" for the unnamed graph, as commands take it.</summary>
    public static string LabelOf(Term? graph) => NameOf(graph) ?? "default";

    /// <summary>As <see cref="LabelOf"/>, but one of the hub's own graphs goes by its id.</summary>
    public static string ShortNameOf(Term? graph, string baseIri) =>
        LabelOf(graph) is var name && name.StartsWith(baseIri + "graph/", StringComparison.Ordinal)
            ? name[(baseIri + "graph/").Length..]
            : name;

    /// <summary>The unnamed graph, then the others by name.</summary>
    public static IReadOnlyList<GraphSummary> AllGraphs(this Snapshot snapshot) =>
        [snapshot.FindGraph(null)!, .. snapshot.Graphs.OrderBy(graph => NameOf(graph.Name), StringComparer.Ordinal)];
}
