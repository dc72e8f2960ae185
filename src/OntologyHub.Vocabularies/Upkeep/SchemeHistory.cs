using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>A commit, as far as it concerns a store, a scheme or a concept.</summary>
internal sealed record HistoryEntry(long Version, DateTime Time, string Author, string Message, long Added, long Removed)
{
    /// <summary>The name of the edition that it made.</summary>
    public string? Edition { get; init; }

    public IReadOnlyList<ConceptChange>? Changes { get; init; }

    public static HistoryEntry Of(CommitSummary commit) =>
        new(commit.Version, commit.Time, commit.Author, commit.Message, commit.Added, commit.Removed);
}

/// <summary>Reads from the journal who changed a scheme or a concept, when and why. The newest comes first.</summary>
internal sealed class SchemeHistory(QuadStore store, Snapshot snapshot, Scheme scheme, CancellationToken cancellation)
{
    private readonly IReadOnlyList<Edition> _editions = new EditionBook(store, snapshot, scheme).All;

    public IEnumerable<HistoryEntry> OfScheme()
    {
        var counts = _editions.DistinctBy(edition => edition.Version)
            .ToDictionary(edition => edition.Version, _ => (Added: 0L, Removed: 0L));
        store.History.Read(0, snapshot.Version, new ChangeFilter { Graph = scheme.Graph }, change =>
        {
            var (added, removed) = counts.GetValueOrDefault(change.Version);
            counts[change.Version] = change.IsAdded ? (added + 1, removed) : (added, removed + 1);
        }, cancellation);
        return counts.OrderByDescending(commit => commit.Key)
            .Select(commit => EntryOf(commit.Key, commit.Value.Added, commit.Value.Removed));
    }

    public List<HistoryEntry> OfConcept(Concept concept, IReadOnlyList<string> languages)
    {
        // Its labels may be nodes of their own, and which it has had shows only once its history is read.
        var changes = ChangesTo([concept.Iri]);
        var labels = changes.Where(change => Skos.LabelProperties.Select(SkosXl.Of).Contains(change.Quad.Predicate))
            .Select(change => change.Quad.Object)
            .ToHashSet();
        changes = labels.Count == 0 ? changes : ChangesTo([concept.Iri, .. labels]);

        var (state, entries) = (new NetChange(), new List<HistoryEntry>());
        var comparison = new ConceptComparison(term => concept.View(term).Caption(languages));
        Concept? Now() => new SchemeContent([.. state.Added]) is var content && content.About(concept.Iri).Any()
            ? new Concept(concept.Iri, content)
            : null;
        foreach (var commit in changes.GroupBy(change => change.Version))
        {
            var before = Now();
            commit.ToList().ForEach(change => state.Record(change.Quad, change.IsAdded));
            if (Now() is var after && (before ?? after) is not null
                && comparison.Compare(before, after).ToList() is [_, ..] found)
            {
                var added = commit.Count(change => change.IsAdded);
                entries.Add(EntryOf(commit.Key, added, commit.Count() - added) with { Changes = found });
            }
        }

        entries.Reverse();
        return entries;
    }

    private List<QuadChange> ChangesTo(IReadOnlyCollection<Term> nodes)
    {
        var changes = new List<QuadChange>();
        store.History.Read(
            0, snapshot.Version, new ChangeFilter { Graph = scheme.Graph, Nodes = nodes }, changes.Add, cancellation);
        return changes;
    }

    private HistoryEntry EntryOf(long version, long added, long removed) => HistoryEntry.Of(store.History.Find(version)!) with
    {
        Added = added,
        Removed = removed,
        Edition = _editions.FirstOrDefault(edition => edition.Version == version)?.Name,
    };
}
