using System.Xml;
using System.Xml.Linq;
using OntologyHub.Vocabularies.Exporting;

namespace OntologyHub.Vocabularies.Zthes;

/// <summary>Writes a scheme as Zthes: a term for each label, and each relation from both its ends.</summary>
internal sealed class ZthesWriter
{
    /// <summary>The order of a term's elements in Zthes 1.0, with the extensions before the relations.</summary>
    private static readonly string[] ElementOrder =
    [
        "termId", "termUpdate", "termName", "termQualifier", "termType", "termLanguage", "termVocabulary", "termCategory",
        "termStatus", "termApproval", "termSortkey", "termNormName", "termLinkID", "termScopeNote", "termNote",
        "termCreatedDate", "termCreatedBy", "termModifiedDate", "termModifiedBy", "postings",
    ];

    private readonly SchemeExport _export;
    private readonly ZthesTerms _hub;
    private readonly ZthesTermList _terms;

    private ZthesWriter(SchemeExport export) => (_export, _hub, _terms) = (export, new(export.Scheme), new(export));

    public static void Write(SchemeExport export, Stream output)
    {
        var writer = new ZthesWriter(export);
        foreach (var concept in writer._terms.Owners)
        {
            writer.Describe(concept);
        }

        var header = writer.KeptElements(export.Content.View(export.Scheme.Iri));
        var terms = NotationOrder.Named(null).Sort(writer._terms.All, term => term.Id).Select(writer.ElementOf);
        XmlOutput.Write(output, "Zthes", header.Concat(terms), export.Cancellation);
    }

    public static XElement Relation(string type, string id, string name) =>
        new("relation", new XElement("relationType", type), new XElement("termId", id), new XElement("termName", name));

    public static XElement Note(Iri property, string text) => property == Skos.ScopeNote
        ? new XElement("termScopeNote", text)
        : Labelled(property == Skos.Note ? null : Skos.NameOf(property), text);

    private static XElement Labelled(string? label, string text) =>
        new("termNote", label is null ? null : new XAttribute("label", label), text);

    private static XElement? Optional(string name, string? text) => text is null ? null : new XElement(name, text);

    private static void Link(ExportedTerm from, string type, ExportedTerm to, string? inverse)
    {
        from.Relations.Add((type, to));
        if (inverse is not null)
        {
            to.Relations.Add((inverse, from));
        }
    }

