using Microsoft.Data.Sqlite;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;

namespace OntologyHub.Store;

/// <summary>What a write changed. The counts leave out quads that were already there, or already absent.</summary>
/// <param name="Version">The store's version afterwards. It stays the same when nothing changed.</param>
public sealed record CommitResult(long Version, long Added, long Removed);

/// <summary>
/// One writer's turn. Its changes land together on <see cref="Commit"/>; disposed without that, it leaves no trace.
/// </summary>
public sealed class WriteTransaction : IDisposable
{
    private readonly QuadStore _store;
    private readonly Connection _connection;
    private readonly CancellationToken _cancellation;
    private readonly CommitStamp _stamp;
    private readonly Patch _patch;
    private readonly Snapshot _before;
    private readonly HashSet<Term?> _cleared = [];
    private readonly Dictionary<string, string> _settings = [];
    private StoreState _state;
    private IndexDraft? _draft;
    private bool _draftIsCurrent;
    private bool _isOpen = true;
    private bool _isDisposed;

    internal WriteTransaction(QuadStore store, Connection connection, StoreState state, CancellationToken cancellation)
    {
        (_store, _connection, _state, _cancellation) = (store, connection, state, cancellation);
        _stamp = state.Stamp.Next();
        _patch = new Patch(store.Scratch);
        _before = Read();
    }

    internal CancellationToken Cancellation => _cancellation;

    /// <summary>The version on which it began.</summary>
    internal long BaseVersion => _stamp.Version - 1;

    public Changeset NewChangeset() => _store.NewChangeset();

    /// <summary>The store with this transaction's changes so far. Dispose it when done.</summary>
    public Snapshot Read()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _state.Index.Retain();
        return new Snapshot(_state);
    }

    public void Apply(Changeset changes) => Step(() =>
    {
        var batch = changes.Complete();
        _cleared.UnionWith(batch.ClearedGraphs);
        _patch.Reopen();
        var size = batch.Additions.QuadCount + batch.Removals.QuadCount
            + _state.FindGraphs(batch.ClearedGraphs).Sum(graph => graph.Count);
        if (size > _store.Tuning.DeltaLimit(_state.Index.Count))
        {
            Rebuild(batch);
        }
        else
        {
            _state = DeltaApplication.Apply(_state, batch, _stamp, _patch);
            _draftIsCurrent = false;
        }
    });

    /// <summary>Stores a value beside the journal, where no query or dump reaches it. It lands with the commit.</summary>
    public void SetSetting(string name, string value) => Step(() => _connection.Execute(
        "INSERT INTO settings (name, value) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        name,
        _settings[name] = value));

    /// <summary>What <see cref="Commit"/> would do now.</summary>
    public CommitResult Preview()
    {
        Step(() => _patch.Settle(new QuadSorter(_store.Scratch, _state.TermEnd)));
        var version = _patch.IsEmpty ? _stamp.Version - 1 : _stamp.Version;
        return new CommitResult(version, _patch[ChangeAction.AddQuads].Count, _patch[ChangeAction.RemoveQuads].Count);
    }

    /// <summary>Makes the changes durable and visible, and ends the turn. Changes that come to nothing make no commit.</summary>
    public CommitResult Commit(string author, string message)
    {
        var result = Preview();
        _before.Dispose();
        Step(() =>
        {
            if (_patch.IsEmpty)
            {
                _connection.Execute("COMMIT");
                return;
            }

            PublishIndex();
            new JournalWriter(_connection, _state, _store.Tuning.ChunkQuads).Write(_patch, author, message, _cancellation);
            _store.Follower.Commit(() => _connection.Execute("COMMIT"), _state);
        });
        var replacedIndex = _draft is not null;
        Dispose();
        if (replacedIndex)
        {
            _store.Follower.Sweep();
        }

        return result;
    }

    public void Dispose()
    {
        if (!_isDisposed)
        {
            (_isDisposed, _isOpen) = (true, false);
            _state.Index.Release();
            _before.Dispose();
            _patch.Dispose();
            DiscardDraft();
            _store.EndWrite(_connection);
        }
    }

    /// <summary>What has changed so far, for those who add to a write or check it. Dispose it when done.</summary>
    internal PendingWrite Inspect(List<string> notes)
    {
        Preview();
        return new PendingWrite(_before.Hold(), Read(), _patch, _cleared, notes);
    }

    /// <summary>The changes so far, in a form that outlives the transaction.</summary>
    internal Proposals.DetachedWrite Detach()
    {
        var (_, added, removed) = Preview();
        var chunks = new JournalWriter(_connection, _state, _store.Tuning.ChunkQuads).Encode(_patch, _cancellation);
        return new(BaseVersion, added, removed, [.. chunks], new Dictionary<string, string>(_settings));
    }

    /// <summary>Changes a table beside the journal. It lands with the commit.</summary>
    internal void Alongside(Action<Connection> change) => Step(() => change(_connection));

    /// <summary>Runs a step. One that fails may have left the patch half done, so nothing can follow it.</summary>
    private void Step(Action step)
    {
        if (!_isOpen)
        {
            throw new InvalidOperationException("The transaction has ended, or one of its steps failed.");
        }

        _isOpen = false;
        try
        {
            _cancellation.ThrowIfCancellationRequested();
            step();
        }
        catch (SqliteException error)
        {
            throw _store.Database.Explain(error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StoreException(
                $"The store in {_store.Folder} cannot be written. Nothing was changed. {error.Message}", error);
        }

        _isOpen = true;
    }

    private void Rebuild(ChangeBatch batch)
    {
        _patch.Reopen();
        var build = new IndexBuild(_state, batch, _store.Scratch, _cancellation);
        var draft = _store.Indexes.Write(_stamp, file => build.Write(file, _stamp, _patch));
        _state.Index.Release();
        DiscardDraft();
        (_state, _draft, _draftIsCurrent) = (new StoreState(draft.Index), draft, true);
    }

    /// <summary>
    /// The index goes out before the commit, so that a process that sees a large commit finds it. Until then, or if the commit
    /// never lands, the journal does not know the index's stamp and nobody opens it.
    /// </summary>
    private void PublishIndex()
    {
        if (_draft is null)
        {
            return;
        }

        if (!_draftIsCurrent)
        {
            using var nothing = new ChangeBatch(_store.Scratch, fromJournal: false);
            Rebuild(nothing);
        }

        _store.Indexes.Publish(_draft);
    }

    private void DiscardDraft()
    {
        if (_draft is not null)
        {
            IndexFolder.TryDelete(_draft.Path);
        }
    }
}
