using System.Xml.Linq;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Zthes;

/// <summary>
/// Makes concepts of Zthes terms: those that LE joins are one. Each term stays as a skosxl:Label with its id and its own
/// elements, so that an export loses nothing.
/// </summary>
internal sealed class ZthesFormat(Draft draft)
{
    private static readonly string[] ReadElsewhere =
        ["termId", "termName", "termQualifier", "termType", "termLanguage", "relation"];

    private readonly ZthesTerms _hub = new(draft.Scheme);
    private readonly Dictionary<ZthesTerm, Entry> _entries = [];

    public static void Read(SourceFile file, Draft draft)
    {
        var (roots, format) = (XmlFile.Read(file), new ZthesFormat(draft));
        roots.SelectMany(root => root.Children("thes")).ToList().ForEach(format.ReadHeader);
        var terms = NotationOrder.Named(null).Sort(ZthesFile.ReadTerms(roots, file, draft), term => term.Id).ToList();
        format.MakeEntries(terms);
        terms.ForEach(format.ReadTerm);
        terms.FindAll(format._entries.ContainsKey).ForEach(format.ReadRelations);
    }

    private static bool IsAscriptor(ZthesTerm term) => term.Type == "ND" || (term.Type is null && term.Linked("USE").Any());

    private static IEnumerable<ZthesTerm> Descriptors(ZthesTerm ascriptor)
    {
        // A variant or a translation of an ascriptor refers where that does.
        static IEnumerable<ZthesTerm> Next(ZthesTerm term) =>
            !IsAscriptor(term) ? [] : term.Linked("USE").Any() ? term.Linked("USE") : term.Linked("SYN", "LE");

        return Reachable.Nearest(ascriptor, Next).Where(term => !IsAscriptor(term));
    }

    private static Literal Raw(XElement element) => new(element.ToString(SaveOptions.DisableFormatting));

    private void ReadHeader(XElement header)
    {
        draft.Triples.Add(new Quad(draft.Scheme.Iri, _hub.Element, Raw(header)));
        if (header.Child("title") is { } title)
        {
            draft.Title(title, Languages.Guess([title]));
        }
    }

    private Iri NodeOf(ZthesTerm term) => new($"{draft.Scheme.Iri.Value}/term/{Scheme.Escape(term.Id)}");

    private void Say(ZthesTerm term, Iri property, Term value) => draft.Triples.Add(new Quad(NodeOf(term), property, value));

    /// <summary>The least id among its terms names a concept, so the order of the file does not matter.</summary>
    private void MakeEntries(List<ZthesTerm> terms)
    {
        foreach (var lead in terms.Where(term => !_entries.ContainsKey(term) && !(IsAscriptor(term) && Descriptors(term).Any())))
        {
            if (IsAscriptor(lead))
            {
                draft.Problems.Add($"{lead.Place}: The ascriptor {Tidy.Quote(lead.Name.Lexical)} refers to no descriptor, "
                    + "so it becomes a concept of its own.");
            }

            var same = Reachable.From([lead], term => term.Linked("LE", "SYN")
                .Where(other => !IsAscriptor(other) && other.IsNodeLabel == lead.IsNodeLabel));
            var notes = same.SelectMany(term => term.Element.Children("termNote"))
                .ToLookup(note => (string?)note.Attribute("label"));
            var iri = notes[ZthesTerms.IriLabel].Select(note => note.Value.Trim()).FirstOrDefault(IriReference.IsValid);
            var entry = new Entry(lead.Place)
            {
                Iri = iri is null ? draft.Scheme.ConceptIri(lead.Id) : new Iri(iri),
                Code = notes[ZthesTerms.NotationLabel].Select(note => Tidy.Text(note.Value)).FirstOrDefault(code => code != ""),
                IsPlaced = true,
                IsGroup = lead.IsNodeLabel,
            };
            same.ForEach(term => _entries[term] = entry);
            draft.Entries.Add(entry);
        }
    }

    private void ReadTerm(ZthesTerm term)
    {
        Say(term, RdfNs.Type, SkosXl.Label);
        Say(term, SkosXl.LiteralForm, term.Name);
        Say(term, DcTerms.Identifier, new Literal(term.Id));
        (Iri Property, string? Text)[] marks = [(_hub.Type, term.Type), (_hub.Qualifier, term.Qualifier)];
        foreach (var (property, text) in marks.Where(mark => mark.Text is not null))
        {
            Say(term, property, new Literal(text!));
        }

        var own = _entries.GetValueOrDefault(term);
        var isPreferred = own?.Facts.Exists(
            fact => fact.Property == Skos.PrefLabel && ((Literal)fact.Value).Language == term.Name.Language) == false;
        var role = isPreferred ? Skos.PrefLabel : Skos.AltLabel;
        foreach (var entry in own is null ? Descriptors(term).Select(descriptor => _entries[descriptor]).Distinct() : [own])
        {
            entry.Facts.AddRange([(role, term.Name), (SkosXl.Of(role), NodeOf(term))]);
        }

        if (!isPreferred)
        {
            ReadReferences(term);
        }

        var others = term.Element.Elements()
            .Where(element => !ReadElsewhere.Any(element.Is) && !TryRead(term, isPreferred ? own : null, element));
        foreach (var element in others.Concat(term.OtherRelations))
        {
            Say(term, _hub.Element, Raw(element));
        }
    }

