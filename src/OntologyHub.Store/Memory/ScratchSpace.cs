namespace OntologyHub.Store.Memory;

/// <summary>Room for working data that may not fit in memory.</summary>
internal sealed class ScratchSpace(string folder, long spillBytes)
{
    public long SpillBytes { get; } = spillBytes;

    /// <summary>An array whose contents are undefined until written.</summary>
    public ScratchArray<T> Allocate<T>(long length)
        where T : unmanaged => new(this, length);

    /// <summary>A file with no name, so that not even a killed process leaves it behind.</summary>
    /// <param name="size">Reserved now: a full disk is an exception here, but would end the process under a mapping.</param>
    public FileStream CreateFile(long size = 0)
    {
        Directory.CreateDirectory(folder);
        var path = Path.Combine(folder, $"{Guid.NewGuid():N}.scratch");
        var file = new FileStream(path, new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Delete,
            PreallocationSize = size,
            BufferSize = 0,
        });
        File.Delete(path);
        file.SetLength(size);
        return file;
    }
}
