namespace OntologyHub.Server.Hubs;

/// <summary>The SPARQL functions that a hub adds. Their IRIs begin with <see cref="Ns.Functions"/>.</summary>
internal static class HubFunctions
{
    /// <summary>The functions by IRI. <see cref="SparqlExtensions.Functions"/> says what one must do.</summary>
    public static Dictionary<string, Func<Snapshot, IReadOnlyList<Term>, Term?>> Of(string baseIri) => [];
}
