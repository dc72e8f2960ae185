using OntologyHub.Store.Changes;

namespace OntologyHub.Store.Journal;

internal delegate void ChunkReader(long version, ChangeAction action, byte[] chunk);

/// <summary>Reads commits back from the journal.</summary>
internal sealed class JournalReader(Database database)
{
    /// <summary>The newest commit.</summary>
    public CommitStamp Head() => database.Use(static connection =>
    {
        using var row = connection.Query("SELECT version, id FROM commits ORDER BY version DESC LIMIT 1");
        return row.Read() ? new CommitStamp(row.GetInt64(0), row.GetInt64(1)) : default;
    });

    public bool Holds(CommitStamp stamp) =>
        database.Use(connection => connection.Scalar("SELECT id FROM commits WHERE version = $1", stamp.Version)) is long id
        && id == stamp.Id;

    /// <summary>The size of the commits after one version and up to another, and the last checkpoint among them, or 0.</summary>
    public (long Changes, long Checkpoint) Measure(long after, long through) => database.Use(connection =>
    {
        using var row = connection.Query(
            """
            SELECT coalesce(sum(added + removed), 0), coalesce(max(version * is_checkpoint), 0)
            FROM commits WHERE version > $1 AND version <= $2
            """,
            after,
            through);
        row.Read();
        return (row.GetInt64(0), row.GetInt64(1));
    });

    /// <summary>Adds the commits after one version and up to another to a batch.</summary>
    public void Read(long after, long through, ChangeBatch batch, CancellationToken cancellation) =>
        Read(after, through, (_, action, chunk) => Add(batch, action, chunk), cancellation);

    /// <summary>
    /// Gives each chunk of the commits after one version and up to another, checking that each commit is whole.
    /// </summary>
    public void Read(long after, long through, ChunkReader read, CancellationToken cancellation) => database.Use(connection =>
    {
        using var rows = connection.Query(
            """
            SELECT version, position, chunk_count, action, data, checksum
            FROM commits JOIN chunks USING (version)
            WHERE version > $1 AND version <= $2 ORDER BY version, position
            """,
            after,
            through);
        var (version, position) = (after + 1, 0);
        while (rows.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (rows.GetInt64(0) != version || rows.GetInt32(1) != position)
            {
                break;
            }

            var chunk = new StoredChunk((ChangeAction)rows.GetInt32(3), rows.GetFieldValue<byte[]>(4), rows.GetInt64(5));
            read(version, chunk.Action, chunk.IsIntact ? chunk.Decompress() : throw Damaged(version, "fails its checksum"));
            (version, position) = position + 1 == rows.GetInt32(2) ? (version + 1, 0) : (version, position + 1);
        }

        return version > through ? version : throw Damaged(version, "is missing in whole or in part");
    });

    private static void Add(ChangeBatch batch, ChangeAction action, byte[] chunk)
    {
        if (action is ChangeAction.AddQuads or ChangeAction.RemoveQuads)
        {
            (action == ChangeAction.AddQuads ? batch.Additions : batch.Removals).Add(chunk);
            return;
        }

        for (var graphs = new Chunk(chunk).ReadTerms(); graphs.MoveNext();)
        {
            batch.GraphExistence[graphs.Current.ToTerm()] = action == ChangeAction.CreateGraphs;
        }
    }

    private StoreException Damaged(long version, string fault) => new(
        FormattableString.Invariant($"{database.Path} is damaged: commit {version} {fault}. Restore the store from a backup."));
}