    /// <summary>What a term that is not preferred says beyond belonging to its concept.</summary>
    private void ReadReferences(ZthesTerm term)
    {
        foreach (var (type, target) in term.Relations.Distinct())
        {
            if (type == "SYN")
            {
                Say(term, _hub.VariantOf, NodeOf(target));
            }
            else if (type == "USE" && target.Name.Language != term.Name.Language)
            {
                Say(term, _hub.Use, NodeOf(target));
            }
            else if (type is "LE" or "BT" or "NT" or "RT" && !_entries.ContainsKey(term))
            {
                term.OtherRelations.Add(ZthesWriter.Relation(type, target.Id, target.Name.Lexical));
            }
        }
    }

    /// <summary>False if the element itself must be kept too.</summary>
    private bool TryRead(ZthesTerm term, Entry? concept, XElement element)
    {
        var (text, label) = (Tidy.Literal(Tidy.Text(element.Value), term.Name.Language), (string?)element.Attribute("label"));
        if (element.Is("termNormName"))
        {
            Say(term, _hub.DictionaryForm, text);
            return true;
        }

        if (concept is not null && element.Is("termStatus") && ZthesTerms.IsWithdrawn(element.Value))
        {
            concept.Exclusion ??= new Exclusion(null, null, []);
        }

        if (concept is null || text.Lexical == "" || !(element.Is("termNote") || element.Is("termScopeNote")))
        {
            return false;
        }

        if (_hub.Classifications.GetValueOrDefault(label ?? "") is { } classification)
        {
            concept.Facts.Add((DcTerms.Subject, classification.ConceptIri(text.Lexical)));
            Say(term, DcTerms.Subject, classification.ConceptIri(text.Lexical));
            return true;
        }

        if (label is ZthesTerms.NotationLabel or ZthesTerms.IriLabel)
        {
            return true;
        }

        var property = element.Is("termScopeNote") ? Skos.ScopeNote
            : Skos.NoteProperties.FirstOrDefault(note => Skos.NameOf(note).Equals(label, StringComparison.OrdinalIgnoreCase))
                ?? Skos.Note;
        concept.Facts.Add((property, text));
        return XNode.DeepEquals(element, ZthesWriter.Note(property, text.Lexical));
    }

    private void ReadRelations(ZthesTerm term)
    {
        var entry = _entries[term];
        IEnumerable<ZthesTerm> Linked(ZthesTerm from, string type) => from.Linked(type).Where(_entries.ContainsKey);
        string IriOf(ZthesTerm target) => _entries[target].Iri!.Value;

        if (entry.IsGroup)
        {
            entry.Facts.Add((RdfNs.Type, IsoThes.ThesaurusArray));
            entry.Facts.AddRange(Linked(term, "NT").Select(member => (Skos.Member, (Term)_entries[member].Iri!)));
            entry.Facts.AddRange(Linked(term, "BT").Where(above => !above.IsNodeLabel)
                .Select(above => (IsoThes.SuperOrdinate, (Term)_entries[above].Iri!)));
            entry.Facts.AddRange(Linked(term, "RT").Select(other => (Rdfs.SeeAlso, (Term)_entries[other].Iri!)));
            return;
        }

        // The hierarchy of concepts passes through node labels.
        var parents = Reachable.From(Linked(term, "BT"), above => above.IsNodeLabel ? Linked(above, "BT") : []);
        parents.FindAll(parent => !parent.IsNodeLabel).ForEach(parent => entry.Refer(Skos.Broader, IriOf(parent)));
        Linked(term, "RT").Where(other => !other.IsNodeLabel).ToList().ForEach(other => entry.Refer(Skos.Related, IriOf(other)));
        if (Linked(term, ZthesTerms.ReplacedBy).Concat(Linked(term, "USE")).ToList() is [_, ..] replacements)
        {
            entry.Exclusion =
                new Exclusion(null, null, [.. (entry.Exclusion?.Replacements ?? []).Union(replacements.Select(IriOf))]);
        }
    }
}
