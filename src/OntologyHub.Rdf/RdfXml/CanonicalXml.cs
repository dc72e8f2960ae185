using System.Collections.Immutable;
using System.Text;
using System.Xml;

namespace OntologyHub.Rdf;

/// <summary>Exclusive XML canonicalisation with comments, which gives rdf:parseType="Literal" its lexical form.</summary>
internal sealed class CanonicalXml(XmlInput input)
{
    private readonly XmlReader _xml = input.Reader;
    private readonly StringBuilder _text = new();

    // For each open element, the namespaces that the output has declared so far.
    private readonly Stack<ImmutableDictionary<string, string>> _scopes = new([ImmutableDictionary<string, string>.Empty]);

    /// <summary>Reads the content of the current element, and stops on its end tag.</summary>
    public string ReadContent()
    {
        var depth = _xml.Depth;
        var hasContent = !_xml.IsEmptyElement;
        while (hasContent && input.Read() && _xml.Depth > depth)
        {
            switch (_xml.NodeType)
            {
                case XmlNodeType.Element:
                    WriteStartTag();
                    break;
                case XmlNodeType.EndElement:
                    WriteEndTag();
                    break;
                case XmlNodeType.Comment:
                    _text.Append("<!--").Append(_xml.Value).Append("-->");
                    break;
                case XmlNodeType.ProcessingInstruction:
                    _text.Append("<?").Append(_xml.Name).Append(_xml.Value.Length > 0 ? " " : "").Append(_xml.Value).Append("?>");
                    break;
                default:
                    WriteEscaped(_xml.Value, inAttribute: false);
                    break;
            }
        }

        return _text.ToString();
    }

    private void WriteStartTag()
    {
        var used = new SortedDictionary<string, string>(StringComparer.Ordinal) { [_xml.Prefix] = _xml.NamespaceURI };
        var attributes = new SortedDictionary<string, (string Name, string Value)>(StringComparer.Ordinal);
        while (_xml.MoveToNextAttribute())
        {
            if (_xml.NamespaceURI != RdfXmlNames.XmlnsNamespace)
            {
                attributes[$"{_xml.NamespaceURI}\0{_xml.LocalName}"] = (_xml.Name, _xml.Value);
                if (_xml.Prefix is not ("" or "xml"))
                {
                    used[_xml.Prefix] = _xml.NamespaceURI;
                }
            }
        }

        _xml.MoveToElement();
        _text.Append('<').Append(_xml.Name);
        var outer = _scopes.Peek();
        foreach (var (prefix, iri) in used.Where(pair => outer.GetValueOrDefault(pair.Key, "") != pair.Value))
        {
            WriteAttribute(prefix.Length == 0 ? "xmlns" : "xmlns:" + prefix, iri);
        }

        foreach (var (name, value) in attributes.Values)
        {
            WriteAttribute(name, value);
        }

        _text.Append('>');
        _scopes.Push(outer.SetItems(used));
        if (_xml.IsEmptyElement)
        {
            WriteEndTag();
        }
    }

    private void WriteEndTag()
    {
        _text.Append("</").Append(_xml.Name).Append('>');
        _scopes.Pop();
    }

    private void WriteAttribute(string name, string value)
    {
        _text.Append(' ').Append(name).Append("=\"");
        WriteEscaped(value, inAttribute: true);
        _text.Append('"');
    }

    private void WriteEscaped(string value, bool inAttribute)
    {
        foreach (var character in value)
        {
            var escape = (character, inAttribute) switch
            {
                ('&', _) => "&amp;",
                ('<', _) => "&lt;",
                ('\r', _) => "&#xD;",
                ('>', false) => "&gt;",
                ('"', true) => "&quot;",
                ('\t', true) => "&#x9;",
                ('\n', true) => "&#xA;",
                _ => null,
            };
            _text.Append(escape ?? new ReadOnlySpan<char>(in character));
        }
    }
}
