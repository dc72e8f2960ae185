using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Changes;

/// <summary>
/// Holds chunks in memory while they are few, and in a scratch file after that. All are added before any is read.
/// </summary>
internal sealed class ChunkSpool(ScratchSpace scratch) : IDisposable
{
    private readonly List<Chunk> _inMemory = [];
    private readonly List<(long Offset, int Length)> _spilled = [];
    private long _bytesInMemory;
    private FileStream? _file;
    private MappedFile? _mapped;

    public long QuadCount { get; private set; }

    public void Add(ReadOnlyMemory<byte> bytes)
    {
        var chunk = new Chunk(bytes);
        QuadCount += chunk.QuadCount;
        if (_bytesInMemory + bytes.Length <= scratch.SpillBytes / 16)
        {
            _bytesInMemory += bytes.Length;
            _inMemory.Add(chunk);
            return;
        }

        _file ??= scratch.CreateFile();
        _spilled.Add((_file.Position, bytes.Length));
        _file.Write(bytes.Span);
    }

    /// <summary>The chunks, in no set order. They are valid until the spool is disposed.</summary>
    public IReadOnlyList<Chunk> Read()
    {
        if (_file is null)
        {
            return _inMemory;
        }

        var region = (_mapped ??= new MappedFile(_file)).Region;
        return [.. _inMemory, .. _spilled.Select(place => new Chunk(region.Slice(place.Offset, place.Length).AsMemory()))];
    }

    public void Dispose()
    {
        _mapped?.Dispose();
        _file?.Dispose();
    }
}
