using System.Xml;

namespace OntologyHub.Rdf;

/// <summary>The names to which RDF/XML and XML give a meaning of their own.</summary>
internal static class RdfXmlNames
{
    public const string XmlNamespace = "http://www.w3.org/XML/1998/namespace";
    public const string XmlnsNamespace = "http://www.w3.org/2000/xmlns/";

    /// <summary>Whether rdf:name is part of the syntax, now or in 1999, and so can name neither a class nor a property.</summary>
    public static bool IsSyntax(string name) =>
        name is "RDF" or "ID" or "about" or "parseType" or "resource" or "nodeID" or "datatype"
            or "aboutEach" or "aboutEachPrefix" or "bagID";

    /// <summary>
    /// Whether the text is an NCName by the narrower rules of XML 1.0's fourth edition, which all parsers accept.
    /// </summary>
    public static bool IsName(string text) =>
        text.Length > 0 && XmlConvert.IsStartNCNameChar(text[0]) && text.All(XmlConvert.IsNCNameChar);
}
