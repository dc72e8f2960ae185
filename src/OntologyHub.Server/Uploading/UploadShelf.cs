namespace OntologyHub.Server.Uploading;

/// <summary>Holds uploads between the steps of an import, runs them one at a time, and clears them away.</summary>
internal sealed class UploadShelf : IAsyncDisposable
{
    public const int MostOfOneAccount = 5;

    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(1);

    private readonly List<HeldUpload> _uploads = [];
    private readonly List<Task> _closing = [];
    private readonly Lock _lock = new();

    /// <summary>A scheme is held in memory whole while it is imported, and writers take turns anyway.</summary>
    private readonly SemaphoreSlim _turns = new(1);
    private readonly ServerOptions _server;
    private readonly TimeProvider _clock;
    private readonly ITimer _sweeper;

    public UploadShelf(ServerOptions server, TimeProvider clock)
    {
        (_server, _clock) = (server, clock);
        _sweeper = clock.CreateTimer(_ => Sweep(), state: null, TimeSpan.FromMinutes(5), TimeSpan.FromMinutes(5));
    }

    /// <summary>
    /// Takes the files, and starts their first trial. Past the limit, the account's least recently used upload goes.
    /// </summary>
    public HeldUpload Add(Account owner, IReadOnlyList<UploadedFile> files, ImportRun trial)
    {
        lock (_lock)
        {
            var own = _uploads.FindAll(upload => upload.Owner == owner.Name);
            if (own.Count >= MostOfOneAccount)
            {
                Remove(own.Where(upload => upload.Run.Work.IsCompleted).MinBy(upload => (!upload.IsImported, upload.LastUsed))
                    ?? throw new ProblemException(
                        StatusCodes.Status429TooManyRequests, "Your other uploads are still being read. Wait for one of them."));
            }

            var added = new HeldUpload(owner.Name, files, trial) { LastUsed = _clock.GetUtcNow() };
            _uploads.Add(added);
            trial.Start(files, _turns, _server);
            return added;
        }
    }

    /// <summary>Someone else's upload is as unknown as one that is gone.</summary>
    public HeldUpload Require(Account owner, string id)
    {
        lock (_lock)
        {
            var upload = Of(owner).Find(held => held.Id == id)
                ?? throw ProblemException.NotFound("This upload has been cleared away, or is not yours. Upload the files again.");
            upload.LastUsed = _clock.GetUtcNow();
            return upload;
        }
    }

    public List<HeldUpload> Of(Account owner)
    {
        lock (_lock)
        {
            Sweep();
            return _uploads.FindAll(upload => upload.Owner == owner.Name);
        }
    }

    /// <summary>Starts the next run, unless one is under way or the import is made, as after a second click.</summary>
    /// <param name="next">Called only then, so it may read the last run's outcome.</param>
    public void Continue(HeldUpload upload, Func<ImportRun> next)
    {
        lock (_lock)
        {
            if (_uploads.Contains(upload) && upload.Run.Work.IsCompleted && !upload.IsImported)
            {
                var run = next();
                run.Start(upload.Files, _turns, _server);
                (upload.Run, upload.Turn) = (run, upload.Turn + 1);
            }
        }
    }

    public void Remove(HeldUpload upload)
    {
        lock (_lock)
        {
            if (_uploads.Remove(upload))
            {
                _closing.RemoveAll(task => task.IsCompleted);
                _closing.Add(upload.CloseAsync());
            }
        }
    }

    /// <summary>Waits for every run to stop, as the store is closed next.</summary>
    public async ValueTask DisposeAsync()
    {
        await _sweeper.DisposeAsync();
        Task all;
        lock (_lock)
        {
            _uploads.ToList().ForEach(Remove);
            all = Task.WhenAll(_closing);
        }

        await all;
        _turns.Dispose();
    }

    private void Sweep()
    {
        lock (_lock)
        {
            var limit = _clock.GetUtcNow() - Lifetime;
            _uploads.FindAll(upload => upload.LastUsed < limit && upload.Run.Work.IsCompleted).ForEach(Remove);
        }
    }
}
