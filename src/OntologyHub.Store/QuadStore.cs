using OntologyHub.Store.History;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Proposals;

namespace OntologyHub.Store;

/// <summary>A durable store of quads in a folder. Any number of threads and processes may use one folder at once.</summary>
public sealed class QuadStore : IDisposable
{
    private const string TurnLockName = "turn.lock";

    private readonly SemaphoreSlim _writing = new(1);
    private readonly string _turnLock;
    private readonly Upkeep? _upkeep;
    private int _isDisposed;

    private QuadStore(string folder, Database database, StoreOptions options)
    {
        var notify = options.OnNotice ?? (_ => { });
        var journal = new JournalReader(database);
        var indexFolder = Path.Combine(folder, "index");
        _turnLock = Path.Combine(folder, TurnLockName);
        Folder = folder;
        Database = database;
        Accounts = new AccountBook(database);
        History = new StoreHistory(database, journal);
        Proposals = new ProposalBook(database);
        Tuning = options.Tuning;
        Scratch = new ScratchSpace(indexFolder, Tuning.SpillBytes);
        Indexes = new IndexFolder(indexFolder, journal, notify, options.Tuning.SealedBytes);
        Follower = new Follower(journal, Indexes, Scratch, options);
        try
        {
            Read().Dispose();
            Follower.Sweep();
        }
        catch
        {
            Follower.Dispose();
            throw;
        }

        _upkeep = Tuning.MergesInBackground ? new Upkeep(Follower, Indexes, notify) : null;
    }

    public string Folder { get; }

    /// <summary>Who may write. Accounts live beside the journal, where no query or dump reaches them.</summary>
    public AccountBook Accounts { get; }

    internal StoreHistory History { get; }

    internal ProposalBook Proposals { get; }

    internal Database Database { get; }

    internal StoreTuning Tuning { get; }

    internal ScratchSpace Scratch { get; }

    internal IndexFolder Indexes { get; }

    internal Follower Follower { get; }

    /// <summary>Opens the store in a folder, or creates it there. An index that is missing or damaged is rebuilt first.</summary>
    /// <exception cref="StoreException">The folder cannot be used, or its journal is damaged or of a later format.</exception>
    public static QuadStore Open(string folder, StoreOptions? options = null)
    {
        Database? database = null;
        try
        {
            folder = Directory.CreateDirectory(folder).FullName;
            RequireJournalIfUsed(folder);
            database = new Database(folder);
            var store = new QuadStore(folder, database, options ?? new StoreOptions());
            database = null;
            return store;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StoreException($"The store in {folder} cannot be opened. {error.Message}", error);
        }
        finally
        {
            database?.Dispose();
        }
    }

    /// <summary>The store as it is now, with every commit that any process has acknowledged. Dispose it when done.</summary>
    public Snapshot Read() => new(Follower.Acquire(CancellationToken.None));

    /// <summary>An empty changeset, to fill before the write begins so that other writers do not wait for the filling.</summary>
    public Changeset NewChangeset() => new(Scratch, Tuning.ChunkQuads);

    /// <summary>Waits for this writer's turn. Readers are never held up.</summary>
    public WriteTransaction BeginWrite(CancellationToken cancellation = default)
    {
        _writing.Wait(cancellation);
        Connection? connection = null;
        try
        {
            connection = Database.Rent();

            // SQLite's lock goes to whoever asks first after it is freed, which is its last holder. Holding the turn while we
            // wait keeps that one from coming straight back.
            using (FileLock.Acquire(_turnLock, cancellation))
            {
                connection.BeginWrite(cancellation);
            }

            return new WriteTransaction(this, connection, Follower.Acquire(cancellation), cancellation);
        }
        catch (Exception error)
        {
            EndWrite(connection);
            if (error is Microsoft.Data.Sqlite.SqliteException refusal)
            {
                throw Database.Explain(refusal);
            }

            throw;
        }
    }

    /// <summary>A value that <see cref="WriteTransaction.SetSetting"/> stored, or null.</summary>
    public string? GetSetting(string name) =>
        Database.Use(connection => connection.Scalar("SELECT value FROM settings WHERE name = $1", name)) as string;

    /// <summary>Folds recent changes into the index now. The store does so by itself when they have grown.</summary>
    public void Merge(CancellationToken cancellation = default)
    {
        using var mergeLock = FileLock.Acquire(Indexes.MergeLock, cancellation);
        Follower.Merge(cancellation);
    }

    /// <summary>Closes the store. Snapshots that are still open stay readable.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref _isDisposed, 1) == 0)
        {
            _upkeep?.Dispose();
            Follower.Dispose();
            Database.Dispose();
        }
    }

    internal void EndWrite(Connection? connection)
    {
        if (connection is not null)
        {
            Database.Return(connection);
        }

        _writing.Release();
    }

    /// <summary>A folder that has been written to and has lost its journal must not pass for a new store.</summary>
    private static void RequireJournalIfUsed(string folder)
    {
        var wasUsed = File.Exists(Path.Combine(folder, TurnLockName));
        if (wasUsed && new FileInfo(Path.Combine(folder, Database.FileName)) is not { Exists: true, Length: > 0 })
        {
            throw new StoreException(
                $"{folder} held a store, but its {Database.FileName} is missing or empty. Restore that file from a backup, "
                + "or remove the folder to start a new store.");
        }
    }
}
