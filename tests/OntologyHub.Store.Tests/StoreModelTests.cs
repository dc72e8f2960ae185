using OntologyHub.Store.Index;
using static OntologyHub.Store.Tests.TestStore;

namespace OntologyHub.Store.Tests;

/// <summary>Random histories, compared with a plain set of quads.</summary>
public sealed class StoreModelTests
{
    private static readonly Term?[] GraphNames = [null, Name("g1"), Name("g2"), Name("zz"), new BlankNode("g")];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_history_reads_back_like_a_set_in_every_process(int seed)
    {
        var random = new Random(seed);
        using var folder = new TemporaryFolder();
        using var first = QuadStore.Open(folder.Path, Tiny);
        using var second = QuadStore.Open(folder.Path, Tiny);
        var model = new Model([], []);
        for (var round = 0; round < 25; round++)
        {
            var writer = random.Next(2) == 0 ? first : second;
            model = WriteAtRandom(writer, model, random);
            if (random.Next(6) == 0)
            {
                writer.Merge();
            }

            Check(random.Next(3) == 0 ? first : second, model, random);
        }

        Directory.Delete(folder.Combine("index"), recursive: true);
        using var rebuilt = QuadStore.Open(folder.Path, Tiny);
        Check(rebuilt, model, random);
    }

    private static Model WriteAtRandom(QuadStore store, Model before, Random random)
    {
        var after = new Model([.. before.Quads], [.. before.Graphs]);
        using var transaction = store.BeginWrite();
        for (var steps = random.Next(1, 4); steps > 0; steps--)
        {
            transaction.Apply(changes => ChangeAtRandom(changes, after, random));
        }

        if (random.Next(8) == 0)
        {
            return before;
        }

        var result = transaction.Commit("test", "");
        Assert.Equal(after.Quads.Except(before.Quads).Count(), result.Added);
        Assert.Equal(before.Quads.Except(after.Quads).Count(), result.Removed);
        return after;
    }

    private static void ChangeAtRandom(Changeset changes, Model model, Random random)
    {
        var graph = GraphNames[random.Next(GraphNames.Length)];
        switch (random.Next(16))
        {
            case 0:
                changes.ClearGraph(graph);
                model.Quads.RemoveWhere(quad => quad.Graph == graph);
                break;
            case 1 when graph is not null:
                changes.DropGraph(graph);
                model.Quads.RemoveWhere(quad => quad.Graph == graph);
                model.Graphs.Remove(graph);
                break;
            case 2 when graph is not null:
                changes.CreateGraph(graph);
                model.Graphs.Add(graph);
                break;
        }

        var size = random.Next(6) == 0 ? 1500 : 14;
        Quad[] removals = [.. model.Quads.Shuffled(random).Take(random.Next(size / 2)), .. RandomQuads(random, 3)];
        var additions = RandomQuads(random, random.Next(size));
        changes.Removals.AddAll(removals);
        changes.Additions.AddAll(additions);
        model.Quads.ExceptWith(removals);
        model.Quads.UnionWith(additions);
        model.Graphs.UnionWith(additions.Select(quad => quad.Graph).OfType<Term>());
    }

    /// <summary>
    /// Half the subjects keep to one graph, which gives blocks of one graph; the rest share triples between graphs.
    /// </summary>
    private static Quad[] RandomQuads(Random random, int count) =>
    [
        .. Enumerable.Range(0, count).Select(_ => random.Next(2) == 0
            ? new Quad(
                Name("a" + random.Next(6)), Name("p" + random.Next(3)), RandomObject(random, 6), GraphNames[random.Next(5)])
            : new Quad(Name("b" + random.Next(9)), Name("q" + random.Next(2)), RandomObject(random, 300), GraphNames[1])),
    ];

    private static Term RandomObject(Random random, int choices) => (random.Next(choices), random.Next(4)) switch
    {
        (var n, 0) => Name("a" + n),
        (var n, 1) => new Literal("0" + n, Xsd.Integer),
        (var n, 2) => new Literal("слово\0" + n, "ru"),
        (var n, _) => new BlankNode("n" + n),
    };

    private static void Check(QuadStore store, Model model, Random random)
    {
        using var snapshot = store.Read();
        AssertSame(model.Quads, snapshot.Quads());
        Assert.Equal(model.Quads.Count, snapshot.Count);
        Assert.Equal(
            model.Graphs.ToDictionary(graph => graph, graph => model.Quads.LongCount(quad => quad.Graph == graph)),
            snapshot.Graphs.ToDictionary(graph => graph.Name!, graph => graph.Count));
        foreach (var sample in RandomQuads(random, 6))
        {
            Term?[] p =
                [.. new[] { sample.Subject, sample.Predicate, sample.Object }.Select(term => random.Next(2) == 0 ? term : null)];
            var matches = model.Quads.Where(quad => (p[0] ?? quad.Subject, p[1] ?? quad.Predicate, p[2] ?? quad.Object)
                == (quad.Subject, quad.Predicate, quad.Object)).ToList();
            AssertSame(matches, snapshot.MatchQuads(p[0], p[1], p[2]));
            AssertSame(matches.Select(quad => quad with { Graph = null }).Distinct(), snapshot.Match(p[0], p[1], p[2]));
        }

        CheckCursors(snapshot.State, random);
    }

    /// <summary>One cursor, seeking back and forth and in ranges, agrees with filtering a full scan.</summary>
    private static void CheckCursors(StoreState state, Random random)
    {
        var order = (QuadOrder)random.Next(QuadOrders.Count);
        var all = state.Scan(GraphFilter.AllQuads).Select(quad => quad.In(order)).Order().ToList();
        var someGraphs = state.Graphs.Keys.Shuffled(random).Take(random.Next(3));
        GraphFilter[] filters = [GraphFilter.Union, GraphFilter.NamedQuads, GraphFilter.UnionOf(someGraphs)];
        var filter = filters[random.Next(filters.Length)];
        var cursor = state.OpenCursor(order, filter);
        foreach (var sample in all.Shuffled(random).Take(20))
        {
            int[] prefix = [.. new[] { sample.A, sample.B, sample.C }.Take(random.Next(4))];
            var (from, to) = prefix.Length < 3 && random.Next(2) == 0
                ? (sample[prefix.Length], sample[prefix.Length] + 9)
                : (0, 0);
            var expected = all.Where(quad => filter.Accepts(quad.G) && prefix.Index().All(id => quad[id.Index] == id.Item)
                && (to == 0 || (quad[prefix.Length] >= from && quad[prefix.Length] < to)));
            cursor.Seek(prefix);
            if (to > 0)
            {
                cursor.Narrow(from, to);
            }

            var actual = ReadAll(cursor, limit: random.Next(2) == 0 ? random.Next(1, 4) : 700);
            Assert.Equal(filter.MergesTriples ? expected.DistinctBy(quad => quad with { G = 0 }) : expected, actual);
        }
    }

    private static IEnumerable<IdQuad> ReadAll(QuadCursor cursor, int limit)
    {
        int[] a = new int[limit], b = new int[limit], c = new int[limit], g = new int[limit];
        for (int count; (count = cursor.Read(limit, a, b, c, g)) > 0;)
        {
            for (var row = 0; row < count; row++)
            {
                yield return new IdQuad(a[row], b[row], c[row], g[row]);
            }
        }
    }

    private sealed record Model(HashSet<Quad> Quads, HashSet<Term> Graphs);
}

file static class SeededOrder
{
    public static IEnumerable<T> Shuffled<T>(this IEnumerable<T> items, Random random) => items.OrderBy(_ => random.Next());
}
