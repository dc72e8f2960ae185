using System.Globalization;
using System.Text;
using System.Xml;

namespace OntologyHub.Rdf;

/// <summary>Reads RDF/XML. Each method begins on an element's start tag and ends on its end tag.</summary>
internal sealed class RdfXmlParser(RdfDocument document, XmlInput input)
{
    private static readonly Iri XmlLiteral = new(RdfNs.Namespace + "XMLLiteral");
    private static readonly Iri Statement = new(RdfNs.Namespace + "Statement");
    private static readonly Iri Subject = new(RdfNs.Namespace + "subject");
    private static readonly Iri Predicate = new(RdfNs.Namespace + "predicate");
    private static readonly Iri Object = new(RdfNs.Namespace + "object");

    private readonly XmlReader _xml = input.Reader;
    private readonly StringBuilder _text = new();

    // A repeated rdf:ID is harmless and finding it takes memory, so only a strict reading looks.
    private readonly HashSet<Iri>? _identifiers = document.Options.Strict ? [] : null;

    public static void Read(RdfDocument document)
    {
        using var input = new XmlInput(document);
        try
        {
            new RdfXmlParser(document, input).ReadDocument();
        }
        catch (XmlException fault)
        {
            throw input.Restate(fault);
        }
    }

    private static bool IsBlank(string text) => !text.AsSpan().ContainsAnyExcept(" \t\r\n");

    private void ReadDocument()
    {
        while (input.Read())
        {
            if (_xml.NodeType == XmlNodeType.Element)
            {
                ReadRoot();
            }
        }
    }

    private void ReadRoot()
    {
        if (((IXmlNamespaceResolver)_xml).LookupPrefix(RdfNs.Namespace) is not null)
        {
            ReadRootElement();
            return;
        }

        // RDF/XML may do without its namespace, but XML of another kind is far more likely.
        var doubt = $"This XML is probably not RDF/XML: its root <{_xml.Name}> does not declare the rdf: namespace.";
        try
        {
            ReadRootElement();
            document.Warn(doubt);
        }
        catch (SyntaxException fault)
        {
            throw new SyntaxException(fault.Document, fault.Line, fault.Column, $"{doubt} {fault.Cause}", fault);
        }
    }

    private void ReadRootElement()
    {
        var root = new RdfXmlElement(input, document, parent: null);
        if (root.RdfName != "RDF")
        {
            ReadNode(root);
            return;
        }

        root.Permit("the root");
        if (root.Properties.Count > 0)
        {
            document.Warn($"The attribute {root.Properties[0].Predicate} of <{root.Tag}> describes nothing and was skipped.");
        }

        while (NextChild(root) is { } child)
        {
            ReadNode(child);
        }
    }

    /// <summary>Moves to the next child element, where no text may stand.</summary>
    private RdfXmlElement? NextChild(RdfXmlElement parent)
    {
        while (!parent.IsEmpty && input.Read() && _xml.NodeType != XmlNodeType.EndElement)
        {
            if (_xml.NodeType == XmlNodeType.Element)
            {
                return new RdfXmlElement(input, document, parent);
            }

            if (_xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && !IsBlank(_xml.Value))
            {
                throw input.Error(
                    $"<{parent.Tag}> can hold only elements here, not the text \"{Characters.Excerpt(_xml.Value.Trim())}\". " +
                    "A property whose value is markup needs rdf:parseType=\"Literal\".");
            }
        }

        return null;
    }

    private Term ReadNode(RdfXmlElement element)
    {
        if (RdfXmlNames.IsSyntax(element.RdfName) || element.RdfName == "li")
        {
            throw element.Error($"<{element.Tag}> cannot describe a resource. Use rdf:Description or a class.");
        }

        element.Permit("a resource", "about", "ID", "nodeID");
        if (element.SyntaxAttributeCount > 1)
        {
            throw element.Error($"<{element.Tag}> may have only one of rdf:about, rdf:ID and rdf:nodeID.");
        }

        var node = Identifier(element) ?? NodeOf(element, element["about"]);
        if (element.RdfName != "Description")
        {
            document.Add(node, RdfNs.Type, element.Name);
        }

        AddAttributes(node, element);
        ReadProperties(node, element);
        return node;
    }

