using System.Security.Cryptography;

namespace OntologyHub.Server.Uploading;

/// <summary>One person's files, and the last trial or import of them.</summary>
internal sealed class HeldUpload(string owner, IReadOnlyList<UploadedFile> files, ImportRun first)
{
    public string Id { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public string Owner => owner;

    public IReadOnlyList<UploadedFile> Files => files;

    public string Names => string.Join(", ", files.Select(file => file.Name));

    public ImportRun Run { get; set; } = first;

    /// <summary>Counts the runs, so that a form from an earlier trial cannot agree to a later one.</summary>
    public int Turn { get; set; }

    public DateTimeOffset LastUsed { get; set; }

    public bool IsImported => Run is { Work.IsCompleted: true, Outcome.IsSubmitted: true };

    /// <summary>Stops its run, and then frees the files.</summary>
    public async Task CloseAsync()
    {
        Run.Stop();
        await Run.Work;
        foreach (var file in files)
        {
            await file.Content.DisposeAsync();
        }
    }
}
