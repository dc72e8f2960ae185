namespace OntologyHub.Store;

/// <summary>A lock between processes, which the system lets go when its holder dies.</summary>
internal static class FileLock
{
    /// <summary>The held lock, or null when another has it.</summary>
    public static FileStream? TryAcquire(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    public static FileStream Acquire(string path, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryAcquire(path) is { } held)
            {
                return held;
            }

            cancellation.ThrowIfCancellationRequested();
            Thread.Sleep(1);
        }
    }
}