    private void ReadProperties(Term node, RdfXmlElement element)
    {
        var members = 0L;
        while (NextChild(element) is { } property)
        {
            if (RdfXmlNames.IsSyntax(property.RdfName) || property.RdfName == "Description")
            {
                throw property.Error($"<{property.Tag}> stands where a property of <{element.Tag}> should.");
            }

            var predicate = property.RdfName == "li"
                ? new Iri(string.Create(CultureInfo.InvariantCulture, $"{RdfNs.Namespace}_{++members}"))
                : property.Name;
            var value = property["parseType"] is { } parseType ? ReadParsed(property, parseType) : ReadValue(property);
            document.Add(node, predicate, value);
            if (Identifier(property) is { } statement)
            {
                document.Add(statement, RdfNs.Type, Statement);
                document.Add(statement, Subject, node);
                document.Add(statement, Predicate, predicate);
                document.Add(statement, Object, value);
            }
        }
    }

    private Term ReadParsed(RdfXmlElement property, string parseType)
    {
        PermitOnly(property, "a property with rdf:parseType", "ID", "parseType");
        if (parseType == "Resource")
        {
            var node = document.BlankNodes.Next();
            ReadProperties(node, property);
            return node;
        }

        return parseType == "Collection"
            ? ReadCollection(property)
            : new Literal(new CanonicalXml(input).ReadContent(), XmlLiteral);
    }

    private Term ReadCollection(RdfXmlElement property)
    {
        IEnumerable<Term> Members()
        {
            while (NextChild(property) is { } member)
            {
                yield return ReadNode(member);
            }
        }

        return document.AddCollection(Members(), graph: null);
    }

    private Term ReadValue(RdfXmlElement property)
    {
        var text = ReadText(property);
        if (!property.IsEmpty && _xml.NodeType == XmlNodeType.Element)
        {
            PermitOnly(property, "a property that holds a resource", "ID");
            var nested = IsBlank(text) ? ReadNode(new RdfXmlElement(input, document, property)) : null;
            return nested is not null && NextChild(property) is null ? nested : throw property.Error(
                $"<{property.Tag}> must hold either text or one resource. For markup, add rdf:parseType=\"Literal\".");
        }

        if (property["resource"] is null && property["nodeID"] is null && property.Properties.Count == 0)
        {
            property.Permit("a property that holds text", "ID", "datatype");
            return property["datatype"] is { } type ? new Literal(text, property.Resolve(type)) : property.PlainLiteral(text);
        }

        property.Permit("a property that refers to a resource", "ID", property["resource"] is null ? "nodeID" : "resource");
        if (!IsBlank(text))
        {
            throw property.Error($"<{property.Tag}> has attributes that make its value a resource, so it cannot hold text too.");
        }

        var node = NodeOf(property, property["resource"]);
        AddAttributes(node, property);
        return node;
    }

    /// <summary>Reads up to the first child element or the end tag.</summary>
    private string ReadText(RdfXmlElement property)
    {
        _text.Clear();
        while (!property.IsEmpty && input.Read() && _xml.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement))
        {
            if (_xml.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
            {
                _text.Append(_xml.Value);
            }
        }

        return _text.ToString();
    }

    private static void PermitOnly(RdfXmlElement property, string role, params ReadOnlySpan<string> names)
    {
        property.Permit(role, names);
        if (property.Properties.Count > 0)
        {
            throw property.Error(
                $"<{property.Tag}> is {role}, so it cannot have the attribute {property.Properties[0].Predicate}.");
        }
    }

    private Term NodeOf(RdfXmlElement element, string? reference)
    {
        if (reference is not null)
        {
            return element.Resolve(reference);
        }

        return element["nodeID"] is { } label ? document.BlankNodes.Labelled(label) : document.BlankNodes.Next();
    }

    private Iri? Identifier(RdfXmlElement element)
    {
        if (element["ID"] is not { } id)
        {
            return null;
        }

        var iri = element.Resolve("#" + id);
        return _identifiers?.Add(iri) == false
            ? throw element.Error($"The rdf:ID \"{Characters.Excerpt(id)}\" is used twice.")
            : iri;
    }

    private void AddAttributes(Term node, RdfXmlElement element)
    {
        foreach (var (predicate, value) in element.Properties)
        {
            document.Add(node, predicate, predicate == RdfNs.Type ? element.Resolve(value) : element.PlainLiteral(value));
        }
    }
}
