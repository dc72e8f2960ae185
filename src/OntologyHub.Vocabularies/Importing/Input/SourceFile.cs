using System.IO.Compression;

namespace OntologyHub.Vocabularies.Importing.Input;

/// <summary>A file to import, unpacked and in memory.</summary>
internal sealed class SourceFile(string name, byte[] bytes)
{
    /// <summary>Several times the largest classification. The limit also stops an archive that unpacks without end.</summary>
    public const int MostBytes = 512 << 20;

    private (string Text, string Encoding)? _decoded;

    public string Name => name;

    public byte[] Bytes => bytes;

    /// <summary>In lower case, without the dot and without .gz.</summary>
    public string Extension => Path.GetExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name)
        .TrimStart('.').ToLowerInvariant();

    /// <summary>The user's word on its encoding.</summary>
    public string? StatedEncoding { get; set; }

    /// <summary>The user's word on its language.</summary>
    public string? StatedLanguage { get; set; }

    public string Text => (_decoded ??= Unfenced(TextDecoding.Decode(this))).Text;

    /// <summary>The beginning of <see cref="Text"/>, from its first visible character.</summary>
    public string Head => Text[..Math.Min(Text.Length, 16_384)].TrimStart();

    /// <summary>Null until it has been read as text.</summary>
    public string? Encoding => _decoded?.Encoding;

    /// <summary>Reads a file, or each of those in an archive. A workbook is an archive that stays whole.</summary>
    public static List<SourceFile> Read(string name, Stream content)
    {
        var (files, room) = (new List<SourceFile>(), (long)MostBytes);
        Unpack(name, content, layer: 0);
        return files.Count > 0 ? files : throw new VocabularyException($"{name}: The archive holds no file.");

        void Unpack(string name, Stream content, int layer)
        {
            var bytes = ReadAll(name, content, ref room);
            using var packed = new MemoryStream(bytes);
            try
            {
                if (layer < 3 && bytes is [0x1F, 0x8B, ..])
                {
                    using var gzip = new CheckedGzipStream(packed, name);
                    Unpack(name, gzip, layer + 1);
                    return;
                }

                using var archive = layer < 3 && bytes is [(byte)'P', (byte)'K', 3, 4, ..] ? new ZipArchive(packed) : null;
                if (archive is null || archive.GetEntry("[Content_Types].xml") is not null)
                {
                    room -= archive?.Entries.Sum(entry => entry.Length) ?? 0;
                    files.Add(room >= 0 ? new SourceFile(name, bytes) : throw TooLarge(name));
                    return;
                }

                var entries = archive.GetEntry("mimetype") is null ? archive.Entries : throw OpenDocument(name);
                foreach (var entry in entries.Where(IsDocument))
                {
                    using var inner = entry.Open();
                    Unpack($"{name}/{entry.FullName}", inner, layer + 1);
                }
            }
            catch (InvalidDataException error)
            {
                throw new VocabularyException($"{name}: The archive is damaged or cut short. Get it again. {error.Message}");
            }
        }
    }

    public VocabularyException Error(string cause) => new($"{name}: {cause}");

    /// <summary>Blanks the lines of backticks round a text that was copied from a chat or a wiki.</summary>
    private static (string Text, string Encoding) Unfenced((string Text, string Encoding) decoded)
    {
        var text = decoded.Text.AsSpan().TrimEnd();
        return text.StartsWith("```") && text.EndsWith("```") && text.IndexOfAny('\r', '\n') is > 0 and var firstEnd
            ? decoded with { Text = text[firstEnd..^3].ToString() }
            : decoded;
    }

    private static bool IsDocument(ZipArchiveEntry entry) =>
        entry.Name is [not '.', ..] && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal);

    private static VocabularyException OpenDocument(string name) =>
        new($"{name}: This is an OpenDocument file, which cannot be read. Save it as XLSX or CSV.");

    private static VocabularyException TooLarge(string name) =>
        new($"{name}: A scheme's files may hold {MostBytes >> 20} MB. Import larger RDF with --graph.");

    private static byte[] ReadAll(string name, Stream content, ref long room)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = content.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, (room -= count) >= 0 ? count : throw TooLarge(name));
        }

        return copy.ToArray();
    }
}
