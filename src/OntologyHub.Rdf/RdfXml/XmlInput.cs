using System.Globalization;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml;

namespace OntologyHub.Rdf;

/// <summary>An <see cref="XmlReader"/> over a document, which fetches nothing and limits depth and entity expansion.</summary>
internal sealed class XmlInput : IDisposable
{
    /// <summary>Enough for an OWL file that abbreviates a million IRIs with entities.</summary>
    public const int MaxEntityCharacters = 50_000_000;

    private static readonly Regex PositionSuffix = new(@" Line \d+, position \d+\.$", RegexOptions.None, TimeSpan.FromMinutes(1));

    private readonly RdfDocument _document;
    private readonly SourceReader _text;
    private readonly ClosedResolver _resolver = new();

    public XmlInput(RdfDocument document)
    {
        _document = document;
        var source = document.Source;

        // XML forbids space before its declaration, but templates and pasting put it there.
        while (!document.Options.Strict && source.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            source.Advance(1);
        }

        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = _resolver,
            MaxCharactersFromEntities = MaxEntityCharacters,
            LineNumberOffset = (int)source.Position.Line - 1,
            LinePositionOffset = (int)source.Position.Column - 1,
        };
        _text = new SourceReader(source);
        Reader = XmlReader.Create(_text, settings);
    }

    public XmlReader Reader { get; }

    public TextPosition Position => new(((IXmlLineInfo)Reader).LineNumber, ((IXmlLineInfo)Reader).LinePosition);

    public bool Read()
    {
        _document.Source.Mark();
        var hasNode = Reader.Read();
        _resolver.InProlog &= Reader.NodeType is not (XmlNodeType.DocumentType or XmlNodeType.Element);
        return Reader.NodeType == XmlNodeType.Element && Reader.Depth > RdfReader.MaxDepth
            ? throw Error(RdfDocument.TooDeep)
            : hasNode;
    }

    public SyntaxException Error(string cause) => _document.Source.Error(Position, cause);

    public SyntaxException Restate(XmlException fault)
    {
        var cause = "The XML is not well-formed. " + Characters.Excerpt(PositionSuffix.Replace(fault.Message, ""), 300);
        if (_resolver.HasRefused)
        {
            cause = "An entity refers to another file, and those are never fetched. Put its text into the document.";
        }
        else if (fault.Message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities), StringComparison.Ordinal))
        {
            cause = string.Create(
                CultureInfo.InvariantCulture,
                $"Entities expand to more than {MaxEntityCharacters:N0} characters, which is the limit.");
        }

        var position = fault.LineNumber > 0 ? new TextPosition(fault.LineNumber, fault.LinePosition) : _document.Source.Position;
        return _document.Source.Error(position, cause, fault);
    }

    public void Dispose()
    {
        Reader.Dispose();
        _text.Dispose();
    }

    /// <summary>
    /// An external DTD reads as empty. An external entity in the content fails, where no resolver would drop it.
    /// </summary>
    private sealed class ClosedResolver : XmlResolver
    {
        public bool InProlog { get; set; } = true;

        public bool HasRefused { get; private set; }

        public override Uri ResolveUri(Uri? baseUri, string? relativeUri) => new("urn:ontohub:external-entity");

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
        {
            HasRefused = !InProlog;
            return InProlog ? Stream.Null : throw new XmlException("External entities are not read.");
        }
    }

    /// <summary>Decodes for XmlReader, so that XML gets the same encodings and messages as every other syntax.</summary>
    private sealed class SourceReader(Utf8Source source) : TextReader
    {
        private readonly char[] _decoded = new char[4096];
        private ReadOnlyMemory<char> _unread;

        public override int Read(char[] buffer, int index, int count)
        {
            if (_unread.IsEmpty && source.Peek() >= 0)
            {
                Utf8.ToUtf16(source.Available, _decoded, out var read, out var written);
                source.Advance(read);
                _unread = _decoded.AsMemory(0, written);
            }

            count = Math.Min(count, _unread.Length);
            _unread.Span[..count].CopyTo(buffer.AsSpan(index));
            _unread = _unread[count..];
            return count;
        }
    }
}
