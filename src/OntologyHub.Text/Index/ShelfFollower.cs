using Lucene.Net.Index;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;
using RAMDirectory = Lucene.Net.Store.RAMDirectory;

namespace OntologyHub.Text.Index;

/// <summary>
/// Keeps a shelf's index level with the journal: the saved index, and in memory the texts that were added since. So a small edit
/// needs no lock and no disk. A text that was removed since stays in the saved index, and fails its check against the snapshot.
/// </summary>
internal sealed class ShelfFollower(QuadStore store, Shelf shelf, Action<string> notify) : IDisposable
{
    /// <summary>A process that finds the saved index further behind, in quads, spares the next one the work.</summary>
    private const int BacklogAtStart = 2_000;

    private const int MostChangesInMemory = 5_000;

    private readonly ShelfFolder _folder = new(store, shelf, notify);
    private readonly JournalReader _journal = new(store.Database);
    private readonly CancellationTokenSource _closing = new();
    private readonly Lock _gate = new();
    private (IndexReader Reader, CommitStamp Stamp)? _current;
    private Task _work = Task.CompletedTask;

    // Only the one running task uses these.
    private DirectoryReader? _saved;
    private ShelfWriter? _recent;
    private CommitStamp _stamp;
    private int _recentChanges;

    /// <summary>An index of a commit of the journal, or of a later one. The caller lets it go with DecRef.</summary>
    public (IndexReader Reader, CommitStamp Stamp) Acquire(CommitStamp wanted, CancellationToken cancellation)
    {
        for (var isFresh = false; ;)
        {
            Task work;
            lock (_gate)
            {
                ObjectDisposedException.ThrowIf(_closing.IsCancellationRequested, this);
                if (_current is { } current && (isFresh || current.Stamp == wanted || _folder.Leads(wanted, current.Stamp)))
                {
                    current.Reader.IncRef();
                    return current;
                }

                // The work outlives a request that times out. Otherwise a long build might never end.
                isFresh = _work.IsCompleted;
                work = _work = isFresh
                    ? Task.Factory.StartNew(CatchUp, _closing.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                    : _work;
            }

            work.WaitAsync(cancellation).GetAwaiter().GetResult();
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            if (_closing.IsCancellationRequested)
            {
                return;
            }

            _closing.Cancel();
        }

        _work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        _current?.Reader.DecRef();
        Close();
        _closing.Dispose();
    }

    private void CatchUp()
    {
        try
        {
            var head = _journal.Head();
            var isReloaded = _saved is null || !_folder.Leads(_stamp, head)
                || _recentChanges + _journal.Measure(_stamp.Version, head.Version).Changes > MostChangesInMemory;
            if (isReloaded)
            {
                Reload();
                head = _journal.Head();
            }

            var changes = _stamp == head ? 0 : Follow(head);
            Publish(hasChanged: isReloaded || changes > 0);
        }
        catch
        {
            // A commit may be half applied, so the next try starts from the saved index.
            Close();
            throw;
        }
    }

    private int Follow(CommitStamp head)
    {
        _recent ??= new ShelfWriter(shelf, new RAMDirectory());
        var changes = _recent.Follow(store.History, _stamp.Version, head.Version, _closing.Token);
        (_stamp, _recentChanges) = (head, _recentChanges + changes);
        return changes;
    }

    private void Reload()
    {
        var found = _folder.TryOpen();
        if (found is not null && IsClose(found.Stamp))
        {
            Use(found);
        }
        else if (TrySave(found) is { } saved)
        {
            Use(saved);
        }
        else if (_saved is not null && _folder.Leads(_stamp, _journal.Head()))
        {
            // What is in memory goes on growing, and saving is tried again later.
            _recentChanges = 0;
        }
        else if (_folder.TryOpen() is { } older && _folder.Leads(older.Stamp, _journal.Head()))
        {
            Use(older);
        }
        else
        {
            using var now = store.Read();
            var whole = ShelfWriter.InMemory(shelf, shelf.Read(now, GraphFilter.AllQuads), _closing.Token);
            Use(new SavedShelf(whole, now.State.Stamp));
        }
    }

    private SavedShelf? TrySave(SavedShelf? outdated)
    {
        outdated?.Reader.Dispose();
        return _folder.TrySave(_closing.Token);
    }

    private bool IsClose(CommitStamp saved) => _journal.Head() is var head && _folder.Leads(saved, head)
        && _journal.Measure(saved.Version, head.Version).Changes <= BacklogAtStart;

    private void Use(SavedShelf saved)
    {
        Close();
        (_saved, _stamp) = saved;
    }

    private void Publish(bool hasChanged)
    {
        var old = _current?.Reader;
        var reader = hasChanged || old is null ? OpenBoth() : old;
        lock (_gate)
        {
            _current = (reader, _stamp);
        }

        if (!ReferenceEquals(reader, old))
        {
            old?.DecRef();
        }
    }

    private MultiReader OpenBoth()
    {
        using var recent = _recent?.OpenReader();
        return new MultiReader(recent is null ? [_saved!] : [_saved!, recent], closeSubReaders: false);
    }

    /// <summary>Searches that are still running hold the readers that they use.</summary>
    private void Close()
    {
        _saved?.Dispose();
        _recent?.Dispose();
        (_saved, _recent, _recentChanges) = (null, null, 0);
    }
}
