using System.Buffers;
using System.Text;
using System.Xml;

namespace OntologyHub.Rdf;

/// <summary>Writes RDF/XML, with one rdf:Description for each run of triples that share a subject.</summary>
internal sealed class RdfXmlWriter : RdfWriter
{
    private const int MostCachedElements = 4096;

    // 0xEF begins U+FFFE and U+FFFF, which XML forbids.
    private static readonly SearchValues<byte> Special = SearchValues.Create(
        [.. Enumerable.Range(0, 0x20).Where(value => value is not ('\t' or '\n')).Select(value => (byte)value),
            .. "&<>"u8, 0xEF]);

    private readonly Dictionary<string, string> _prefixOf = new() { [RdfNs.Namespace] = "rdf" };
    private readonly Dictionary<string, (byte[] Start, byte[] End)> _elements = [];
    private readonly ByteBuffer _subject = new();

    public RdfXmlWriter(Stream stream, KeyValuePair<string, string>[] prefixes)
        : base(stream, hasGraphs: false)
    {
        Output.Append($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<rdf:RDF xmlns:rdf=\"{RdfNs.Namespace}\"");
        foreach (var (prefix, iri) in prefixes)
        {
            var isReserved = prefix == "rdf" || prefix.StartsWith("xml", StringComparison.OrdinalIgnoreCase);
            if (!isReserved && RdfXmlNames.IsName(prefix) && CanBeNamespace(iri) && _prefixOf.TryAdd(iri, prefix))
            {
                Output.Append($"\n    xmlns:{prefix}=\"{EscapeNamespace(iri)}\"");
            }
        }

        Output.Append(">\n"u8);
    }

    private protected override void WriteQuad(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (!subject.Bytes.SequenceEqual(_subject.Span))
        {
            CloseSubject();
            _subject.Set(subject.Bytes);
            Output.Append("  <rdf:Description"u8);
            WriteNode(" rdf:about=\""u8, subject);
            Output.Append(">\n"u8);
        }

        var (start, end) = ElementOf(Encoding.UTF8.GetString(predicate.Text));
        Output.Append(start);
        if (!@object.IsLiteral)
        {
            WriteNode(" rdf:resource=\""u8, @object);
            Output.Append("/>\n"u8);
            return;
        }

        if (@object.Kind != TermKind.SimpleLiteral)
        {
            Output.Append(@object.Kind == TermKind.LanguageLiteral ? " xml:lang=\""u8 : " rdf:datatype=\""u8);
            WriteEscaped(@object.Qualifier);
            Output.Append((byte)'"');
        }

        Output.Append((byte)'>');
        WriteEscaped(@object.Text);
        Output.Append(end);
    }

    private protected override void WriteEnding()
    {
        CloseSubject();
        Output.Append("</rdf:RDF>\n"u8);
    }

    private static bool CanBeNamespace(string iri) =>
        iri is not (RdfXmlNames.XmlNamespace or RdfXmlNames.XmlnsNamespace) && !iri.AsSpan().ContainsAny('\uFFFE', '\uFFFF');

    private static string EscapeNamespace(string iri) => iri.Replace("&", "&amp;", StringComparison.Ordinal);

    private static RdfWriteException Inexpressible(string what) =>
        new($"RDF/XML cannot express {what}. Choose another syntax, such as Turtle.");

    private static (string Namespace, string Name) Split(string predicate)
    {
        var split = -1;
        for (var index = predicate.Length - 1; XmlConvert.IsNCNameChar(predicate[index]); index--)
        {
            split = XmlConvert.IsStartNCNameChar(predicate[index]) ? index : split;
        }

        if (split < 0 || !CanBeNamespace(predicate[..split]))
        {
            throw Inexpressible($"the predicate <{Characters.Excerpt(predicate)}>, which is not a namespace and an XML name");
        }

        var name = predicate[split..];
        return predicate[..split] == RdfNs.Namespace && (RdfXmlNames.IsSyntax(name) || name is "li" or "Description")
            ? throw Inexpressible($"the predicate rdf:{name}, which is part of its own syntax")
            : (predicate[..split], name);
    }

    private (byte[] Start, byte[] End) ElementOf(string predicate)
    {
        if (!_elements.TryGetValue(predicate, out var element))
        {
            var (iri, name) = Split(predicate);
            var (tag, declaration) = _prefixOf.TryGetValue(iri, out var prefix)
                ? ($"{prefix}:{name}", "")
                : (name, $" xmlns=\"{EscapeNamespace(iri)}\"");
            element = (Encoding.UTF8.GetBytes($"    <{tag}{declaration}"), Encoding.UTF8.GetBytes($"</{tag}>\n"));
            if (_elements.Count < MostCachedElements)
            {
                _elements.Add(predicate, element);
            }
        }

        return element;
    }

    private void CloseSubject() => Output.Append(_subject.Length > 0 ? "  </rdf:Description>\n"u8 : default);

    private void WriteNode(ReadOnlySpan<byte> iriAttribute, Utf8Term node)
    {
        if (node.Kind == TermKind.Iri)
        {
            Output.Append(iriAttribute);
            WriteEscaped(node.Text);
        }
        else
        {
            Output.Append(" rdf:nodeID=\""u8);
            WriteLabel(node.Text, RdfXmlNames.IsName(Encoding.UTF8.GetString(node.Text)));
        }

        Output.Append((byte)'"');
    }

    /// <summary>Serves for attributes too, because IRIs and language tags hold no quotation marks or line breaks.</summary>
    private void WriteEscaped(ReadOnlySpan<byte> text)
    {
        for (int index; (index = text.IndexOfAny(Special)) >= 0; text = text[(index + 1)..])
        {
            Output.Append(text[..index]);
            Output.Append(text[index] switch
            {
                (byte)'&' => "&amp;"u8,
                (byte)'<' => "&lt;"u8,
                (byte)'>' => "&gt;"u8,
                (byte)'\r' => "&#xD;"u8,
                0xEF when text[index..] is not [_, 0xBF, 0xBE or 0xBF, ..] => text.Slice(index, 1),
                _ => throw ForbiddenCharacter(text[index..]),
            });
        }

        Output.Append(text);
    }

    private RdfWriteException ForbiddenCharacter(ReadOnlySpan<byte> text)
    {
        Rune.DecodeFromUtf8(text, out var character, out _);
        return Inexpressible(
            $"{Characters.Describe(character.Value)}, which is in a triple about {Characters.Excerpt(_subject.Term.ToString())}");
    }
}
