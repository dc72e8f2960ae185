using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace OntologyHub.Vocabularies.Importing.Input;

/// <summary>Reads XML by local names, as files are careless about namespaces. Nothing is fetched.</summary>
internal static partial class XmlFile
{
    /// <summary>Whether a file is XML that has an element of this name near its beginning.</summary>
    public static bool Mentions(SourceFile file, string element) => file.Head.StartsWith('<')
        && Tags().Matches(file.Head).Any(tag => tag.Groups["name"].Value.Equals(element, StringComparison.OrdinalIgnoreCase));

    /// <summary>The elements at the top. Files that were joined have several.</summary>
    public static List<XElement> Read(SourceFile file)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            ConformanceLevel = ConformanceLevel.Fragment,
        };
        var text = Prolog().Replace(file.Text, prolog => new string('\n', prolog.ValueSpan.Count('\n')));
        try
        {
            RequireShallow(file, text, settings);
            using var reader = XmlReader.Create(new StringReader(text), settings);
            var roots = new List<XElement>();
            while (reader.Read())
            {
                using var element = reader.NodeType == XmlNodeType.Element ? reader.ReadSubtree() : null;

                if (element is not null)
                {
                    roots.Add(XElement.Load(element, LoadOptions.SetLineInfo));
                }
            }

            return roots;
        }
        catch (XmlException error)
        {
            throw file.Error($"The XML is not well-formed. {error.Message}");
        }
    }

    public static bool Is(this XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<XElement> Children(this XElement element, string name) =>
        element.Elements().Where(child => child.Is(name));

    /// <summary>The text of the first child of this name; null if there is none, or it is empty.</summary>
    public static string? Child(this XElement element, string name) =>
        Tidy.Text(element.Children(name).FirstOrDefault()?.Value) is { Length: > 0 } text ? text : null;

    public static Place PlaceIn(this XElement element, SourceFile file) =>
        new(file.Name, "line", ((IXmlLineInfo)element).LineNumber);

    /// <summary>An element's text is gathered by recursion, which deep nesting would overflow.</summary>
    private static void RequireShallow(SourceFile file, string text, XmlReaderSettings settings)
    {
        using var reader = XmlReader.Create(new StringReader(text), settings);
        while (reader.Read())
        {
            if (reader.Depth > RdfReader.MaxDepth)
            {
                throw file.Error($"Elements nest more than {RdfReader.MaxDepth} deep.");
            }
        }
    }

    [GeneratedRegex(@"<([\w.-]+:)?(?<name>[\w.-]+)", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 5000)]
    private static partial Regex Tags();

    [GeneratedRegex(
        @"<\?xml\s[^>]{0,200}\?>|<!DOCTYPE[^>\[]{0,500}(\[[^\]]{0,20000}\])?\s*>",
        RegexOptions.ExplicitCapture, Timeout.Infinite)]
    private static partial Regex Prolog();
}
