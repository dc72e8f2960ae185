using System.Xml.Linq;

namespace OntologyHub.Vocabularies.Marc;

/// <param name="Indicators">Two characters; none in a control field, which has its text as one subfield with no code.</param>
internal sealed record MarcField(string Tag, string Indicators, IReadOnlyList<(char Code, string Text)> Subfields)
{
    public const char NoCode = '\0';

    public string? this[char code] => All(code).FirstOrDefault();

    public static MarcField Control(string tag, string text) => new(tag, "", [(NoCode, text)]);

    public IEnumerable<string> All(char code) => Subfields.Where(part => part.Code == code).Select(part => part.Text);
}

internal sealed record MarcRecord(string Leader, IReadOnlyList<MarcField> Fields)
{
    public static readonly XNamespace Slim = "http://www.loc.gov/MARC21/slim";

    /// <summary>Position 6 of the leader: w for classification, z for authority.</summary>
    public char Kind => Leader.Length > 6 ? Leader[6] : ' ';

    public IEnumerable<MarcField> this[string tag] => Fields.Where(field => field.Tag == tag);

    public string? Control(string tag) => this[tag].FirstOrDefault()?[MarcField.NoCode];

    public static MarcRecord FromXml(XElement record)
    {
        static IEnumerable<XElement> Named(XElement parent, string name) =>
            parent.Elements().Where(child => child.Name.LocalName == name);
        static string Attribute(XElement element, string name) => element.Attribute(name)?.Value is [_, ..] value ? value : " ";

        return new MarcRecord(Named(record, "leader").FirstOrDefault()?.Value ?? "",
        [
            .. Named(record, "controlfield").Select(field => MarcField.Control(Attribute(field, "tag"), field.Value)),
            .. Named(record, "datafield").Select(field => new MarcField(
                Attribute(field, "tag"),
                $"{Attribute(field, "ind1")[0]}{Attribute(field, "ind2")[0]}",
                [.. Named(field, "subfield").Select(part => (Attribute(part, "code")[0], part.Value))])),
        ]);
    }

    /// <summary>One record of ISO 2709 as text, without its terminator. Null if its directory does not list its fields.</summary>
    public static MarcRecord? FromIso2709(string record)
    {
        // Going by the terminators, not the lengths, reads a file whose encoding was changed after it was written.
        var parts = record.TrimEnd('\u001E').Split('\u001E');
        if (parts[0].Length != 24 + (12 * (parts.Length - 1)))
        {
            return null;
        }

        var entries = parts[0][24..].Chunk(12).Select(entry => new string(entry))
            .OrderBy(entry => entry[7..], StringComparer.Ordinal);
        return new MarcRecord(parts[0][..24],
        [
            .. entries.Zip(parts.Skip(1), (entry, text) => entry.StartsWith("00", StringComparison.Ordinal)
                ? MarcField.Control(entry[..3], text)
                : new MarcField(
                    entry[..3],
                    text.Split('\u001F')[0].PadRight(2),
                    [.. text.Split('\u001F').Skip(1).Where(part => part.Length > 0).Select(part => (part[0], part[1..]))])),
        ]);
    }

    public XElement ToXml(string type) => new(
        Slim + "record",
        new XAttribute("type", type),
        new XElement(Slim + "leader", Leader),
        Fields.OrderBy(field => field.Tag, StringComparer.Ordinal).Select(field => field.Indicators.Length == 0
            ? new XElement(Slim + "controlfield", new XAttribute("tag", field.Tag), field[MarcField.NoCode])
            : new XElement(
                Slim + "datafield",
                new XAttribute("tag", field.Tag),
                new XAttribute("ind1", field.Indicators[0]),
                new XAttribute("ind2", field.Indicators[1]),
                field.Subfields.Select(part => new XElement(Slim + "subfield", new XAttribute("code", part.Code), part.Text)))));
}
