using System.Runtime.InteropServices;

namespace OntologyHub.Store.Memory;

/// <summary>An array outside the managed heap. A large one is backed by a file, which the system pages out as it must.</summary>
internal sealed unsafe class ScratchArray<T> : IDisposable
    where T : unmanaged
{
    private readonly MappedFile? _file;
    private T* _items;

    public ScratchArray(ScratchSpace space, long length)
    {
        if (length > int.MaxValue)
        {
            throw new StoreException($"A store holds at most {int.MaxValue:N0} quads. Spread the data over several stores.");
        }

        Length = (int)length;
        var bytes = length * sizeof(T);
        if (bytes > space.SpillBytes)
        {
            _file = new MappedFile(space.CreateFile(bytes), writable: true);
            _items = (T*)_file.Region.Start;
        }
        else
        {
            _items = (T*)LargePages.Allocate((nuint)bytes);
        }
    }

    public int Length { get; private set; }

    public Span<T> Span => new(_items, Length);

    public MappedRegion Region => new((byte*)_items, (long)Length * sizeof(T));

    public void Truncate(int length) => Length = Span[..length].Length;

    public void Dispose()
    {
        if (_file is null)
        {
            NativeMemory.AlignedFree(_items);
        }

        _file?.Dispose();
        _items = null;
        Length = 0;
    }
}
