using System.Globalization;
using OntologyHub.Store.Changes;

namespace OntologyHub.Store.Journal;

/// <summary>Writes a patch as a commit, inside the caller's SQL transaction.</summary>
internal sealed class JournalWriter(Connection connection, StoreState state, int chunkQuads)
{
    private readonly PatchEncoder?[] _encoders = new PatchEncoder[Environment.ProcessorCount];

    public void Write(Patch patch, string author, string message, CancellationToken cancellation)
    {
        var version = state.Stamp.Version;
        connection.Execute(
            """
            INSERT INTO commits (version, id, time, author, message, is_checkpoint, added, removed, chunk_count)
            VALUES ($1, $2, $3, $4, $5, 0, $6, $7, 0)
            """,
            version,
            state.Stamp.Id,
            DateTime.UtcNow.ToString("O", CultureInfo.InvariantCulture),
            author,
            message,
            patch[ChangeAction.AddQuads].Count,
            patch[ChangeAction.RemoveQuads].Count);

        var position = 0;
        foreach (var chunk in Encode(patch, cancellation))
        {
            connection.Execute(
                "INSERT INTO chunks (version, position, action, checksum, data) VALUES ($1, $2, $3, $4, $5)",
                version,
                position++,
                (int)chunk.Action,
                chunk.Checksum,
                chunk.Data);
        }

        connection.Execute("UPDATE commits SET chunk_count = $2 WHERE version = $1", version, position);
    }

    public IEnumerable<StoredChunk> Encode(Patch patch, CancellationToken cancellation) =>
        Slice(patch).Chunk(Environment.ProcessorCount).SelectMany(slices =>
        {
            cancellation.ThrowIfCancellationRequested();
            return EncodeTogether(patch, slices);
        });

    private IEnumerable<PatchSlice> Slice(Patch patch) =>
        from action in Enum.GetValues<ChangeAction>()
        let count = patch[action].Count
        from index in Enumerable.Range(0, (int)(((long)count + chunkQuads - 1) / chunkQuads))
        select new PatchSlice(action, index * chunkQuads, Math.Min(chunkQuads, count - (index * chunkQuads)));

    private IEnumerable<StoredChunk> EncodeTogether(Patch patch, PatchSlice[] slices)
    {
        var encoded = new List<StoredChunk>[slices.Length];
        var threads = new ParallelOptions { MaxDegreeOfParallelism = slices[0].Count == chunkQuads ? slices.Length : 1 };
        Parallel.For(0, slices.Length, threads, i =>
        {
            var (action, start, count) = slices[i];
            encoded[i] = (_encoders[i] ??= new PatchEncoder(state)).Encode(action, patch[action].Span.Slice(start, count));
        });
        return encoded.SelectMany(chunks => chunks);
    }

    private readonly record struct PatchSlice(ChangeAction Action, int Start, int Count);
}
