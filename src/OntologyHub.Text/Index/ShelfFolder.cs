using Lucene.Net.Index;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;

namespace OntologyHub.Text.Index;

/// <summary>An open index of a shelf, and the commit whose texts it holds.</summary>
internal sealed record SavedShelf(DirectoryReader Reader, CommitStamp Stamp);

/// <summary>A shelf's index on disk. Every process of a store reads it, and whichever holds its lock file may write it.</summary>
internal sealed class ShelfFolder(QuadStore store, Shelf shelf, Action<string> notify)
{
    /// <summary>In a store this large, indexing takes long enough to tell the user why.</summary>
    private const int QuadsWorthNotice = 200_000;

    private readonly string _path = Path.Combine(store.Folder, "index", shelf.Name);
    private readonly JournalReader _journal = new(store.Database);

    /// <summary>Null when there is no good index from which the journal leads on.</summary>
    public SavedShelf? TryOpen() => TryOpen(out _);

    /// <summary>Brings the index up to date, or rebuilds it. Null when it cannot be written, or another is writing it.</summary>
    public SavedShelf? TrySave(CancellationToken cancellation)
    {
        try
        {
            Directory.CreateDirectory(_path);
            using var held = FileLock.TryAcquire(_path + ".lock");
            if (held is null)
            {
                return null;
            }

            Save(cancellation);
            return TryOpen();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            notify($"The text index {_path} cannot be written, so it is kept in memory. {error.Message}");
            return null;
        }
    }

    /// <summary>Whether the journal's commits lead from one state to another.</summary>
    public bool Leads(CommitStamp from, CommitStamp to) => from == to
        || (from.Version < to.Version && _journal.Holds(from) && _journal.Measure(from.Version, to.Version).Checkpoint == 0);

    private void Save(CancellationToken cancellation)
    {
        // Under the lock the index stands still, so a snapshot that is taken after it has been opened is never the older.
        var saved = TryOpen(out var fault);
        using var reader = saved?.Reader;
        using var now = store.Read();
        var stamp = now.State.Stamp;
        var isWorthFollowing = saved is not null && Leads(saved.Stamp, stamp)
            && _journal.Measure(saved.Stamp.Version, stamp.Version).Changes <= 20L * (saved.Reader.NumDocs + 1000);
        if (!isWorthFollowing)
        {
            Announce(fault, now);
            Array.ForEach(Directory.GetFiles(_path), File.Delete);
        }

        using var directory = new MappedDirectory(_path);
        using var writer = new ShelfWriter(shelf, directory);
        if (isWorthFollowing)
        {
            writer.Follow(store.History, saved!.Stamp.Version, stamp.Version, cancellation);
        }
        else
        {
            writer.AddAll(shelf.Read(now, GraphFilter.AllQuads), cancellation);
        }

        writer.Commit(stamp);
    }

    private void Announce(string? fault, Snapshot now)
    {
        if (fault is not null)
        {
            notify($"The text index {_path} cannot be used: {fault}. It is rebuilt.");
        }
        else if (now.Count >= QuadsWorthNotice)
        {
            notify($"Building the text index {_path}. Later searches will not wait for it.");
        }
    }

    private SavedShelf? TryOpen(out string? fault)
    {
        fault = null;
        DirectoryReader? reader = null;
        try
        {
            if (!Directory.Exists(_path) || Directory.GetFiles(_path, "segments_*").Length == 0)
            {
                return null;
            }

            // The directory holds nothing open by itself. The reader closes the files.
            reader = DirectoryReader.Open(new MappedDirectory(_path));
            foreach (var segment in reader.Leaves)
            {
                segment.AtomicReader.CheckIntegrity();
            }

            if (ShelfWriter.StampOf(reader, shelf) is { } stamp && (stamp == default || _journal.Holds(stamp)))
            {
                return new SavedShelf(reader, stamp);
            }

            fault = "it belongs to another release or another journal";
        }
        catch (Exception error) when (error is not (StoreException or OperationCanceledException))
        {
            // Lucene meets damage with exceptions of many types.
            fault = "it is damaged";
        }

        reader?.Dispose();
        return null;
    }
}
