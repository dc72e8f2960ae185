using OntologyHub.Store.Journal;
using static OntologyHub.Store.Tests.TestStore;

namespace OntologyHub.Store.Tests;

public sealed class RecoveryTests : IDisposable
{
    private static readonly Quad[] Large = Numbered(500, graph: Name("g"));
    private static readonly Quad[] Small = Numbered(5, "later");

    private readonly TemporaryFolder _folder = new();
    private readonly List<string> _notices = [];

    public RecoveryTests()
    {
        using var store = Open();
        store.Add(Large);
        store.Add(Small);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_good_index_is_opened_and_not_rebuilt()
    {
        var before = _folder.IndexFiles();
        using var store = Open();
        store.AssertHolds([.. Large, .. Small]);
        Assert.Empty(_notices);
        Assert.Equal(before, _folder.IndexFiles());
    }

    [Fact]
    public void A_missing_index_is_rebuilt()
    {
        Directory.Delete(_folder.Combine("index"), recursive: true);
        using var store = Open();
        store.AssertHolds([.. Large, .. Small]);
        Assert.Single(_folder.IndexFiles());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(5000)]
    public void A_truncated_index_is_named_and_rebuilt(int length)
    {
        var path = _folder.IndexFiles().Single();
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..length]);
        using var store = Open();
        store.AssertHolds([.. Large, .. Small]);
        Assert.Contains(path, _notices[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Damage_to_a_sealed_index_is_found_at_the_start_or_if_it_left_no_trace_after_it(bool keepsItsTime)
    {
        var options = new StoreOptions { OnNotice = _notices.Add, Tuning = Tiny.Tuning with { SealedBytes = 0 } };
        using (var sealing = QuadStore.Open(_folder.Path, options))
        {
            sealing.Merge(TestContext.Current.CancellationToken);
        }

        var path = _folder.IndexFiles().Single();
        var (bytes, time) = (File.ReadAllBytes(path), File.GetLastWriteTimeUtc(path));
        bytes[bytes.AsSpan().IndexOf("значение"u8)] ^= 1;
        File.WriteAllBytes(path, bytes);
        File.SetLastWriteTimeUtc(path, keepsItsTime ? time : time.AddSeconds(1));

        using var store = QuadStore.Open(_folder.Path, options);
        Assert.Equal(keepsItsTime, _notices.Count == 0);
        store.Follower.EnsureSound(TestContext.Current.CancellationToken);

        store.AssertHolds([.. Large, .. Small]);
        Assert.Contains(path, _notices[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_flipped_bit_anywhere_in_the_index_is_found()
    {
        var path = _folder.IndexFiles().Single();
        var good = File.ReadAllBytes(path);
        var random = new Random(1);
        var body = Enumerable.Range(0, 20).Select(_ => random.Next(good.Length));
        foreach (var position in body.Concat(Enumerable.Range(good.Length - 32, 32)))
        {
            Array.ForEach(_folder.IndexFiles(), File.Delete);
            byte[] damaged = [.. good];
            damaged[position] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(path, damaged);
            _notices.Clear();
            using var store = Open();
            store.AssertHolds([.. Large, .. Small]);
            Assert.Contains("cannot be used", _notices[0], StringComparison.Ordinal);
        }
    }

    [Fact]
    public void The_index_of_another_store_is_not_used()
    {
        using var other = new TemporaryFolder();
        using (var foreign = QuadStore.Open(other.Path, Tiny))
        {
            foreign.Add(Numbered(400, "foreign"));
        }

        File.Copy(other.IndexFiles().Single(), _folder.IndexFiles().Single(), overwrite: true);
        using var store = Open();
        store.AssertHolds([.. Large, .. Small]);
    }

    [Fact]
    public void What_a_killed_merge_left_is_cleared()
    {
        string[] leftovers = [_folder.Combine("index/abc.draft"), _folder.Combine("index/000000000003-00000000000000aa.quads")];
        foreach (var path in leftovers)
        {
            File.WriteAllText(path, "half");
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddMinutes(-1));
        }

        using var store = Open();
        Assert.DoesNotContain(leftovers, File.Exists);
    }

    [Theory]
    [InlineData("UPDATE chunks SET data = zeroblob(99) WHERE version = 1 AND position = 2", "commit 1 fails its checksum")]
    [InlineData("DELETE FROM chunks WHERE version = 1 AND position = 2", "commit 1 is missing")]
    [InlineData("DELETE FROM chunks WHERE version = 2", "commit 2 is missing")]
    [InlineData("UPDATE settings SET value = '99' WHERE name = 'format'", "Use a later release")]
    public void A_journal_that_cannot_be_trusted_is_refused(string damage, string message)
    {
        RunSql(damage);
        Directory.Delete(_folder.Combine("index"), recursive: true);
        Assert.Contains(message, Assert.Throws<StoreException>(Open).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_is_not_a_journal_is_refused()
    {
        File.WriteAllText(_folder.Combine(Database.FileName), new string('x', 5000));
        Assert.Contains("is not a journal", Assert.Throws<StoreException>(Open).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_store_that_has_lost_its_journal_is_not_taken_for_a_new_one()
    {
        File.Delete(_folder.Combine(Database.FileName));
        Assert.Contains("missing or empty", Assert.Throws<StoreException>(Open).Message, StringComparison.Ordinal);
        Assert.Single(_folder.IndexFiles());
    }

    [Fact]
    public void A_checkpoint_replaces_the_commits_before_it()
    {
        RunSql("UPDATE commits SET is_checkpoint = 1 WHERE version = 2");
        using var store = Open();
        store.AssertHolds(Small);
    }

    private void RunSql(string sql)
    {
        using var connection = new Connection(_folder.Combine(Database.FileName));
        connection.Execute(sql);
    }

    private QuadStore Open() => QuadStore.Open(_folder.Path, Tiny with { OnNotice = _notices.Add });
}
