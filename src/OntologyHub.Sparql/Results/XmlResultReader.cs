using System.Xml;

namespace OntologyHub.Sparql.Results;

internal sealed class XmlResultReader(XmlReader xml, ResultTableBuilder table)
{
    private const string Namespace = "http://www.w3.org/2005/sparql-results#";

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };

    public static ResultTable Read(Stream input, ResultTableBuilder table)
    {
        try
        {
            using var xml = XmlReader.Create(input, Settings);
            var place = (IXmlLineInfo)xml;
            table.Position = () => (place.LineNumber, place.LinePosition);
            return new XmlResultReader(xml, table).Document();
        }
        catch (XmlException exception)
        {
            throw table.Error(
                exception.LineNumber, exception.LinePosition, "this XML is malformed or cut off, or it has a DTD.", exception);
        }
    }

    private ResultTable Document()
    {
        ResultTable? result = null;
        Children("sparql", () =>
        {
            if (result is not null)
            {
                throw table.Error("nothing may follow the results.");
            }

            if (At("head"))
            {
                Children("head", HeadItem);
            }
            else
            {
                result = At("boolean") ? Answer() : Solutions();
            }
        });
        return result ?? throw table.Error("there is neither <results> nor <boolean>.");
    }

    private void HeadItem()
    {
        if (At("variable"))
        {
            table.AddVariable(Name());
        }

        xml.Skip();
    }

    private ResultTable Answer() => table.Finish(xml.ReadElementContentAsString().Trim() switch
    {
        "true" or "1" => true,
        "false" or "0" => false,
        _ => throw table.Error("<boolean> must hold true or false."),
    });

    private ResultTable Solutions()
    {
        Children("results", () =>
        {
            table.BeginRow();
            Children("result", Binding);
        });
        return table.Finish();
    }

    private void Binding()
    {
        var variable = Name();
        Children("binding", () =>
        {
            var (type, language, datatype) = (xml.LocalName, xml.GetAttribute("xml:lang"), xml.GetAttribute("datatype"));
            var text = xml.ReadElementContentAsString();
            table.Bind(variable, type, type == "literal" ? text : text.Trim(' ', '\t', '\r', '\n'), language, datatype);
        });
    }

    private string Name() => xml.GetAttribute("name") ?? throw table.Error($"<{xml.Name}> has no name.");

    private bool At(string name) =>
        xml.MoveToContent() == XmlNodeType.Element && xml.LocalName == name && xml.NamespaceURI == Namespace;

    /// <summary>Reads an element, calling an action that must read each child to its end.</summary>
    private void Children(string name, Action readChild)
    {
        if (!At(name))
        {
            throw table.Error($"this is not a SPARQL result: expected <{name}> in the namespace {Namespace}.");
        }

        var empty = xml.IsEmptyElement;
        xml.Read();
        while (!empty && xml.MoveToContent() == XmlNodeType.Element)
        {
            readChild();
        }

        if (!empty)
        {
            xml.ReadEndElement();
        }
    }
}
