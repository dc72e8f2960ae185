using System.Globalization;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace OntologyHub.Store.Journal;

/// <summary>A connection that keeps its statements prepared. Parameters are written $1, $2 and so on.</summary>
internal sealed class Connection : IDisposable
{
    private const int BusySeconds = 600;

    private readonly SqliteConnection _sqlite;
    private readonly Dictionary<string, SqliteCommand> _commands = [];

    public Connection(string path)
    {
        var settings = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = BusySeconds };
        _sqlite = new SqliteConnection(settings.ToString());
        try
        {
            _sqlite.Open();

            // Full sync makes a commit outlive a power cut too. The size limit gives back the log's room after a large import.
            Execute("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 4194304");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Runs a statement, and gives the number of rows that it changed.</summary>
    public int Execute(string sql, params ReadOnlySpan<object?> parameters) => Command(sql, parameters).ExecuteNonQuery();

    public object? Scalar(string sql, params ReadOnlySpan<object?> parameters) =>
        Command(sql, parameters).ExecuteScalar() is not DBNull and var value ? value : null;

    public SqliteDataReader Query(string sql, params ReadOnlySpan<object?> parameters) =>
        Command(sql, parameters).ExecuteReader();

    /// <summary>Waits for the database's write lock, for as long as it takes.</summary>
    public void BeginWrite(CancellationToken cancellation)
    {
        // The provider's own wait cannot be cancelled, and sleeps far longer than a small commit takes.
        int result;
        while ((result = raw.sqlite3_exec(_sqlite.Handle, "BEGIN IMMEDIATE")) == raw.SQLITE_BUSY)
        {
            cancellation.ThrowIfCancellationRequested();
            Thread.Sleep(1);
        }

        SqliteException.ThrowExceptionForRC(result, _sqlite.Handle);
    }

    /// <summary>Ends the transaction, if one is open, with nothing kept.</summary>
    public void RollBack()
    {
        if (raw.sqlite3_get_autocommit(_sqlite.Handle) == 0)
        {
            raw.sqlite3_exec(_sqlite.Handle, "ROLLBACK");
        }
    }

    public void Dispose()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }

        _sqlite.Dispose();
    }

    private SqliteCommand Command(string sql, ReadOnlySpan<object?> parameters)
    {
        if (!_commands.TryGetValue(sql, out var command))
        {
            command = _commands[sql] = _sqlite.CreateCommand();
            command.CommandText = sql;
            for (var i = 1; i <= parameters.Length; i++)
            {
                command.Parameters.AddWithValue(string.Create(CultureInfo.InvariantCulture, $"${i}"), DBNull.Value);
            }
        }

        for (var i = 0; i < parameters.Length; i++)
        {
            command.Parameters[i].Value = parameters[i] ?? DBNull.Value;
        }

        return command;
    }
}
