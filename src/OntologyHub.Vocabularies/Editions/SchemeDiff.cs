using System.Text.Json.Serialization;
using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Editions;

[JsonConverter(typeof(JsonStringEnumConverter<ChangeKind>))]
internal enum ChangeKind
{
    [JsonStringEnumMemberName("added")]
    Added,
    [JsonStringEnumMemberName("renamed")]
    Renamed,
    [JsonStringEnumMemberName("moved")]
    Moved,
    [JsonStringEnumMemberName("excluded")]
    Excluded,
    [JsonStringEnumMemberName("restored")]
    Restored,

    /// <summary>In anything but its preferred label, its place or its being in use.</summary>
    [JsonStringEnumMemberName("changed")]
    Changed,

    /// <summary>Nothing is said of it any more, as after a revert or a SPARQL update.</summary>
    [JsonStringEnumMemberName("removed")]
    Removed,
}

/// <summary>One change to one concept. The values are texts, and captions of other concepts.</summary>
internal sealed record ConceptChange(ChangeKind Kind, string Iri, string Caption)
{
    public string? Property { get; init; }

    public string? Language { get; init; }

    public IReadOnlyList<string> Before { get; init; } = [];

    public IReadOnlyList<string> After { get; init; } = [];

    public override string ToString()
    {
        static string Listed(IReadOnlyList<string> values, string none) => values.Count > 0 ? string.Join("; ", values) : none;

        var what = $"{Property}{(Language is null ? "" : "@" + Language)}";
        var detail = Kind switch
        {
            ChangeKind.Moved => $": from {Listed(Before, "the top")} to {Listed(After, "the top")}",
            ChangeKind.Added or ChangeKind.Excluded when After.Count > 0 => $": {Listed(After, "")}",
            ChangeKind.Renamed or ChangeKind.Changed when Before.Count == 0 => $": {what} + {Listed(After, "")}",
            ChangeKind.Renamed or ChangeKind.Changed when After.Count == 0 => $": {what} − {Listed(Before, "")}",
            ChangeKind.Renamed or ChangeKind.Changed => $": {what} {Listed(Before, "")} → {Listed(After, "")}",
            _ => "",
        };
        return $"{Kind.ToString().ToLowerInvariant(),-9} {Caption}{detail}".ReplaceLineEndings(" ");
    }
}

/// <summary>What became of a scheme's concepts between two states.</summary>
/// <param name="Counts">How many concepts have each kind of change.</param>
internal sealed record SchemeDiff(IReadOnlyDictionary<ChangeKind, int> Counts, IReadOnlyList<ConceptChange> Changes)
{
    /// <summary>A first edition, whose concepts are counted and not listed.</summary>
    public static SchemeDiff OfNew(int concepts) =>
        new(Enum.GetValues<ChangeKind>().ToDictionary(kind => kind, kind => kind == ChangeKind.Added ? concepts : 0), []);

    public static SchemeDiff Of(IEnumerable<ConceptChange> changes)
    {
        var all = changes.OrderBy(change => change.Kind).ToList();
        var counts = all.DistinctBy(change => (change.Kind, change.Iri)).CountBy(change => change.Kind).ToDictionary();
        return new SchemeDiff(Enum.GetValues<ChangeKind>().ToDictionary(kind => kind, counts.GetValueOrDefault), all);
    }

    /// <param name="changed">The triples that only one of the two has.</param>
    public static SchemeDiff Of(
        SchemeContent before, SchemeContent after, IEnumerable<Quad> changed, NotationOrder order,
        IReadOnlyList<string> languages)
    {
        var touched = changed.SelectMany(triple => new[] { triple.Subject, Slot.OwnerOf(triple) }).ToHashSet();
        var labels = touched.Where(node => !before.Concepts.ContainsKey(node) && !after.Concepts.ContainsKey(node)).ToList();
        touched.UnionWith(
            labels.SelectMany(label => Skos.LabelProperties.SelectMany(role => after.Subjects(SkosXl.Of(role), label))));
        var comparison = new ConceptComparison(
            term => (after.About(term).Any() ? after : before).View(term).Caption(languages));
        var concepts = touched
            .Select(iri => (Before: before.Concepts.GetValueOrDefault(iri), After: after.Concepts.GetValueOrDefault(iri)))
            .Where(pair => (pair.After ?? pair.Before) is not null)
            .OrderBy(pair => (pair.After ?? pair.Before)!.Id, StringComparer.Ordinal);
        return Of(order.Sort(concepts, pair => (pair.After ?? pair.Before)!.Notation ?? "")
            .SelectMany(pair => comparison.Compare(pair.Before, pair.After)));
    }

    /// <summary>Between two editions or versions. By default, from the last edition that differs to the present.</summary>
    public static SchemeDiff Between(
        QuadStore store, Scheme scheme, (string? From, string? To) names, IReadOnlyList<string> languages,
        CancellationToken cancellation)
    {
        using var now = store.Read();
        var (book, inGraph) = (new EditionBook(store, now, scheme), new ChangeFilter { Graph = scheme.Graph });
        var to = names.To is null ? now.Version : book.VersionOf(names.To);
        NetChange Since(long from) => store.History.Net(Math.Min(from, to), Math.Max(from, to), inGraph, cancellation);
        var beforeFirst = book.All is [var first, ..] ? first.Version - 1 : 1;
        var from = names.From is not null
            ? book.VersionOf(names.From)
            : book.All.Select(edition => edition.Version).Prepend(beforeFirst)
                .Where(version => version < to).Reverse().FirstOrDefault(version => !Since(version).IsEmpty, to);
        using var earlier = store.Rewind(now, scheme.Graph, from, cancellation);
        using var later = store.Rewind(now, scheme.Graph, to, cancellation);
        var change = Since(from);
        return Of(SchemeContent.Read(earlier, scheme, cancellation), SchemeContent.Read(later, scheme, cancellation),
            change.Added.Concat(change.Removed), NotationRule.Of(now, scheme).Order, languages);
    }

    /// <summary>The counts in a sentence.</summary>
    public override string ToString() => Counts.Values.Sum() == 0
        ? "No concept has changed."
        : "Concepts: " + string.Join(", ", Counts.Where(count => count.Value > 0)
            .Select(count => FormattableString.Invariant($"{count.Value:N0} {count.Key.ToString().ToLowerInvariant()}"))) + ".";

    /// <summary>The first few changes of each kind.</summary>
    public SchemeDiff Shortened(int most) =>
        this with { Changes = [.. Changes.GroupBy(change => change.Kind).SelectMany(kind => kind.Take(most))] };
}
