using System.Collections.Concurrent;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>What can be told only by reading a whole scheme. It is kept for each revision of the scheme's graph.</summary>
/// <param name="TopsInUse">The top of the tree that leaves the excluded out.</param>
internal sealed record SchemeOutline(int Concepts, int Excluded, IReadOnlyList<Term> Tops, IReadOnlyList<Term> TopsInUse)
{
    private const int MostKept = 256;

    private static readonly ConcurrentDictionary<(Iri Graph, string? Revision), SchemeOutline> Known = new();

    public static SchemeOutline Of(Snapshot snapshot, Scheme scheme, CancellationToken cancellation)
    {
        if (Known.Count > MostKept)
        {
            Known.Clear();
        }

        return Known.GetOrAdd(
            (scheme.Graph, snapshot.FindGraph(scheme.Graph)?.Revision),
            static (_, source) => Read(SchemeContent.Read(source.snapshot, source.scheme, source.cancellation).Concepts),
            (snapshot, scheme, cancellation));
    }

    private static SchemeOutline Read(IReadOnlyDictionary<Term, Concept> concepts)
    {
        var inUse = concepts.Where(pair => !pair.Value.IsExcluded).ToDictionary();
        var tops = TopsOf(concepts);
        var excluded = concepts.Count - inUse.Count;
        return new SchemeOutline(concepts.Count, excluded, tops, excluded == 0 ? tops : TopsOf(inUse));
    }

    /// <summary>A cycle with nothing above it is entered at its first member.</summary>
    private static List<Term> TopsOf(IReadOnlyDictionary<Term, Concept> concepts)
    {
        var parents = concepts.ToDictionary(
            pair => pair.Key, pair => (IReadOnlyList<Term>)[.. pair.Value.Broader.Where(concepts.ContainsKey)]);
        return
        [
            .. Reachable.Components(concepts.Keys, concept => parents[concept])
                .Where(knot => knot.SelectMany(member => parents[member]).All(knot.Contains))
                .Select(knot => knot.MinBy(member => concepts[member].Id, StringComparer.Ordinal)!),
        ];
    }
}
