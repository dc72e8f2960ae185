using System.Collections.ObjectModel;
using OntologyHub.Store;

namespace OntologyHub.Sparql;

/// <summary>What the host of the engine adds to the language. A request keeps those that it was parsed with.</summary>
internal sealed record SparqlExtensions
{
    public static SparqlExtensions None { get; } = new();

    /// <summary>
    /// Functions by IRI. Each gets the request's snapshot and its arguments, and gives null for an evaluation error. It may be
    /// called from several threads, and must give the same result for the same arguments.
    /// </summary>
    public IReadOnlyDictionary<string, Func<Snapshot, IReadOnlyList<Term>, Term?>> Functions { get; init; } =
        ReadOnlyDictionary<string, Func<Snapshot, IReadOnlyList<Term>, Term?>>.Empty;

    /// <summary>Property functions by IRI.</summary>
    public IReadOnlyDictionary<string, PropertyFunction> PropertyFunctions { get; init; } =
        ReadOnlyDictionary<string, PropertyFunction>.Empty;
}
