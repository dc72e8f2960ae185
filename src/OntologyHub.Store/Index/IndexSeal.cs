using System.Globalization;

namespace OntologyHub.Store.Index;

/// <summary>
/// A small file beside a large index, which says that the index reached the disk whole and has not been written to since. A start
/// then need not wait for its checksums.
/// </summary>
internal static class IndexSeal
{
    public const string Extension = ".sealed";

    /// <summary>Syncs an index to disk, and gives the text of its seal.</summary>
    public static string Make(string index)
    {
        using var file = new FileStream(index, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
        file.Flush(flushToDisk: true);
        return TextFor(file);
    }

    public static bool Holds(FileStream index)
    {
        try
        {
            return File.ReadAllText(index.Name + Extension) == TextFor(index);
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    private static string TextFor(FileStream index) =>
        string.Create(CultureInfo.InvariantCulture, $"{index.Length} {File.GetLastWriteTimeUtc(index.SafeFileHandle).Ticks}");
}
