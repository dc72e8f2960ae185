using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace OntologyHub.Vocabularies.Exporting;

internal static class XmlOutput
{
    /// <summary>Writes a document an element at a time.</summary>
    public static void Write(Stream output, XName root, IEnumerable<XElement> elements, CancellationToken cancellation)
    {
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        using var writer = XmlWriter.Create(output, settings);
        writer.WriteStartElement(root.LocalName, root.NamespaceName);
        foreach (var element in elements)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var text in element.DescendantNodes().OfType<XText>())
            {
                text.Value = Legal(text.Value);
            }

            element.WriteTo(writer);
        }

        writer.WriteEndElement();
        writer.WriteWhitespace("\n");
    }

    /// <summary>XML 1.0 cannot hold most control characters, even escaped.</summary>
    public static string Legal(string text) =>
        text.All(IsLegal) ? text : string.Concat(text.Select(sign => IsLegal(sign) ? sign : '\uFFFD'));

    private static bool IsLegal(char sign) => XmlConvert.IsXmlChar(sign) || char.IsSurrogate(sign);
}
