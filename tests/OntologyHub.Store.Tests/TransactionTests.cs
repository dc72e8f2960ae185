using static OntologyHub.Store.Tests.TestStore;

namespace OntologyHub.Store.Tests;

public sealed class TransactionTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly QuadStore _store;

    public TransactionTests() => _store = QuadStore.Open(_folder.Path, Tiny);

    public void Dispose()
    {
        _store.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData(5)]
    [InlineData(500)]
    public void Replacing_a_graph_with_the_same_quads_commits_nothing(int size)
    {
        var quads = Numbered(size, graph: Name("g"));
        var first = _store.Add(quads);
        var second = _store.Write(changes =>
        {
            changes.ClearGraph(Name("g"));
            changes.Additions.AddAll(quads);
        });
        Assert.Equal(new CommitResult(first.Version, 0, 0), second);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(500)]
    public void A_transaction_that_is_not_committed_leaves_nothing(int size)
    {
        using (var transaction = _store.BeginWrite())
        {
            transaction.Apply(changes => changes.Additions.AddAll(Numbered(size)));
            transaction.SetSetting("colour", "red");
            Assert.Equal(new CommitResult(1, size, 0), transaction.Preview());
            _store.AssertHolds([]);
        }

        _store.AssertHolds([]);
        Assert.Null(_store.GetSetting("colour"));
        Assert.False(Directory.Exists(_folder.Combine("index")) && Directory.GetFiles(_folder.Combine("index")).Length > 0);
    }

    [Fact]
    public void A_snapshot_outlives_writes_merges_and_the_store()
    {
        var quads = Numbered(500);
        _store.Add(quads);
        using var snapshot = _store.Read();
        _store.Write(changes => changes.ClearGraph(null));
        _store.Merge();
        _store.Dispose();
        AssertSame(quads, snapshot.Quads());
    }

    [Fact]
    public void A_disposed_snapshot_refuses_to_be_read()
    {
        var snapshot = _store.Read();
        snapshot.Dispose();
        Assert.Throws<ObjectDisposedException>(snapshot.Quads);
    }

    [Fact]
    public void A_graph_keeps_its_revision_until_it_changes()
    {
        _store.Add(Numbered(3, graph: Name("g")));
        var first = RevisionOf(Name("g"));
        _store.Add(Numbered(500, graph: Name("other")));
        Assert.Equal(first, RevisionOf(Name("g")));
        _store.Add(Numbered(4, graph: Name("g")));
        Assert.NotEqual(first, RevisionOf(Name("g")));
    }

    [Fact]
    public void A_merge_forgets_terms_that_nothing_uses()
    {
        _store.Add(Numbered(30));
        _store.Write(changes => changes.ClearGraph(null));
        _store.Merge();
        using var snapshot = _store.Read();
        Assert.Equal(1, snapshot.State.TermEnd);
    }

    [Fact]
    public void A_literal_is_refused_as_a_subject()
    {
        using var changes = _store.NewChangeset();
        Assert.Throws<ArgumentException>(() => changes.Additions.Add(new Quad(new Literal("x"), Name("p"), Name("o"))));
    }

    [Fact]
    public async Task Writers_in_two_stores_take_turns_while_merges_run_and_no_reader_sees_half_a_commit()
    {
        const int Transfers = 60;
        using var other = QuadStore.Open(_folder.Path, Tiny);
        _store.Add(Counter("a", 0), Counter("b", 0));
        Task[] writers = [.. new[] { _store, other }.Select(store => Task.Run(() => Transfer(store, Transfers)))];
        while (!writers.All(writer => writer.IsCompleted))
        {
            other.Merge();
            _store.Follower.AdoptNewerIndex(CancellationToken.None);
            using var snapshot = _store.Read();
            Assert.Equal(0, ValueOf(snapshot, "a") + ValueOf(snapshot, "b"));
        }

        await Task.WhenAll(writers);
        _store.AssertHolds([Counter("a", 2 * Transfers), Counter("b", -2 * Transfers)]);
    }

    [Fact]
    public void The_delta_is_merged_in_the_background()
    {
        using var store = QuadStore.Open(_folder.Path, Tiny with { Tuning = Tiny.Tuning with { MergesInBackground = true } });
        store.Add(Numbered(50));
        Assert.True(SpinWait.SpinUntil(() => !store.Follower.NeedsMerge, TimeSpan.FromMinutes(1)));
        Assert.Single(_folder.IndexFiles());
        store.AssertHolds(Numbered(50));
    }

    private static Quad Counter(string name, int value) => new(Name(name), Name("value"), new Literal($"{value}"));

    private static int ValueOf(Snapshot snapshot, string name) =>
        int.Parse(((Literal)snapshot.Match(Name(name), null, null).Single().Object).Lexical, provider: null);

    private static void Transfer(QuadStore store, int times)
    {
        for (var i = 0; i < times; i++)
        {
            using var transaction = store.BeginWrite();
            using var snapshot = transaction.Read();
            transaction.Apply(changes =>
            {
                changes.ClearGraph(null);
                changes.Additions.AddAll([Counter("a", ValueOf(snapshot, "a") + 1), Counter("b", ValueOf(snapshot, "b") - 1)]);
            });
            transaction.Commit("test", "");
        }
    }

    private string RevisionOf(Term graph)
    {
        using var snapshot = _store.Read();
        return snapshot.FindGraph(graph)!.Revision;
    }
}
