using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>Two schemes, and all that one snapshot states between them. The snapshot must stay open while this is used.</summary>
internal sealed class SchemePair
{
    private static readonly RevisionCache<(string Revision, RubricTree From, RubricTree To), StatedRows> Known =
        new(200_000, stated => 10_000 + stated.Rows.Count);

    private SchemePair(Snapshot snapshot, RubricTree from, RubricTree to, CancellationToken cancellation) =>
        (Snapshot, From, To, Cancellation) = (snapshot, from, to, cancellation);

    public Snapshot Snapshot { get; }

    public CancellationToken Cancellation { get; }

    public RubricTree From { get; }

    public RubricTree To { get; }

    public string BaseIri => From.Scheme.BaseIri;

    public StoredTable Own => field ??= StoredTable.Of(Snapshot, From, To, Cancellation);

    /// <summary>The table that runs the other way.</summary>
    public StoredTable Opposite => field ??= StoredTable.Of(Snapshot, To, From, Cancellation);

    /// <summary>The table whose heading the pair is printed under.</summary>
    public StoredTable Main => Own.Exists || !Opposite.Exists ? Own : Opposite;

    /// <summary>Its own rows, then those of the opposite table turned round, then the plain triples that no row states.</summary>
    public IReadOnlyList<Correspondence> Rows => Stated.Rows;

    public ILookup<Rubric, Correspondence> BySource => Stated.BySource;

    /// <summary>How far the rows reach in the source scheme, and in the target scheme.</summary>
    public (Coverage Sources, Coverage Targets) Coverage => Stated.Coverage;

    /// <summary>The stated row that has the same ends as another.</summary>
    public Correspondence? StatedAs(Correspondence row) =>
        BySource[row.Source].FirstOrDefault(old => old.Target.Equals(row.Target));

    public HashSet<(Rubric Source, Rubric Target)> Rejected =>
        field ??= [.. Own.Rejected.Select(row => row.Ends), .. Opposite.Rejected.Select(row => row.Reversed().Ends)];

    private StatedRows Stated => field ??= Known.Get((Snapshot.Revision, From, To), () => new StatedRows(From, To, ReadRows()));

    /// <summary>For a pair that a table is about to bring, whose schemes need not be loaded.</summary>
    public static SchemePair Named(Snapshot snapshot, string baseIri, string from, string to, CancellationToken cancellation)
    {
        RubricTree Tree(string id) => RubricTree.Of(snapshot, Scheme.Named(baseIri, id), cancellation);
        return from == to
            ? throw new VocabularyException($"Both sides are {from}. A correspondence joins two different schemes.")
            : new SchemePair(snapshot, Tree(from), Tree(to), cancellation);
    }

    public static SchemePair Require(Snapshot snapshot, string baseIri, string from, string to, CancellationToken cancellation)
    {
        var pair = Named(snapshot, baseIri, from, to, cancellation);
        foreach (var id in pair.From.IsLoaded && pair.To.IsLoaded || pair.Main.Exists ? [] : new[] { from, to })
        {
            Scheme.Require(snapshot, baseIri, id);
        }

        return pair;
    }

    public SchemePair Turned() => new(Snapshot, To, From, Cancellation);

    /// <summary>In the order of a printed table: by source, by type, by target.</summary>
    public List<Correspondence> Sorted(IEnumerable<Correspondence> rows)
    {
        var all = rows.ToList();
        static Dictionary<Rubric, int> Ranks(RubricTree tree, IEnumerable<Rubric> ends) => tree.Rule.Order
            .Sort(ends.Distinct(), end => end.Key).Index().ToDictionary(each => each.Item, each => each.Index);
        var (sources, targets) = (Ranks(From, all.Select(row => row.Source)), Ranks(To, all.Select(row => row.Target)));
        return [.. all.OrderBy(row => (sources[row.Source], row.Type, targets[row.Target]))];
    }

    private List<Correspondence> ReadRows()
    {
        List<Correspondence> rows = [.. Own.Rows];
        var known = rows.Select(row => row.Ends).ToHashSet();
        var turned = Opposite.Rows.Select(row => row.Reversed() with
        {
            Origin = row.Origin.Or(Opposite.Origin).Beside(Main.Origin),
        });
        rows.AddRange(turned.Where(row => !known.Contains(row.Ends)));
        known.UnionWith(rows.Select(row => row.Ends));
        rows.AddRange(Fits.All.SelectMany(PlainTriples).Where(row => known.Add(row.Ends)));
        return rows;
    }

    private IEnumerable<Correspondence> PlainTriples(Fit type)
    {
        foreach (var triple in Snapshot.Match(null, type.Property(), null))
        {
            Cancellation.ThrowIfCancellationRequested();
            if (From.Find(triple.Subject) is { } source && To.Find(triple.Object) is { } target)
            {
                yield return new Correspondence(source, type, target);
            }
            else if (To.Find(triple.Subject) is { } other && From.Find(triple.Object) is { } own)
            {
                yield return new Correspondence(other, type, own).Reversed();
            }
        }
    }

    private sealed class StatedRows(RubricTree from, RubricTree to, List<Correspondence> rows)
    {
        private Tuple<Coverage, Coverage>? _coverage;

        public List<Correspondence> Rows => rows;

        public ILookup<Rubric, Correspondence> BySource => field ??= rows.ToLookup(row => row.Source);

        public (Coverage, Coverage) Coverage =>
            (_coverage ??= new(new(from, rows), new(to, rows.ConvertAll(row => row.Reversed())))).ToValueTuple();
    }
}
