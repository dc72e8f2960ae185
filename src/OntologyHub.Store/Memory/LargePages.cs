using System.Runtime.InteropServices;

namespace OntologyHub.Store.Memory;

/// <summary>
/// Native memory, in large pages where Linux has them: far fewer page faults, and a sort's scattered writes miss less.
/// </summary>
internal static unsafe partial class LargePages
{
    private const nuint PageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>To be freed with <see cref="NativeMemory.AlignedFree"/>.</summary>
    public static void* Allocate(nuint bytes)
    {
        var isLarge = OperatingSystem.IsLinux() && bytes >= 2 * PageBytes;
        var memory = NativeMemory.AlignedAlloc(bytes, isLarge ? PageBytes : 64);
        if (isLarge)
        {
            // Only advice: where it is refused, the memory serves all the same.
            _ = Advise(memory, bytes & ~(PageBytes - 1), AdviseHugePages);
        }

        return memory;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(void* address, nuint length, int advice);
}
