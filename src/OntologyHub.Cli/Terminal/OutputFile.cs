using System.IO.Compression;

namespace OntologyHub.Cli.Terminal;

/// <summary>Writes a file whole or not at all, gzipped or zipped if its name says so.</summary>
internal static class OutputFile
{
    /// <summary>The file's name without .gz or .zip.</summary>
    public static string InnerName(string path) =>
        Has(path, ".gz") || Has(path, ".zip") ? Path.GetFileNameWithoutExtension(path) : Path.GetFileName(path);

    /// <summary>Fails now, before any work is done, if the path cannot be a file.</summary>
    public static void Check(string path)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new UsageException($"--output is \"{path}\". It must name a file.");
        }

        if (Path.GetDirectoryName(Path.GetFullPath(path)) is var folder && !Directory.Exists(folder))
        {
            throw new HubException($"{path} cannot be written: there is no folder {folder}.");
        }
    }

    /// <param name="syntax">Null for plain text.</param>
    public static void Write(string path, RdfSyntax? syntax, Action<Stream> write)
    {
        var file = new FileInfo(path);
        if (file.Exists)
        {
            // Renaming a file onto a pipe or a device would replace it, not write to it.
            using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (!existing.CanSeek || file.DirectoryName == "/dev")
            {
                Pack(existing, path, syntax, write);
                return;
            }
        }

        var target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        var draft = Path.Combine(Path.GetDirectoryName(target)!, $".ontohub-{Guid.NewGuid():N}.part");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }

                Pack(stream, path, syntax, write);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static bool Has(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static void Pack(Stream output, string path, RdfSyntax? syntax, Action<Stream> write)
    {
        if (Has(path, ".gz"))
        {
            Gzip.Write(output, write);
        }
        else if (Has(path, ".zip"))
        {
            var name = InnerName(path);
            using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            var hasExtension = syntax is null
                ? Path.HasExtension(name)
                : RdfSyntax.FromExtension(Path.GetExtension(name)) == syntax;
            using var entry = archive.CreateEntry(hasExtension ? name : $"{name}.{syntax?.Extension ?? "txt"}").Open();
            write(entry);
        }
        else
        {
            write(output);
        }
    }
}
