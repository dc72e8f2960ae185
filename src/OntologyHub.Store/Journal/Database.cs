using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace OntologyHub.Store.Journal;

/// <summary>The SQLite file that holds the journal and the tables beside it.</summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "journal.sqlite";

    private const string Format = "1";

    private readonly ConcurrentBag<Connection> _idle = [];
    private volatile bool _isDisposed;

    public Database(string folder)
    {
        Path = System.IO.Path.Combine(folder, FileName);
        try
        {
            if (Use(Prepare) is not Format and var format)
            {
                throw new StoreException(
                    $"{Path} has format {format}, and this release reads format {Format}. Use a later release.");
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Path { get; }

    /// <summary>Runs some work on a connection of its own, and turns SQLite's errors into ones that say what to do.</summary>
    public T Use<T>(Func<Connection, T> work)
    {
        var connection = Rent();
        try
        {
            return work(connection);
        }
        catch (SqliteException error)
        {
            throw Explain(error);
        }
        finally
        {
            Return(connection);
        }
    }

    public List<T> Rows<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values) => Use(connection =>
    {
        using var row = connection.Query(sql, values);
        var rows = new List<T>();
        while (row.Read())
        {
            rows.Add(read(row));
        }

        return rows;
    });

    public Connection Rent()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        try
        {
            return _idle.TryTake(out var connection) ? connection : new Connection(Path);
        }
        catch (SqliteException error)
        {
            throw Explain(error);
        }
    }

    public void Return(Connection connection)
    {
        connection.RollBack();
        _idle.Add(connection);
        if (_isDisposed)
        {
            Dispose();
        }
    }

    public StoreException Explain(SqliteException error) => new(
        error.SqliteErrorCode switch
        {
            SQLITE_FULL => $"{Path}: the disk is full. Nothing was changed. Free some room and try again.",
            SQLITE_IOERR => $"{Path} cannot be read or written. Check that its disk has room. {error.Message}",
            SQLITE_CORRUPT or SQLITE_NOTADB =>
                $"{Path} is damaged or is not a journal. Restore it from a backup. {error.Message}",
            SQLITE_CANTOPEN or SQLITE_READONLY or SQLITE_PERM =>
                $"{Path} cannot be opened for writing. Check the permissions of the file and of its folder.",
            _ => $"{Path}: {error.Message}",
        },
        error);

    public void Dispose()
    {
        _isDisposed = true;
        while (_idle.TryTake(out var connection))
        {
            connection.Dispose();
        }
    }

    private static bool IsBlank(Connection connection) => connection.Scalar("SELECT name FROM sqlite_schema LIMIT 1") is null;

    /// <summary>Creates the tables of a new journal, and gives the journal's format.</summary>
    private string? Prepare(Connection connection)
    {
        if (IsBlank(connection))
        {
            connection.Scalar("PRAGMA journal_mode = WAL");
            connection.BeginWrite(CancellationToken.None);

            // Another process may have been creating the same store.
            if (IsBlank(connection))
            {
                using var schema = new StreamReader(typeof(Database).Assembly.GetManifestResourceStream("Schema.sql")!);
                connection.Execute(schema.ReadToEnd());
            }

            connection.Execute("COMMIT");
        }

        if (connection.Scalar("SELECT name FROM sqlite_schema WHERE name = 'chunks'") is null)
        {
            throw new StoreException($"{Path} is not an OntologyHub journal. Choose another folder for the store.");
        }

        return connection.Scalar("SELECT value FROM settings WHERE name = 'format'") as string;
    }
}
