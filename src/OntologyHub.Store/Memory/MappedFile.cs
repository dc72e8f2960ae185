using System.IO.MemoryMappedFiles;

namespace OntologyHub.Store.Memory;

/// <summary>A whole file mapped into memory. It takes over the stream.</summary>
internal sealed unsafe class MappedFile : IDisposable
{
    private readonly MemoryMappedFile _map;
    private readonly MemoryMappedViewAccessor _view;
    private int _disposed;

    public MappedFile(FileStream file, bool writable = false)
    {
        var access = writable ? MemoryMappedFileAccess.ReadWrite : MemoryMappedFileAccess.Read;
        var length = file.Length;
        _map = MemoryMappedFile.CreateFromFile(
            file, mapName: null, capacity: 0, access, HandleInheritability.None, leaveOpen: false);
        _view = _map.CreateViewAccessor(0, 0, access);
        byte* start = null;
        _view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        Region = new MappedRegion(start, length);
    }

    public MappedRegion Region { get; }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _disposed, 1) == 0)
        {
            _view.SafeMemoryMappedViewHandle.ReleasePointer();

            // Closing the handle first skips the accessor's flush, which would write a scratch file out for nothing.
            _view.SafeMemoryMappedViewHandle.Dispose();
            _view.Dispose();
            _map.Dispose();
        }
    }
}
