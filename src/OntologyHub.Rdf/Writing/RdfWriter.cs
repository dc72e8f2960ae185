using System.IO.Hashing;

namespace OntologyHub.Rdf;

/// <summary>Writes a stream of quads as UTF-8. A syntax without graphs writes the triples of every graph.</summary>
/// <remarks>
/// A statement is closed only when the next one begins, and bytes go out only while one is open. So output that was cut off
/// before <see cref="Complete"/> does not parse.
/// </remarks>
public abstract class RdfWriter : IQuadSink
{
    private const int FlushBytes = 64 * 1024;

    private readonly Stream _stream;
    private readonly bool _hasGraphs;
    private bool _isClosed;

    private protected RdfWriter(Stream stream, bool hasGraphs)
    {
        _stream = stream;
        _hasGraphs = hasGraphs;
    }

    private protected ByteBuffer Output { get; } = new();

    /// <param name="output">Written synchronously, and left open.</param>
    /// <param name="syntax">The syntax to write.</param>
    /// <param name="prefixes">From prefix to namespace. Any that the syntax cannot use are left out.</param>
    public static RdfWriter Create(Stream output, RdfSyntax syntax, IReadOnlyDictionary<string, string>? prefixes = null) =>
        syntax.CreateWriter(output, [.. (prefixes ?? new Dictionary<string, string>())
            .Where(prefix => IriReference.IsValid(prefix.Value))
            .OrderBy(prefix => prefix.Key, StringComparer.Ordinal)]);

    /// <exception cref="RdfWriteException">The syntax cannot express the quad. The writer is then of no further use.</exception>
    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        Close();
        graph = _hasGraphs ? graph : default;
        if (!IsNode(subject) || !IsIri(predicate) || !(IsNode(@object) || IsLiteral(@object)) || !(graph.IsNone || IsNode(graph)))
        {
            throw new RdfWriteException(
                "A statement is not valid RDF, because a term is malformed or out of place: " +
                Characters.Excerpt(subject.ToString()) + " " + Characters.Excerpt(predicate.ToString()) + " " +
                Characters.Excerpt(@object.ToString()) + " " + Characters.Excerpt(graph.ToString()));
        }

        WriteQuad(subject, predicate, @object, graph);
        if (Output.Length >= FlushBytes)
        {
            _stream.Write(Output.Span);
            Output.Clear();
        }

        _isClosed = false;
    }

    /// <summary>Writes the ending and flushes.</summary>
    public void Complete()
    {
        Close();
        WriteEnding();
        _stream.Write(Output.Span);
        _stream.Flush();
    }

    /// <summary>Writes a quad, all but whatever closes it.</summary>
    private protected abstract void WriteQuad(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph);

    private protected abstract void WriteEnding();

    /// <summary>Writes a blank node's label, or a stand-in that is always the same if the syntax cannot spell it.</summary>
    private protected void WriteLabel(ReadOnlySpan<byte> label, bool canBeSpelled)
    {
        if (canBeSpelled)
        {
            Output.Append(label);
            return;
        }

        Output.Append((byte)'h');
        Output.AppendFormatted(XxHash128.HashToUInt128(label), "x32");
    }

    private static bool IsNode(Utf8Term term) => IsIri(term) || term.Kind == TermKind.BlankNode;

    private static bool IsIri(Utf8Term term) => term.Kind == TermKind.Iri && IsIri(term.Bytes[1..]);

    private static bool IsIri(ReadOnlySpan<byte> text) =>
        IriReference.IsAbsolute(text) && !text.ContainsAny(IriReference.ForbiddenBytes);

    private static bool IsLiteral(Utf8Term term) => term.Kind switch
    {
        TermKind.SimpleLiteral => true,
        TermKind.LanguageLiteral => Characters.IsLanguageTag(term.Qualifier),
        TermKind.TypedLiteral => IsIri(term.Qualifier),
        _ => false,
    };

    /// <summary>The writer stays closed unless a quad is written whole, so a failure cannot be followed by an ending.</summary>
    private void Close()
    {
        if (_isClosed)
        {
            throw new InvalidOperationException("The writer has completed or failed.");
        }

        _isClosed = true;
    }
}
