using System.Globalization;
using System.IO.Compression;

namespace OntologyHub.Rdf;

/// <summary>Takes off gzip and zip, told by their first bytes, and hands on each document inside.</summary>
internal sealed class Unpacker(long maxBytes, Action<PeekableStream, RdfReadOptions> read, CancellationToken cancellation)
{
    // An archive can be made to hold itself.
    private const int MostLayers = 4;

    private long _bytesRead;

    public void Unpack(Stream input, RdfReadOptions options) => Unpack(input, options, layer: 0, mayBeOther: false);

    private static string? UnsupportedPacking(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "bzip2",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "xz",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7-Zip",
        [(byte)'R', (byte)'a', (byte)'r', (byte)'!', ..] => "RAR",
        _ when head.Length > 262 && head[257..].StartsWith("ustar"u8) && head[..100].Contains((byte)0) => "tar",
        _ => null,
    };

    private static bool MentionsRdf(ReadOnlySpan<byte> head, RdfReadOptions options)
    {
        var text = TextEncoding.Preview(head, TextEncoding.FromFirstBytes(head) ?? System.Text.Encoding.UTF8);
        string[] signs = options.Syntax == RdfSyntax.JsonLd ? ["\"@context\"", "\"@id\"", "\"@graph\""] : [RdfNs.Namespace];
        return signs.Any(sign => text.Contains(sign, StringComparison.Ordinal));
    }

    /// <summary>
    /// Reads what the input holds. Returns false for an entry that turns out to be XML or JSON of another kind.
    /// </summary>
    private bool Unpack(Stream input, RdfReadOptions options, int layer, bool mayBeOther)
    {
        if (layer > MostLayers)
        {
            throw new SyntaxException(options.Name, 0, 0, $"The file is packed more than {MostLayers} times. Unpack it first.");
        }

        var startsAtZero = input.CanSeek && input.Position == 0;
        using var content = new PeekableStream(input);
        if (content.Head is [0x1F, 0x8B, ..])
        {
            using var gzip = new CheckedGzipStream(content, options.Name);
            return Unpack(gzip, options, layer + 1, mayBeOther);
        }

        if (content.Head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..])
        {
            using var copy = startsAtZero ? null : CopyToDisk(content, options.Name);
            ReadArchive(copy ?? input, options, layer);
            return true;
        }

        if (UnsupportedPacking(content.Head) is { } packing)
        {
            throw new SyntaxException(options.Name, 0, 0, $"This is a {packing} file. Unpack it first, or use gzip or zip.");
        }

        if (mayBeOther && !MentionsRdf(content.Head, options))
        {
            return false;
        }

        content.OnRead = count => CheckSize(_bytesRead += count, options.Name);
        read(content, options);
        return true;
    }

    private void ReadArchive(Stream input, RdfReadOptions options, int layer)
    {
        using var archive = OpenArchive(input, options.Name);
        var scope = options.BlankNodes ?? BlankNodeScope.Fresh();
        var documents = 0;
        foreach (var entry in archive.Entries)
        {
            cancellation.ThrowIfCancellationRequested();
            var path = entry.FullName.Replace('\\', '/');
            var entryOptions = options with
            {
                Name = $"{options.Name}/{Characters.Excerpt(path)}",
                Syntax = path.Contains('.', StringComparison.Ordinal) ? RdfSyntax.FromExtension(path) : null,
                BlankNodes = scope.ForEntry(documents),
            };
            if (ReadEntry(entry, path, entryOptions, layer))
            {
                documents++;
            }
            else if (!path.EndsWith('/'))
            {
                var reason = entryOptions.Syntax is null
                    ? "its extension is not one of RDF's. If it holds RDF, unpack it and import it by itself"
                    : "it is not an RDF file";
                options.OnWarning?.Invoke($"{entryOptions.Name}: skipped, because {reason}.");
            }
        }

        if (documents == 0)
        {
            var extensions = string.Join(", ", RdfSyntax.All.Select(syntax => "." + syntax.Extension));
            throw new SyntaxException(options.Name, 0, 0, $"The zip archive holds no RDF file ({extensions}).");
        }
    }

    private bool ReadEntry(ZipArchiveEntry entry, string path, RdfReadOptions options, int layer)
    {
        var parts = path.Split('/');
        var isMacMetadata = parts.Contains("__MACOSX") || parts[^1].StartsWith("._", StringComparison.Ordinal);
        if (isMacMetadata || (options.Syntax is null && !path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)))
        {
            return false;
        }

        var mayBeOther = parts[^1].Split('.').Skip(1).Any(part => part.ToUpperInvariant() is "XML" or "JSON")
            && (options.Syntax == RdfSyntax.RdfXml || options.Syntax == RdfSyntax.JsonLd);
        using var content = new CheckedZipEntryStream(entry, options.Name);
        return Unpack(content, options, layer + 1, mayBeOther);
    }

    private static ZipArchive OpenArchive(Stream input, string name)
    {
        try
        {
            var archive = new ZipArchive(input, ZipArchiveMode.Read, leaveOpen: true);

            // The directory is read on first use, and its faults belong here.
            if (archive.Entries.Any(entry => entry.FullName.Contains('\uFFFD', StringComparison.Ordinal)))
            {
                // A zip does not name its code page. Russian Windows writes this one, and names only appear in messages.
                archive.Dispose();
                var codePage = System.Text.CodePagesEncodingProvider.Instance.GetEncoding(866);
                return new ZipArchive(input, ZipArchiveMode.Read, leaveOpen: true, codePage);
            }

            return archive;
        }
        catch (InvalidDataException fault)
        {
            throw new SyntaxException(name, 0, 0, "The zip archive is cut short or damaged. Download or pack it again.", fault);
        }
    }

    /// <summary>A zip's directory is at its end, so the archive must be somewhere that can seek.</summary>
    private FileStream CopyToDisk(PeekableStream content, string name)
    {
        var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
        try
        {
            content.OnRead = count => CheckSize(file.Position + count, name);
            content.CopyTo(file);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private void CheckSize(long size, string name)
    {
        cancellation.ThrowIfCancellationRequested();
        if (size > maxBytes)
        {
            throw new SyntaxException(name, 0, 0, string.Create(
                CultureInfo.InvariantCulture, $"The content is larger than the limit of {maxBytes:N0} bytes. Split it up."));
        }
    }
}
