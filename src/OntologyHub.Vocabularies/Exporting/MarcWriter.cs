using System.Globalization;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Marc;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>Writes a MARC 21 classification or authority record for each concept, in MARCXML.</summary>
internal sealed class MarcWriter(SchemeExport export, bool isClassification)
{
    private const string Agency = "OntologyHub";

    private readonly string _today = DateTime.UtcNow.ToString("yyMMdd", CultureInfo.InvariantCulture);

    /// <param name="asClassification">Null chooses it if every concept has a code.</param>
    public static void Write(SchemeExport export, Stream output, bool? asClassification)
    {
        var uncoded = export.Concepts.FirstOrDefault(concept => concept.Notation is null);
        if (asClassification == true && uncoded is not null)
        {
            throw new VocabularyException(
                $"A classification record needs a code, and {uncoded.Caption(export.Languages)} has none. "
                + "Use marcxml-authority.");
        }

        var writer = new MarcWriter(export, asClassification ?? uncoded is null);
        XmlOutput.Write(output, MarcRecord.Slim + "collection", export.Concepts.Select(writer.Write), export.Cancellation);
    }

    private static MarcField Field(string tag, string indicators, params IEnumerable<(char Code, string? Text)> parts) =>
        new(tag, indicators, [.. parts.Where(part => part.Text is not null).Select(part => (part.Code, part.Text!))]);

    /// <summary>MARC has one language for a record, so a text in another says which in the local subfield.</summary>
    private static (char, string?) LanguageOf(Literal? text, string? usual) =>
        ('9', text?.Language is { } language && language != usual ? $"language={language}" : null);

    private System.Xml.Linq.XElement Write(Concept concept)
    {
        var name = concept.Name(export.Languages);
        var marcLanguage = Languages.MarcCode(name?.Language);
        var usual = Languages.Tag(marcLanguage);
        var status = !concept.IsExcluded ? 'n'
            : isClassification || !concept.Replacements.Any() ? 'd'
            : concept.Replacements.Count() > 1 ? 's'
            : 'x';
        List<MarcField> fields =
        [
            MarcField.Control("001", export.KeyOf(concept)),
            MarcField.Control("008", _today
                + (isClassification ? $"aa{(concept.IsExcluded ? 'e' : 'a')}aaaaa" : "|||anznnbabn           a ana     d")),
            Field("040", "  ", ('a', Agency), ('b', marcLanguage), ('c', Agency),
                ('f', isClassification ? null : export.Scheme.Id)),
            .. concept.Iri is Iri ? [Field("024", "7 ", ('a', concept.Id), ('2', "uri"))] : Array.Empty<MarcField>(),
            .. isClassification ? ClassFields(concept, name, usual) : HeadingFields(concept, name, usual),
            .. concept.Labels(Skos.PrefLabel).Where(other => other != name)
                .Select(other => Field("750", " 4", ('a', other.Lexical), ('4', Skos.PrefLabel.Value), LanguageOf(other, usual))),
            .. concept.Labels(Skos.AltLabel).Concat(concept.Labels(Skos.HiddenLabel))
                .Select(other => Field(isClassification ? "753" : "450", "  ", ('a', other.Lexical), LanguageOf(other, usual))),
            .. Skos.NoteProperties.SelectMany(concept.Literals, (property, note) => NoteField(property, note, usual)),
            .. Skos.MappingProperties.SelectMany(property => concept.Values(property).OfType<Iri>(),
                (property, match) => Field("750", " 4", ('0', match.Value), ('4', property.Value))),
        ];
        return new MarcRecord($"00000{status}{(isClassification ? 'w' : 'z')}  a2200000n  4500", fields)
            .ToXml(isClassification ? "Classification" : "Authority");
    }

    private MarcField NoteField(Iri property, Literal note, string? usual)
    {
        var (tag, indicators, code) = (Skos.NameOf(property), isClassification) switch
        {
            ("definition", false) => ("677", "  ", 'a'),
            ("editorialNote", false) => ("667", "  ", 'a'),
            ("example", false) => ("681", "  ", 'i'),
            ("changeNote", false) => ("682", "  ", 'i'),
            ("historyNote", false) => ("688", "  ", 'a'),
            ("editorialNote", true) => ("683", "0 ", 'i'),
            ("historyNote" or "changeNote", true) => ("685", "00", 'i'),
            _ => ("680", isClassification ? "0 " : "  ", 'i'),
        };
        return Field(tag, indicators, (code, note.Lexical), LanguageOf(note, usual));
    }

    private IEnumerable<MarcField> ClassFields(Concept concept, Literal? name, string? usual)
    {
        IEnumerable<Concept> Coded(IEnumerable<Term> linked) =>
            linked.Select(concept.View).Where(other => other.Notation is not null);
        string? Caption(Concept other) => other.Name(export.Languages)?.Lexical;
        MarcField Tracing(Concept other, string? kind, string? role = null) =>
            Field("553", "0 ", ('w', kind), ('a', other.Notation), ('j', Caption(other)), ('4', role));

        var parents = Coded(concept.Broader).ToList();
        var path = Reachable.From(parents.Take(1).Select(parent => parent.Iri), above => concept.View(above).Broader.Take(1));
        yield return Field("084", "0 ", ('a', export.Scheme.Id), ('b', export.Title));
        yield return Field("153", "  ",
        [
            ('a', concept.Notation), ('e', parents.FirstOrDefault()?.Notation),
            .. path.AsEnumerable().Reverse().Select(above => ('h', Caption(concept.View(above)))),
            ('j', name?.Lexical), LanguageOf(name, usual),
        ]);
        var tracings = parents.Skip(1).Select(parent => Tracing(parent, "g"))
            .Concat(Coded(concept.Related).Select(other => Tracing(other, "l")))
            .Concat(Coded(concept.Replacements).Select(next => Tracing(next, "b", DcTerms.IsReplacedBy.Value)));
        foreach (var tracing in tracings)
        {
            yield return tracing;
        }
    }

    private List<MarcField> HeadingFields(Concept concept, Literal? name, string? usual)
    {
        IEnumerable<MarcField> Tracings(IEnumerable<Term> linked, string? kind, string? role = null) =>
            linked.Select(concept.View).Select(other => Field(
                "550", "  ", ('w', kind), ('a', other.Name(export.Languages)?.Lexical ?? other.Id), ('0', NumberOf(other)),
                ('4', role)));
        string NumberOf(Concept other) =>
            export.Content.Concepts.ContainsKey(other.Iri) ? $"({Agency}){export.KeyOf(other)}" : other.Id;


        return
        [
            .. concept.Notation is { } code ? [Field("065", "  ", ('a', code), ('2', "local"))] : Array.Empty<MarcField>(),
            Field("150", "  ", ('a', name?.Lexical ?? concept.Notation ?? concept.Id), LanguageOf(name, usual)),
            .. Tracings(concept.Broader, "g"),
            .. Tracings(concept.Narrower, "h"),
            .. Tracings(concept.Related, kind: null),
            .. Tracings(concept.Replacements, "b", DcTerms.IsReplacedBy.Value),
        ];
    }
}
