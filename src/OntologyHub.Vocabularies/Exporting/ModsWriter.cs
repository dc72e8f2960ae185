using System.Xml.Linq;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>Writes a MODS record for each concept: its labels as titles, and its links as related items.</summary>
internal sealed class ModsWriter(SchemeExport export)
{
    private static readonly XNamespace Mods = "http://www.loc.gov/mods/v3";

    private readonly List<Scheme> _classifications =
        [Scheme.Named(export.Scheme.BaseIri, "udc"), Scheme.Named(export.Scheme.BaseIri, "grnti")];

    public static void Write(SchemeExport export, Stream output) => XmlOutput.Write(
        output, Mods + "modsCollection", export.Concepts.Select(new ModsWriter(export).Describe), export.Cancellation);

    private static XAttribute? LanguageOf(Literal text) =>
        text.Language is { } tag ? new XAttribute(XNamespace.Xml + "lang", tag) : null;

    private static XElement Title(Literal text, XAttribute? kind) =>
        new(Mods + "titleInfo", kind, LanguageOf(text), new XElement(Mods + "title", text.Lexical));

    private static XElement Identifier(Concept concept) => new(Mods + "identifier", new XAttribute("type", "uri"), concept.Id);

    private XElement Describe(Concept concept)
    {
        var name = concept.Name(export.Languages);
        var authority = new XAttribute("authorityURI", export.Scheme.Iri.Value);
        var grounds = export.ExclusionReason(concept)?.Lexical ?? export.ExclusionYear(concept);
        return new XElement(
            Mods + "mods",
            new XAttribute("version", "3.8"),
            concept.Labels(Skos.PrefLabel).OrderBy(text => text != name)
                .Select(text => Title(text, text == name ? new("usage", "primary") : new("type", "translated"))),
            concept.Labels(Skos.AltLabel).Select(text => Title(text, new XAttribute("type", "alternative"))),
            concept.Literals(Skos.Definition).Select(text => new XElement(Mods + "abstract", LanguageOf(text), text.Lexical)),
            Skos.NoteProperties.Where(property => property != Skos.Definition).SelectMany(concept.Literals, (property, text) =>
                new XElement(Mods + "note", new XAttribute("type", Skos.NameOf(property)), LanguageOf(text), text.Lexical)),
            concept.IsExcluded ? new XElement(Mods + "note", new XAttribute("type", "excluded"), grounds) : null,
            concept.Labels(Skos.PrefLabel).Select(
                text => new XElement(Mods + "subject", authority, LanguageOf(text), new XElement(Mods + "topic", text.Lexical))),
            concept.Literals(Skos.Notation).Select(code =>
                new XElement(Mods + "classification", new XAttribute("authority", export.Scheme.Id), authority, code.Lexical)),
            _classifications.SelectMany(
                other => concept.Values(DcTerms.Subject).Select(other.CodeOf).OfType<string>(),
                (other, code) => new XElement(Mods + "classification", new XAttribute("authority", other.Id), code)),
            Related(concept.Broader, "host", "broader"),
            Related(concept.Narrower, "constituent", "narrower"),
            Related(concept.Related, "references", "related"),
            Related(concept.Replacements, "succeeding", "replacedBy"),
            Identifier(concept),
            new XElement(
                Mods + "recordInfo",
                new XElement(Mods + "recordContentSource", export.Title),
                new XElement(Mods + "recordIdentifier", export.KeyOf(concept))));
    }

    private IEnumerable<XElement> Related(IEnumerable<Term> targets, string type, string label) =>
        targets.Select(export.Content.View).Select(target => new XElement(
            Mods + "relatedItem",
            new XAttribute("type", type),
            new XAttribute("displayLabel", label),
            target.Name(export.Languages) is { } name ? Title(name, kind: null) : null,
            Identifier(target)));
}
