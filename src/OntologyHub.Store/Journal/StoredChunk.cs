using System.Collections.Concurrent;
using System.IO.Hashing;
using OntologyHub.Store.Changes;
using ZstdSharp;

namespace OntologyHub.Store.Journal;

/// <summary>A chunk as the journal stores it: one Zstandard frame, and a checksum that covers its action too.</summary>
internal readonly record struct StoredChunk(ChangeAction Action, byte[] Data, long Checksum)
{
    private const int Level = 3;

    // A context costs more to make than a small commit costs to compress.
    private static readonly ConcurrentBag<Compressor> Compressors = [];
    private static readonly ConcurrentBag<Decompressor> Decompressors = [];

    public bool IsIntact => Checksum == ChecksumOf(Action, Data);

    public static StoredChunk Compress(ChangeAction action, ReadOnlySpan<byte> chunk)
    {
        var compressor = Compressors.TryTake(out var idle) ? idle : new Compressor(Level);
        var data = compressor.Wrap(chunk).ToArray();
        Compressors.Add(compressor);
        return new StoredChunk(action, data, ChecksumOf(action, data));
    }

    public byte[] Decompress()
    {
        var decompressor = Decompressors.TryTake(out var idle) ? idle : new Decompressor();
        var chunk = new byte[Decompressor.GetDecompressedSize(Data)];
        var length = decompressor.Unwrap(Data, chunk, offset: 0);
        Decompressors.Add(decompressor);
        return length == chunk.Length ? chunk : chunk[..length];
    }

    private static long ChecksumOf(ChangeAction action, byte[] data) => (long)XxHash3.HashToUInt64(data, seed: (long)action);
}
