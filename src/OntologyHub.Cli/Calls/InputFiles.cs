using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Cli.Calls;

internal static class InputFiles
{
    public const string StandardInput = "-";

    /// <summary>A file in memory, or each of those in an archive.</summary>
    public static List<SourceFile> ReadSources(string path, Hub hub, CancellationToken cancellation)
    {
        using var content = OpenSeekable(path, hub, cancellation);
        return SourceFile.Read(RdfFiles.NameOf(path), content);
    }

    /// <summary>The path, once it is known to name a file.</summary>
    public static string Require(string path) => path switch
    {
        _ when path == StandardInput || File.Exists(path) => path,
        _ when Directory.Exists(path) => throw new HubException($"{path} is a folder. Name the files in it."),
        _ => throw new HubException($"{path}: there is no such file."),
    };

    /// <summary>Opens a file so that it can be read twice. Standard input and pipes are copied to a spool first.</summary>
    public static Stream OpenSeekable(string path, Hub hub, CancellationToken cancellation)
    {
        var input = path == StandardInput ? Console.OpenStandardInput() : File.OpenRead(path);
        if (input.CanSeek)
        {
            return input;
        }

        using (input)
        {
            var spool = hub.CreateSpool();
            try
            {
                // A read from a silent pipe cannot be cancelled, but the wait for it can.
                Task.Run(() => input.CopyTo(spool), cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
                spool.Position = 0;
                return spool;
            }
            catch
            {
                spool.Dispose();
                throw;
            }
        }
    }
}
