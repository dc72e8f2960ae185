using OntologyHub.Store.Index;

namespace OntologyHub.Store;

/// <summary>The background thread that merges the delta, takes up other processes' indexes and clears leftovers.</summary>
internal sealed class Upkeep : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan IntervalAfterFailure = TimeSpan.FromSeconds(30);

    private readonly Follower _follower;
    private readonly IndexFolder _indexes;
    private readonly Action<string> _notify;
    private readonly CancellationTokenSource _stopping = new();
    private readonly Thread _thread;

    public Upkeep(Follower follower, IndexFolder indexes, Action<string> notify)
    {
        (_follower, _indexes, _notify) = (follower, indexes, notify);
        _thread = new Thread(Run) { IsBackground = true, Name = "Store upkeep" };
        _thread.Start();
    }

    /// <summary>
    /// Stops the thread. A merge that is due is made now, or a store used only by short commands would never get one.
    /// </summary>
    public void Dispose()
    {
        _stopping.Cancel();
        _thread.Join();
        _stopping.Dispose();
        if (_follower.NeedsMerge)
        {
            TryWork(CancellationToken.None);
        }
    }

    private void Run()
    {
        var pause = Interval;
        while (!_stopping.Token.WaitHandle.WaitOne(pause))
        {
            pause = TryWork(_stopping.Token) ? Interval : IntervalAfterFailure;
        }
    }

    private bool TryWork(CancellationToken cancellation)
    {
        try
        {
            _follower.AdoptNewerIndex(cancellation);
            _follower.EnsureSound(cancellation);
            using var mergeLock = _follower.NeedsMerge ? FileLock.TryAcquire(_indexes.MergeLock) : null;
            if (mergeLock is not null)
            {
                _follower.Merge(cancellation);
            }

            _follower.Sweep();
            return true;
        }
        catch (OperationCanceledException)
        {
            return true;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or StoreException or OutOfMemoryException)
        {
            _notify($"The index could not be brought up to date, and this will be tried again. No data is lost. {error.Message}");
            return false;
        }
    }
}
