namespace OntologyHub.Store.Tests;

/// <summary>Short ways to fill and read a store in a test.</summary>
internal static class TestStore
{
    /// <summary>Limits so low that a few dozen quads take the paths of a large import.</summary>
    public static readonly StoreOptions Tiny = new()
    {
        Tuning = new StoreTuning { ChunkQuads = 50, SpillBytes = 2048, SmallChange = 60, MergesInBackground = false },
    };

    public static Iri Name(object local) => new(FormattableString.Invariant($"http://x.example/{local}"));

    public static Quad[] Numbered(int count, string prefix = "s", Term? graph = null) =>
    [
        .. Enumerable.Range(0, count)
            .Select(i => new Quad(Name(prefix + (i / 3)), Name("p" + (i % 3)), new Literal("значение " + i), graph)),
    ];

    public static CommitResult Write(this QuadStore store, Action<Changeset> fill)
    {
        using var transaction = store.BeginWrite();
        transaction.Apply(fill);
        return transaction.Commit("test", "");
    }

    public static void Apply(this WriteTransaction transaction, Action<Changeset> fill)
    {
        using var changes = transaction.NewChangeset();
        fill(changes);
        transaction.Apply(changes);
    }

    public static CommitResult Add(this QuadStore store, params IEnumerable<Quad> quads) =>
        store.Write(changes => changes.Additions.AddAll(quads));

    public static void AddAll(this IQuadSink sink, IEnumerable<Quad> quads)
    {
        foreach (var quad in quads)
        {
            sink.Add(quad);
        }
    }

    public static QuadList Quads(this Snapshot snapshot)
    {
        var quads = new QuadList();
        snapshot.ExportAll(quads);
        return quads;
    }

    public static void AssertHolds(this QuadStore store, IEnumerable<Quad> expected)
    {
        using var snapshot = store.Read();
        AssertSame(expected, snapshot.Quads());
    }

    public static void AssertSame(IEnumerable<Quad> expected, IEnumerable<Quad> actual) => Assert.Equal(
        expected.Select(quad => quad.ToString()).Order(StringComparer.Ordinal),
        actual.Select(quad => quad.ToString()).Order(StringComparer.Ordinal));

    public static string[] IndexFiles(this TemporaryFolder folder) => Directory.GetFiles(folder.Combine("index"), "*.quads");
}