    private static XElement? Parse(Literal text)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(text.Lexical));
            return XElement.Load(reader);
        }
        catch (XmlException)
        {
            // Someone has edited it by hand.
            return new XElement("termNote", text.Lexical);
        }
    }

    private IEnumerable<XElement> KeptElements(Concept? node) =>
        node?.Literals(_hub.Element).Select(Parse).OfType<XElement>() ?? [];

    private void Describe(Concept concept)
    {
        var preferred = _terms.PreferredOf(concept.Iri);
        foreach (var term in preferred)
        {
            preferred.FindAll(other => other != term).ForEach(other => Link(term, "LE", other, inverse: null));
            term.Elements.AddRange(KeptElements(term.Node).Where(element => StillHolds(element, concept)));
        }

        foreach (var term in _terms.OthersOf(concept.Iri))
        {
            var spelt = term.Node?.Values(_hub.VariantOf).Select(_terms.OfNode).OfType<ExportedTerm>().ToList() ?? [];
            spelt.ForEach(other => Link(term, "SYN", other, "SYN"));
            var stated =
                preferred.Find(other => other.Node is { } node && term.Node?.Values(_hub.Use).Contains(node.Iri) == true);
            if (term.Type != "ND" && spelt.Count == 0)
            {
                Link(term, "LE", preferred[0], "LE");
            }
            else if (!spelt.Exists(preferred.Contains))
            {
                Link(term, "USE", stated ?? _terms.In(concept.Iri, term.Name.Language), "UF");
            }
        }

        DescribeTexts(concept, preferred);
        DescribeLinks(concept);
    }

    /// <summary>A note or a status may have been edited since it was imported.</summary>
    private static bool StillHolds(XElement element, Concept concept) => element.Name.LocalName switch
    {
        "termNote" or "termScopeNote" when Importing.Tidy.Text(element.Value) is { Length: > 0 } text =>
            Skos.NoteProperties.SelectMany(concept.Literals).Any(note => note.Lexical == text),
        "termStatus" => ZthesTerms.IsWithdrawn(element.Value) == concept.IsExcluded,
        _ => true,
    };

    private void DescribeTexts(Concept concept, List<ExportedTerm> preferred)
    {
        var (lead, kept) = (preferred[0], preferred.SelectMany(term => term.Elements).ToList());
        foreach (var property in Skos.NoteProperties)
        {
            foreach (var note in concept.Literals(property)
                .Where(note => !kept.Exists(element => Importing.Tidy.Text(element.Value) == note.Lexical)))
            {
                _terms.In(concept.Iri, note.Language).Elements.Add(Note(property, note.Lexical));
            }
        }

        foreach (var (label, classification) in _hub.Classifications)
        {
            foreach (var subject in concept.Values(DcTerms.Subject).Where(subject => classification.CodeOf(subject) is not null))
            {
                var carriers = preferred.Where(term => term.Node?.Values(DcTerms.Subject).Contains(subject) == true);
                carriers.DefaultIfEmpty(lead).ToList()
                    .ForEach(term => term.Elements.Add(Labelled(label, classification.CodeOf(subject)!)));
            }
        }

        lead.Elements.AddRange(new[]
        {
            concept.Notation is { } code ? Labelled(ZthesTerms.NotationLabel, code) : null,
            concept.Iri is Iri iri && _export.Scheme.CodeOf(iri) is null ? Labelled(ZthesTerms.IriLabel, iri.Value) : null,
            concept.IsExcluded && !kept.Exists(element => element.Name.LocalName == "termStatus")
                ? new XElement("termStatus", "deactivated")
                : null,
        }.OfType<XElement>());
    }

    private void DescribeLinks(Concept concept)
    {
        IEnumerable<Term> ArraysOf(Term member) => _export.Content.Subjects(Skos.Member, member).Where(_terms.Has);

        // A parent that is reached through a node label is not stated again.
        var arrays = ArraysOf(concept.Iri).ToList();
        var reached = Reachable.From(arrays, ArraysOf)
            .SelectMany(array => _export.Content.View(array).Values(IsoThes.SuperOrdinate));
        LinkConcepts(
            concept, "BT", concept.Broader.Except(reached).Concat(arrays).Concat(concept.Values(IsoThes.SuperOrdinate)), "NT");
        LinkConcepts(concept, "RT", concept.IsA(IsoThes.ThesaurusArray) ? concept.Values(Rdfs.SeeAlso) : concept.Related, "RT");
        LinkConcepts(concept, ZthesTerms.ReplacedBy, concept.Replacements, inverse: null);
    }

    /// <summary>Links the terms of each language that both have, or else the first of each.</summary>
    private void LinkConcepts(Concept concept, string type, IEnumerable<Term> targets, string? inverse)
    {
        var own = _terms.PreferredOf(concept.Iri);
        foreach (var theirs in targets.Where(_terms.Has).Select(_terms.PreferredOf))
        {
            var pairs =
                own.Join(theirs, term => term.Name.Language ?? "", term => term.Name.Language ?? "", (from, to) => (from, to));
            foreach (var (from, to) in pairs.DefaultIfEmpty((own[0], theirs[0])))
            {
                Link(from, type, to, inverse);
            }
        }
    }

    private XElement ElementOf(ExportedTerm term)
    {
        var (name, qualifier) = SplitName(term);
        var elements = term.Elements.Concat(term.IsPreferred ? [] : KeptElements(term.Node)).ToList();
        var stated = elements.Where(element => element.Name.LocalName == "relation")
            .Select(relation => ((string?)relation.Element("relationType"), (string?)relation.Element("termId")))
            .ToHashSet();
        var relations = term.Relations.Distinct().Where(relation => !stated.Contains((relation.Type, relation.Target.Id)))
            .OrderBy(relation => relation.Type, StringComparer.Ordinal)
            .Select(relation =>
            {
                var target = SplitName(relation.Target);
                var element = Relation(relation.Type, relation.Target.Id, target.Name);
                element.Add(Optional("termQualifier", target.Qualifier));
                return element;
            });
        XElement?[] head =
        [
            new("termId", term.Id),
            new("termName", name),
            Optional("termQualifier", qualifier),
            Optional("termType", term.Type),
            Optional("termLanguage", term.Name.Language),
            Optional("termNormName", term.Node?.Literals(_hub.DictionaryForm).FirstOrDefault()?.Lexical),
        ];
        return new XElement("term", head.OfType<XElement>().Concat(elements).Concat(relations).OrderBy(RankOf));

        static int RankOf(XElement element) => element.Name.LocalName == "relation" ? ElementOrder.Length + 1
            : Array.IndexOf(ElementOrder, element.Name.LocalName) is >= 0 and var place ? place
            : ElementOrder.Length;
    }

    private (string Name, string? Qualifier) SplitName(ExportedTerm term) =>
        term.Node?.Literals(_hub.Qualifier).FirstOrDefault()?.Lexical is { } qualifier
        && term.Name.Lexical.EndsWith($" ({qualifier})", StringComparison.Ordinal)
            ? (term.Name.Lexical[..^(qualifier.Length + 3)], qualifier)
            : (term.Name.Lexical, null);
}
