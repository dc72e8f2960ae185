using System.Globalization;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Journal;

namespace OntologyHub.Store.Proposals;

/// <summary>The proposals of a store. They live beside the journal, where no query or dump reaches them.</summary>
internal sealed class ProposalBook(Database database)
{
    private const string Select =
        """
        SELECT id, time, author, message, base_version, graphs, added, removed, status, closed, closed_by, reason, version
        FROM proposals
        """;

    /// <summary>Returns its number. The caller must hold no write transaction.</summary>
    public long Add(
        DetachedWrite write, string author, string message, IReadOnlyList<string> graphs) => database.Use(connection =>
    {
        connection.BeginWrite(CancellationToken.None);
        var id = (long)connection.Scalar(
            """
            INSERT INTO proposals (time, author, message, base_version, graphs, settings, added, removed, status)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, 'open') RETURNING id
            """,
            Now(),
            author,
            message,
            write.BaseVersion,
            JsonSerializer.Serialize(graphs),
            JsonSerializer.Serialize(write.Settings),
            write.Added,
            write.Removed)!;
        foreach (var (position, chunk) in write.Chunks.Index())
        {
            connection.Execute(
                "INSERT INTO proposal_chunks (proposal, position, action, checksum, data) VALUES ($1, $2, $3, $4, $5)",
                id,
                position,
                (int)chunk.Action,
                chunk.Checksum,
                chunk.Data);
        }

        connection.Execute("COMMIT");
        return id;
    });

    public Proposal? Find(long id) => database.Rows(Select + " WHERE id = $1", Read, id).FirstOrDefault();

    /// <summary>Those with a status, the newest first. They are read a page at a time, as they are asked for.</summary>
    public IEnumerable<Proposal> List(ProposalStatus status, long from = long.MaxValue)
    {
        const string Sql = Select + " WHERE status = $1 AND id <= $2 ORDER BY id DESC LIMIT 200";
        for (; database.Rows(Sql, Read, NameOf(status), from) is [.., var last] page; from = last.Id - 1)
        {
            foreach (var proposal in page)
            {
                yield return proposal;
            }
        }
    }

    public DetachedWrite ChangeOf(Proposal proposal)
    {
        var chunks = database.Rows(
            "SELECT action, data, checksum FROM proposal_chunks WHERE proposal = $1 ORDER BY position",
            row => new StoredChunk((ChangeAction)row.GetInt32(0), row.GetFieldValue<byte[]>(1), row.GetInt64(2)),
            proposal.Id);
        if (chunks.Count == 0 || !chunks.TrueForAll(chunk => chunk.IsIntact))
        {
            throw new StoreException($"{database.Path} is damaged: proposal {proposal.Id} cannot be read. Reject it.");
        }

        var settings = database.Rows(
            "SELECT settings FROM proposals WHERE id = $1",
            row => JsonSerializer.Deserialize<Dictionary<string, string>>(row.GetString(0))!,
            proposal.Id);
        return new DetachedWrite(proposal.BaseVersion, proposal.Added, proposal.Removed, chunks, settings[0]);
    }

    /// <summary>Closes it with a transaction's commit, so that the change and its approval land together or not at all.</summary>
    public static void Close(
        WriteTransaction transaction, long id, ProposalStatus status, string by, string? reason, long? version = null) =>
        transaction.Alongside(connection => connection.Execute(
            "UPDATE proposals SET status = $2, closed = $3, closed_by = $4, reason = $5, version = $6 WHERE id = $1",
            id,
            NameOf(status),
            Now(),
            by,
            reason,
            version));

    private static string NameOf(ProposalStatus status) => status.ToString().ToLowerInvariant();

    private static string Now() => DateTime.UtcNow.ToString("O", CultureInfo.InvariantCulture);

    private static DateTime TimeOf(string text) =>
        DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind);

    private static Proposal Read(SqliteDataReader row) => new(
        row.GetInt64(0),
        TimeOf(row.GetString(1)),
        row.GetString(2),
        row.GetString(3),
        row.GetInt64(4),
        JsonSerializer.Deserialize<string[]>(row.GetString(5))!,
        row.GetInt64(6),
        row.GetInt64(7),
        Enum.Parse<ProposalStatus>(row.GetString(8), ignoreCase: true))
    {
        Closed = row.GetValue(9) is string closed ? TimeOf(closed) : null,
        ClosedBy = row.GetValue(10) as string,
        Reason = row.GetValue(11) as string,
        Version = row.GetValue(12) as long?,
    };
}
