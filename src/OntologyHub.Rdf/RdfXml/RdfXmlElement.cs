using System.Text;
using System.Xml;

namespace OntologyHub.Rdf;

/// <summary>A start tag: its attributes sorted by their meaning in RDF/XML, and the base and language that it inherits.</summary>
internal sealed class RdfXmlElement
{
    private readonly RdfDocument _document;
    private readonly TextPosition _position;
    private readonly string? _base;
    private readonly string? _language;
    private readonly Dictionary<string, string> _syntax = [];

    public RdfXmlElement(XmlInput input, RdfDocument document, RdfXmlElement? parent)
    {
        var xml = input.Reader;
        _document = document;
        _position = input.Position;
        _base = parent is null ? document.Options.BaseIri : parent._base;
        _language = xml.XmlLang;
        Tag = xml.Name;
        IsEmpty = xml.IsEmptyElement;
        Name = ToIri(xml.NamespaceURI, xml.LocalName);
        RdfName = xml.NamespaceURI == RdfNs.Namespace ? xml.LocalName : "";
        while (xml.MoveToNextAttribute())
        {
            if (xml.Name == "xml:base")
            {
                _base = document.Resolve(_base, xml.Value);
            }
            else
            {
                TakeAttribute(xml);
            }
        }

        xml.MoveToElement();
    }

    /// <summary>The name as written.</summary>
    public string Tag { get; }

    public Iri Name { get; }

    /// <summary>The local name if the element is in the rdf: namespace; otherwise empty.</summary>
    public string RdfName { get; }

    public bool IsEmpty { get; }

    public List<(Iri Predicate, string Value)> Properties { get; } = [];

    public int SyntaxAttributeCount => _syntax.Count;

    /// <summary>The value of a syntax attribute, such as rdf:about, by its local name.</summary>
    public string? this[string name] => _syntax.GetValueOrDefault(name);

    public SyntaxException Error(string cause) => _document.Source.Error(_position, cause);

    /// <summary>Fails if the element has a syntax attribute other than these.</summary>
    public void Permit(string role, params ReadOnlySpan<string> names)
    {
        foreach (var name in _syntax.Keys)
        {
            if (!names.Contains(name))
            {
                throw Error($"<{Tag}> is {role}, so it cannot have rdf:{name}.");
            }
        }
    }

    public Iri Resolve(string reference) => Checked(_document.Resolve(_base, reference));

    public Literal PlainLiteral(string text)
    {
        if (string.IsNullOrEmpty(_language))
        {
            return new Literal(text);
        }

        return Characters.IsLanguageTag(Encoding.UTF8.GetBytes(_language))
            ? new Literal(text, _language)
            : throw Error(Characters.DescribeBadLanguageTag(_language));
    }

    private Iri Checked(string iri) => IriReference.IsValid(iri) ? new Iri(iri) : throw Error(IriReference.DescribeFault(iri));

    private Iri ToIri(string namespaceIri, string name) => namespaceIri.Length > 0
        ? Resolve(namespaceIri + name)
        : throw Error($"The name \"{name}\" has no namespace, so it names nothing in RDF. Give it a prefix.");

    private void TakeAttribute(XmlReader xml)
    {
        var (namespaceIri, name) = (xml.NamespaceURI, xml.LocalName);
        if (namespaceIri == RdfXmlNames.XmlnsNamespace && IriReference.IsValid(xml.Value))
        {
            _document.Options.OnPrefix?.Invoke(xml.Prefix.Length == 0 ? "" : name, xml.Value);
        }

        if (xml.Name.StartsWith("xml", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        if (namespaceIri.Length == 0 && name is "ID" or "about" or "resource" or "parseType" or "type")
        {
            _document.Warn($"The attribute \"{name}\" has no prefix, as in the RDF of 1999. It was read as rdf:{name}.");
            namespaceIri = RdfNs.Namespace;
        }

        if (namespaceIri != RdfNs.Namespace || !(RdfXmlNames.IsSyntax(name) || name is "li" or "Description"))
        {
            Properties.Add((ToIri(namespaceIri, name), xml.Value));
        }
        else if (name is "ID" or "nodeID" && !IsIdentifier(xml.Value))
        {
            throw Error($"rdf:{name} must be an XML name, which \"{Characters.Excerpt(xml.Value)}\" is not.");
        }
        else if (!_syntax.TryAdd(name, xml.Value))
        {
            throw Error($"<{Tag}> has rdf:{name} twice.");
        }
    }

    private static bool IsIdentifier(string value) =>
        value.Length > 0 && !char.IsAsciiDigit(value[0]) && Characters.IsLabel(Encoding.UTF8.GetBytes(value.TrimEnd('.')));
}
