using System.Text;

namespace OntologyHub.Rdf;

/// <summary>Reads RDF in any syntax, encoding and wrapping that we know.</summary>
public static class RdfReader
{
    /// <summary>How deep brackets, elements or JSON values may nest.</summary>
    public const int MaxDepth = 256;

    /// <summary>Streams a document's quads into the sink, which may have taken some by the time a fault is found.</summary>
    /// <exception cref="SyntaxException">The input cannot be read.</exception>
    public static void Read(Stream input, IQuadSink sink, RdfReadOptions options, CancellationToken cancellation = default) =>
        new Unpacker(options.MaxBytes, (content, entry) => ReadText(content, sink, entry, cancellation), cancellation)
            .Unpack(input, options);

    /// <summary>Reads a small text that is known to be in the given syntax.</summary>
    /// <exception cref="SyntaxException">The text is not in that syntax.</exception>
    public static QuadList Parse(string text, RdfSyntax syntax, string? baseIri = null)
    {
        var quads = new QuadList();

        // The byte-order mark overrules an XML declaration, which no longer describes text that has been decoded.
        using var input = new MemoryStream(Encoding.UTF8.GetBytes('\uFEFF' + text));
        Read(input, quads, new RdfReadOptions { Syntax = syntax, BaseIri = baseIri, Strict = true });
        return quads;
    }

    private static void ReadText(PeekableStream content, IQuadSink sink, RdfReadOptions options, CancellationToken cancellation)
    {
        var encoding = TextEncoding.Detect(content.Head, options);
        using var utf8 = encoding is UTF8Encoding
            ? null
            : Encoding.CreateTranscodingStream(content, encoding, Encoding.UTF8, leaveOpen: true);
        var source = new Utf8Source(utf8 ?? content, options.Name, cancellation);
        source.SkipByteOrderMarks();
        var document = new RdfDocument(source, sink, options, cancellation);
        if (options is { Strict: true, Syntax: { } stated })
        {
            stated.Read(document);
        }
        else if (source.Peek() < 0)
        {
            // Nothing is a valid document in the Turtle family, but it is also what a failed export leaves.
            const string Empty = "The file is empty. Did an export or a download fail?";
            var mayBeEmpty = options.Syntax != RdfSyntax.RdfXml && options.Syntax != RdfSyntax.JsonLd;
            document.Warn(mayBeEmpty ? Empty : throw source.ErrorHere(Empty));
        }
        else if (SyntaxSniffer.Recognise(TextEncoding.Preview(content.Head, encoding), options) is { } recognised)
        {
            recognised.Read(document);
        }
        else
        {
            TurtleParser.Read(document, TurtleDialect.Any);
        }
    }
}
