using System.Globalization;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Index;

/// <summary>
/// The folder of index files, which all processes of a store share. A file is named after its commit, appears whole by a rename,
/// and never changes.
/// </summary>
/// <param name="sealedBytes">From this size on, checking a file would hold up the start, and so it gets a seal.</param>
internal sealed class IndexFolder(string folder, JournalReader journal, Action<string> notify, long sealedBytes)
{
    private const string Published = ".quads";
    private const string Draft = ".draft";

    // Others may remove a file that we have mapped; our mapping stays good.
    private const FileShare Sharing = FileShare.Read | FileShare.Write | FileShare.Delete;

    public string MergeLock => Path.Combine(Directory.CreateDirectory(folder).FullName, "merge.lock");

    /// <summary>Opens the newest good index after one version and up to another. Damaged ones are removed.</summary>
    public QuadIndex? OpenNewest(long after, long through)
    {
        var files = List().Where(file => file.Stamp.Version > after && file.Stamp.Version <= through)
            .OrderByDescending(file => file.Stamp.Version);
        foreach (var (path, stamp) in files.Where(file => journal.Holds(file.Stamp)))
        {
            try
            {
                var file = new FileStream(path, FileMode.Open, FileAccess.Read, Sharing);
                var isSealed = file.Length >= sealedBytes && IndexSeal.Holds(file);
                return Map(file, stamp, verify: !isSealed, laterCheck: isSealed ? reader => CheckLater(reader, path) : null);
            }
            catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
            {
                // Another process has just replaced it with a newer one.
            }
            catch (Exception error) when (error is InvalidDataException or IOException)
            {
                Discard(path, error);
            }
        }

        return null;
    }

    /// <summary>Writes and maps an index that no other process sees yet.</summary>
    public IndexDraft Write(CommitStamp stamp, Action<IndexFileWriter> write)
    {
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{Guid.NewGuid():N}{Draft}");
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, Sharing, bufferSize: 0);
        try
        {
            write(new IndexFileWriter(file));
            return new IndexDraft(Map(file, stamp, verify: false), path);
        }
        catch
        {
            file.Dispose();
            TryDelete(path);
            throw;
        }
    }

    public void Publish(IndexDraft draft)
    {
        var (version, id) = draft.Index.Stamp;
        var name = string.Create(CultureInfo.InvariantCulture, $"{version:D12}-{id:x16}{Published}");
        var path = Path.Combine(folder, name);
        var seal = new FileInfo(draft.Path).Length >= sealedBytes ? IndexSeal.Make(draft.Path) : null;
        File.Move(draft.Path, path, overwrite: true);
        if (seal is not null)
        {
            File.WriteAllText(path + IndexSeal.Extension, seal);
        }
    }

    /// <summary>Removes the files that an index has replaced, and those that a killed process left.</summary>
    public void Sweep(CommitStamp current)
    {
        foreach (var (path, stamp) in List())
        {
            if (stamp.Version < current.Version || (!journal.Holds(stamp) && IsAbandoned(path)))
            {
                TryDelete(path);
            }
        }

        var strays = Files(IndexSeal.Extension).Where(seal => !File.Exists(seal[..^IndexSeal.Extension.Length]));
        foreach (var path in Files(Draft).Where(IsAbandoned).Concat(strays))
        {
            TryDelete(path);
        }
    }

    public static void TryDelete(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A later sweep tries again.
        }
    }

    /// <summary>A file that is in use is open, and so cannot be locked. A very new one may be just short of that.</summary>
    private static bool IsAbandoned(string path)
    {
        try
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(path) < TimeSpan.FromSeconds(1))
            {
                return false;
            }

            using var alone = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.None);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static QuadIndex Map(FileStream file, CommitStamp stamp, bool verify, Func<IndexFileReader, bool>? laterCheck = null)
    {
        MappedFile? mapped = null;
        try
        {
            mapped = file.Length > 0 ? new MappedFile(file) : throw new InvalidDataException("it is empty");
            var reader = new IndexFileReader(mapped.Region);
            if (verify)
            {
                reader.Verify();
            }

            var index = new QuadIndex(reader, mapped) { LaterCheck = laterCheck is null ? null : new(() => laterCheck(reader)) };
            return index.Stamp == stamp ? index : throw new InvalidDataException("it belongs to another commit");
        }
        catch
        {
            mapped?.Dispose();
            file.Dispose();
            throw;
        }
    }

    private bool CheckLater(IndexFileReader reader, string path)
    {
        try
        {
            reader.Verify();
            return true;
        }
        catch (InvalidDataException error)
        {
            Discard(path, error);
            return false;
        }
    }

    private void Discard(string path, Exception cause)
    {
        notify($"The index {path} cannot be used: {cause.Message.TrimEnd('.')}. It is rebuilt from the journal.");
        TryDelete(path);
    }

    private string[] Files(string extension)
    {
        try
        {
            return Directory.GetFiles(folder, "*" + extension);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    private IEnumerable<(string Path, CommitStamp Stamp)> List()
    {
        foreach (var path in Files(Published))
        {
            if (Path.GetFileNameWithoutExtension(path).Split('-') is [var first, var second]
                && long.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var version)
                && long.TryParse(second, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var id))
            {
                yield return (path, new CommitStamp(version, id));
            }
        }
    }
}

/// <summary>An index that has been written and not yet published.</summary>
internal sealed record IndexDraft(QuadIndex Index, string Path);
