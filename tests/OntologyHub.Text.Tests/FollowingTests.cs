using static OntologyHub.Text.Tests.TextStore;

namespace OntologyHub.Text.Tests;

/// <summary>The index as a cache of the journal.</summary>
public sealed class FollowingTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private string Saved => _folder.Combine("index/text-concepts");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Nothing_is_indexed_until_it_is_searched()
    {
        using var store = new TextStore(_folder);
        store.Write([Labelled("laser"), Labelled("maser") with { Predicate = Title }]);
        Assert.False(Directory.Exists(Saved));

        using var snapshot = store.Store.Read();
        store.Index.OpenVocabularies(snapshot, CancellationToken.None).Dispose();

        Assert.Equal([Saved], Directory.GetDirectories(_folder.Combine("index"), "text-*"));
    }

    [Fact]
    public void Every_snapshot_is_searched_as_it_is_whoever_wrote_and_however_old_it_is()
    {
        string[] words = ["alpha", "beta", "gamma"];
        using TextStore one = new(_folder), other = new(_folder);
        List<Snapshot> kept = [];
        foreach (var dice in Dice.Seeds(40).Select(seed => new Dice(seed)))
        {
            Quad Any() => new(
                new Iri($"urn:x:{dice.Between(1, 4)}"),
                dice.Pick(Label, Title),
                new Literal(dice.Several(1, 2, () => dice.Pick(words))),
                dice.Pick<Term?>(null, new Iri("urn:x:graph")));

            var writer = dice.Pick(one, other);
            using (var transaction = writer.Store.BeginWrite())
            {
                // Now and then enough to have the index saved again.
                var filler = Enumerable.Range(0, dice.Chance(10) ? 6000 : 0).Select(number => Labelled($"{kept.Count} {number}"));
                Apply(transaction, [Any(), Any(), Any(), .. filler], Enumerable.Range(0, 30).Select(_ => Any()));
                using var uncommitted = transaction.Read();
                Check(writer, uncommitted, dice.Pick(words));
                if (dice.Chance(80))
                {
                    transaction.Commit("test", "");
                }
            }

            kept.Add(one.Store.Read());
            Check(one, kept[^1], dice.Pick(words));
            Check(one, dice.Pick([.. kept]), dice.Pick(words));
        }

        kept.ForEach(snapshot => snapshot.Dispose());
        Assert.Empty(one.Notices.Concat(other.Notices));

        static void Check(TextStore store, Snapshot snapshot, string word) => Assert.Equal(
            Sorted(snapshot.MatchQuads(null, null, null).Where(quad => ((Literal)quad.Object).Lexical.Split(' ').Contains(word))),
            Sorted(store.Search(snapshot, word)));

        static string[] Sorted(IEnumerable<Quad> quads) => [.. quads.Select(quad => $"{quad}").Order(StringComparer.Ordinal)];
    }

    [Fact]
    public async Task Threads_that_write_and_search_at_once_each_see_their_own_commits()
    {
        using var store = new TextStore(_folder);
        await Task.WhenAll(Enumerable.Range(0, 4).Select(thread => Task.Run(() =>
        {
            for (var round = 0; round < 20; round++)
            {
                store.Write([Labelled($"t{thread} r{round}")], Labelled($"t{thread} r{round - 1}"));
                Assert.Equal([$"t{thread} r{round}"], store.Texts($"t{thread}"));
            }
        })));
    }

    [Fact]
    public void A_saved_index_is_used_again_and_catches_up()
    {
        Prepare();
        var files = Directory.GetFiles(Saved).ToDictionary(file => file, File.GetLastWriteTimeUtc);
        using var store = new TextStore(_folder);
        store.Write([Labelled("gas laser")], Labelled("laser"));

        Assert.Equal(["gas laser"], store.Texts("laser"));
        Assert.Equal(files, Directory.GetFiles(Saved).ToDictionary(file => file, File.GetLastWriteTimeUtc));
    }

    [Theory]
    [InlineData("changed")]
    [InlineData("cut short")]
    [InlineData("emptied")]
    [InlineData("removed")]
    public void Damage_to_any_file_is_mended(string damage)
    {
        Prepare();

        // Lucene does without segments.gen, and with no list of segments there is no index to call damaged.
        foreach (var file in Directory.GetFiles(Saved, damage == "removed" ? "_*" : "*_*"))
        {
            var bytes = File.ReadAllBytes(file);
            bytes[bytes.Length / 2] ^= 0x55;
            File.Delete(file);
            if (damage != "removed")
            {
                var length = damage == "changed" ? bytes.Length : damage == "emptied" ? 0 : bytes.Length / 2;
                File.WriteAllBytes(file, bytes[..length]);
            }

            using var store = new TextStore(_folder);
            Assert.Equal(["laser"], store.Texts("laser"));
            Assert.True(store.Notices.Any(notice => notice.Contains("it is damaged", StringComparison.Ordinal)), file);
        }
    }

    [Fact]
    public void The_index_of_another_journal_is_rebuilt()
    {
        using var elsewhere = new TemporaryFolder();
        using (var stranger = new TextStore(elsewhere))
        {
            stranger.Write([Labelled("maser")]);
            stranger.Texts("maser");
        }

        Prepare();
        Directory.Delete(Saved, recursive: true);
        Directory.Move(elsewhere.Combine("index/text-concepts"), Saved);
        using var store = new TextStore(_folder);

        Assert.Equal(["laser"], store.Texts("laser maser"));
        Assert.Contains("another journal", Assert.Single(store.Notices), StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_does_not_wait_for_a_process_that_holds_the_lock()
    {
        using var store = new TextStore(_folder);
        store.Write([Labelled("laser")]);
        Directory.CreateDirectory(Saved);
        using var held = FileLock.TryAcquire(Saved + ".lock");

        Assert.Equal(["laser"], store.Texts("laser"));
        Assert.Empty(Directory.GetFiles(Saved));
    }

    [Fact]
    public void An_index_that_cannot_be_written_is_kept_in_memory()
    {
        using var store = new TextStore(_folder);
        store.Write([Labelled("laser")]);
        Directory.CreateDirectory(_folder.Combine("index"));
        File.WriteAllText(Saved, "A file stands where the folder should.");

        Assert.Equal(["laser"], store.Texts("laser"));
        Assert.Contains("kept in memory", Assert.Single(store.Notices), StringComparison.Ordinal);
    }

    [Fact]
    public void Texts_and_names_of_any_length_are_indexed()
    {
        using var store = new TextStore(_folder);
        var huge = new string('я', 50_000);
        store.Write([new Quad(new Iri("urn:x:" + huge), Label, new Literal($"{huge} laser"))]);
        store.Write([Labelled(huge) with { Predicate = Code }]);

        Assert.Single(store.Texts("laser"));
    }

    private void Prepare()
    {
        using var store = new TextStore(_folder);
        store.Write([Labelled("laser"), Labelled("optics")]);
        store.Texts("laser");
    }
}
