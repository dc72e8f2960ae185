namespace OntologyHub.Vocabularies.Udc;

internal sealed record WorkingTableSummary(string Id, string Iri, int Numbers);

internal sealed record WorkingEntry(string Number, string? Label, string? Note, string Iri);

/// <summary>
/// The numbers that a library has settled on. Each table is a small concept scheme in a graph of its own, so that it outlives
/// every edition of UDC, and two tables may caption one number differently.
/// </summary>
internal sealed class WorkingTable
{
    private const string Folder = "working-table/";

    private WorkingTable(string baseIri, string id) =>
        (BaseIri, Id, Iri, Graph) = (baseIri, id, new Iri($"{baseIri}id/{Folder}{id}"), new Iri($"{baseIri}graph/{Folder}{id}"));

    public string BaseIri { get; }

    public string Id { get; }

    public Iri Iri { get; }

    public Iri Graph { get; }

    /// <summary>A table that need not exist yet.</summary>
    public static WorkingTable Named(string baseIri, string id) => IsId(id)
        ? new WorkingTable(baseIri, id)
        : throw new VocabularyException(
            $"{UdcNumber.Quote(id)} cannot be a working table's id. Use letters, digits, hyphens and dots, as in medicine.");

    public static WorkingTable Require(Snapshot snapshot, string baseIri, string id) =>
        Named(baseIri, id) is var table && snapshot.FindGraph(table.Graph) is { Count: > 0 }
            ? table
            : throw new VocabularyException(
                $"There is no working table \"{id}\". \"ontohub udc table list\" shows the tables.", Refusal.NotFound);

    public static IReadOnlyList<WorkingTableSummary> Summaries(Snapshot snapshot, string baseIri) =>
    [
        .. snapshot.Graphs.Where(graph => graph.Count > 0).Select(graph => OfGraph(baseIri, graph.Name)).OfType<WorkingTable>()
            .OrderBy(table => table.Id, StringComparer.Ordinal)
            .Select(table => new WorkingTableSummary(table.Id, table.Iri.Value, table.Concepts(snapshot).Count())),
    ];

    /// <summary>A number's entries in all the tables that have it, by the table's id.</summary>
    public static IEnumerable<Concept> EntriesFor(Snapshot snapshot, string baseIri, string number) =>
        snapshot.MatchQuads(null, Skos.Notation, new Literal(number))
            .Where(quad => OfGraph(baseIri, quad.Graph) is not null)
            .OrderBy(quad => ((Iri)quad.Graph!).Value, StringComparer.Ordinal)
            .Select(quad => new Concept(quad.Subject, new StoredTriples(snapshot, (Iri)quad.Graph!)));

    public Iri EntryIri(UdcNumber number) => new($"{Iri.Value}/{Scheme.Escape($"{number}")}");

    /// <summary>In filing order.</summary>
    /// <param name="query">Only those that it finds.</param>
    public IReadOnlyList<WorkingEntry> Entries(Snapshot snapshot, UdcQuery? query, IReadOnlyList<string> languages)
    {
        var entries = from concept in Concepts(snapshot)
                      let number = concept.Notation
                      where number is not null && (query is null || query.Finds(UdcNumber.Parse(number)))
                      let note = LanguageChoice.Best(concept.Literals(Skos.ScopeNote), languages)
                      select new WorkingEntry(number, concept.Name(languages)?.Lexical, note?.Lexical, concept.Id);
        return [.. NotationOrder.Named("udcOrder").Sort(entries, entry => entry.Number)];
    }

    private static bool IsId(string id) => id.Length is > 0 and <= 100 && char.IsLetterOrDigit(id[0])
        && id.All(sign => char.IsLetterOrDigit(sign) || sign is '-' or '_' or '.');

    private static WorkingTable? OfGraph(string baseIri, Term? graph) =>
        $"{baseIri}graph/{Folder}" is var start && graph is Iri { Value: var name }
            && name.StartsWith(start, StringComparison.Ordinal) && IsId(name[start.Length..])
            ? new WorkingTable(baseIri, name[start.Length..])
            : null;

    private IEnumerable<Concept> Concepts(Snapshot snapshot)
    {
        var triples = new StoredTriples(snapshot, Graph);
        return triples.Subjects(Skos.InScheme, Iri).Select(entry => new Concept(entry, triples));
    }
}
