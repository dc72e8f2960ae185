using System.IO.Compression;
using System.Text;

namespace OntologyHub.Rdf.Tests;

/// <summary>Short ways to read, write and pack documents.</summary>
internal static class Documents
{
    public static TheoryData<string> Extensions => [.. RdfSyntax.All.Select(syntax => syntax.Extension)];

    public static RdfSyntax Syntax(string extension) => RdfSyntax.FromExtension(extension)!;

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static QuadList Read(string text, RdfReadOptions? options = null) => Read(Utf8(text), options);

    public static QuadList Read(byte[] bytes, RdfReadOptions? options = null)
    {
        var quads = new QuadList();
        using var input = new MemoryStream(bytes);
        RdfReader.Read(input, quads, options ?? new RdfReadOptions());
        return quads;
    }

    public static SyntaxException Fault(string text, RdfReadOptions? options = null) => Fault(Utf8(text), options);

    public static SyntaxException Fault(byte[] bytes, RdfReadOptions? options = null) =>
        Assert.Throws<SyntaxException>(() => Read(bytes, options));

    /// <summary>Compares with TriG in which the empty prefix is http://e/.</summary>
    public static void AssertHolds(string expected, IEnumerable<Quad> actual) => Isomorphism.AssertIsomorphic(
        RdfReader.Parse(
            $"PREFIX : <http://e/> PREFIX xsd: <{Xsd.Namespace}> PREFIX rdf: <{RdfNs.Namespace}> {expected}", RdfSyntax.TriG),
        actual);

    public static byte[] Write(IEnumerable<Quad> quads, RdfSyntax syntax, IReadOnlyDictionary<string, string>? prefixes = null)
    {
        using var output = new MemoryStream();
        var writer = RdfWriter.Create(output, syntax, prefixes);
        foreach (var quad in quads)
        {
            writer.Add(quad);
        }

        writer.Complete();
        return output.ToArray();
    }

    public static IEnumerable<Quad> AsSeenBy(RdfSyntax syntax, IEnumerable<Quad> quads) =>
        quads.Select(quad => syntax.HasGraphs ? quad : quad with { Graph = null });

    public static byte[] Gzip(byte[] content)
    {
        using var output = new MemoryStream();
        using (var gzip = new GZipStream(output, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return output.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var output = new MemoryStream();
        using (var archive = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return output.ToArray();
    }
}
