namespace OntologyHub.Server.Uploading;

/// <param name="Content">A spool with no name, which vanishes when it is closed.</param>
internal sealed record UploadedFile(string Name, FileStream Content)
{
    public long Length { get; } = Content.Length;

    public FileStream Rewound()
    {
        Content.Position = 0;
        return Content;
    }
}
