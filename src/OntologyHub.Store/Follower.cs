using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store;

/// <summary>Keeps this process's state level with the journal, whoever writes it, and moves it onto newer indexes.</summary>
internal sealed class Follower : IDisposable
{
    private readonly JournalReader _journal;
    private readonly IndexFolder _indexes;
    private readonly ScratchSpace _scratch;
    private readonly StoreOptions _options;
    private readonly Lock _advancing = new();
    private volatile StoreState _state;
    private volatile bool _isDisposed;

    public Follower(JournalReader journal, IndexFolder indexes, ScratchSpace scratch, StoreOptions options)
    {
        (_journal, _indexes, _scratch, _options) = (journal, indexes, scratch, options);
        _state = new StoreState(indexes.OpenNewest(after: 0, journal.Head().Version) ?? QuadIndex.CreateEmpty(scratch));
    }

    public bool NeedsMerge => _state is var state && state.Backlog >= _options.Tuning.MergeThreshold(state.Index.Count);

    /// <summary>The state at the journal's newest commit, with its index retained for the caller.</summary>
    public StoreState Acquire(CancellationToken cancellation)
    {
        if (_journal.Head().Version > _state.Stamp.Version)
        {
            lock (_advancing)
            {
                CatchUp(cancellation);
            }
        }

        while (true)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            var state = _state;
            if (state.Index.TryRetain())
            {
                return state;
            }
        }
    }

    /// <summary>
    /// Commits and takes up the resulting state in one step, so that no reader replays what is already at hand.
    /// </summary>
    public void Commit(Action commit, StoreState state)
    {
        lock (_advancing)
        {
            commit();
            if (state.Index.Stamp.Version >= _state.Index.Stamp.Version && !state.Index.IsKnownDamaged)
            {
                state.Index.Retain();
                Replace(state);
            }

            // Otherwise a merge ended during the write, and the next reader replays this commit onto the newer index.
        }
    }

    /// <summary>Folds the delta into a new index while readers and writers go on. The caller holds the merge lock.</summary>
    public void Merge(CancellationToken cancellation)
    {
        var state = Acquire(cancellation);
        try
        {
            if (state.Stamp != state.Index.Stamp)
            {
                using var nothing = new ChangeBatch(_scratch, fromJournal: true);
                MoveOnto(Build(state, nothing, state.Stamp, cancellation), cancellation);
            }
        }
        finally
        {
            state.Index.Release();
        }
    }

    /// <summary>Checks an index that was opened on its seal, and replaces it if it is damaged.</summary>
    public void EnsureSound(CancellationToken cancellation)
    {
        var state = Acquire(cancellation);
        try
        {
            if (!state.Index.IsSound)
            {
                using var nothing = new Snapshot(new StoreState(QuadIndex.CreateEmpty(_scratch)));
                lock (_advancing)
                {
                    Replace(Replay(nothing.State, _journal.Head(), cancellation));
                }
            }
        }
        finally
        {
            state.Index.Release();
        }
    }

    /// <summary>Takes up an index that another process has published.</summary>
    public void AdoptNewerIndex(CancellationToken cancellation)
    {
        if (_indexes.OpenNewest(_state.Index.Stamp.Version, _journal.Head().Version) is { } index)
        {
            MoveOnto(index, cancellation);
        }
    }

    public void Sweep() => _indexes.Sweep(_state.Index.Stamp);

    public void Dispose()
    {
        lock (_advancing)
        {
            if (!_isDisposed)
            {
                _isDisposed = true;
                _state.Index.Release();
            }
        }
    }

    private void CatchUp(CancellationToken cancellation)
    {
        var head = _journal.Head();
        if (head.Version <= _state.Stamp.Version)
        {
            return;
        }

        // Whoever made a large commit published an index with it.
        if (IsLarge(_state, _journal.Measure(_state.Stamp.Version, head.Version).Changes)
            && _indexes.OpenNewest(_state.Stamp.Version, head.Version) is { } index)
        {
            Replace(new StoreState(index));
        }

        Replace(Replay(_state, head, cancellation));
    }

    /// <summary>Takes over the caller's hold on an index, and continues from it.</summary>
    private void MoveOnto(QuadIndex index, CancellationToken cancellation)
    {
        var state = new StoreState(index);
        try
        {
            // Most of the way is covered without the lock, which then is held only for the last few commits.
            var (replayed, before) = (Replay(state, _journal.Head(), cancellation), state);
            state = replayed;
            before.Index.Release();
            lock (_advancing)
            {
                if (state.Index.Stamp.Version > _state.Index.Stamp.Version)
                {
                    Replace(Replay(state, _journal.Head(), cancellation));
                }
            }
        }
        finally
        {
            state.Index.Release();
        }

        Sweep();
    }

    /// <summary>A later state, with its index retained for the caller.</summary>
    private StoreState Replay(StoreState state, CommitStamp head, CancellationToken cancellation)
    {
        if (state.Stamp.Version >= head.Version)
        {
            state.Index.Retain();
            return state;
        }

        var (changes, checkpoint) = _journal.Measure(state.Stamp.Version, head.Version);
        using var batch = new ChangeBatch(_scratch, fromJournal: true);
        _journal.Read(checkpoint > 0 ? checkpoint - 1 : state.Stamp.Version, head.Version, batch, cancellation);
        if (checkpoint > 0)
        {
            return BuildFromNothing(batch, head, cancellation);
        }

        if (IsLarge(state, changes))
        {
            _options.OnNotice?.Invoke(
                FormattableString.Invariant($"Building the index from {changes:N0} changes in the journal."));
            return new StoreState(Build(state, batch, head, cancellation));
        }

        var next = DeltaApplication.Apply(state, batch, head, patch: null);
        next.Index.Retain();
        return next;
    }

    private StoreState BuildFromNothing(ChangeBatch batch, CommitStamp head, CancellationToken cancellation)
    {
        var empty = QuadIndex.CreateEmpty(_scratch);
        try
        {
            return new StoreState(Build(new StoreState(empty), batch, head, cancellation));
        }
        finally
        {
            empty.Release();
        }
    }

    private QuadIndex Build(StoreState state, ChangeBatch batch, CommitStamp stamp, CancellationToken cancellation)
    {
        var draft =
            _indexes.Write(stamp, file => new IndexBuild(state, batch, _scratch, cancellation).Write(file, stamp, patch: null));
        try
        {
            _indexes.Publish(draft);
            return draft.Index;
        }
        catch
        {
            draft.Index.Release();
            throw;
        }
    }

    private bool IsLarge(StoreState state, long changes) => changes > _options.Tuning.DeltaLimit(state.Index.Count);

    /// <summary>Takes over the caller's hold on the state's index.</summary>
    private void Replace(StoreState state)
    {
        var replaced = _isDisposed ? state : _state;
        _state = state;
        replaced.Index.Release();
    }
}
