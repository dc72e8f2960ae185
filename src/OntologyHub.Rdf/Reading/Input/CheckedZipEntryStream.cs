using System.IO.Compression;
using System.IO.Hashing;

namespace OntologyHub.Rdf;

/// <summary>Reads an entry of a zip archive and compares its checksum, which <see cref="ZipArchive"/> does not.</summary>
internal sealed class CheckedZipEntryStream(ZipArchiveEntry entry, string name) : ForwardStream
{
    private readonly Crc32 _checksum = new();
    private Stream? _content;

    public override int Read(Span<byte> buffer)
    {
        if (entry.IsEncrypted)
        {
            throw new SyntaxException(name, 0, 0, "The zip entry is encrypted. Unpack it first.");
        }

        try
        {
            _content ??= entry.Open();
            var count = _content.Read(buffer);
            _checksum.Append(buffer[..count]);
            return count > 0 || buffer.IsEmpty || _checksum.GetCurrentHashAsUInt32() == entry.Crc32 ? count : throw Damaged(null);
        }
        catch (InvalidDataException fault)
        {
            throw Damaged(fault);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _content?.Dispose();
        }

        base.Dispose(disposing);
    }

    private SyntaxException Damaged(Exception? inner) => new(
        name, 0, 0, "The zip entry is damaged, or packed by a method other than Deflate. Fetch it again, or unpack it.", inner);
}
