using OntologyHub.Server.Pages;
using OntologyHub.Server.Resources;
using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Browsing;

/// <summary>Gathers the page of one concept, with work that does not grow with its children or the links to it.</summary>
internal sealed class ConceptReader(SchemeView scheme, Iri concept)
{
    private const int MostTexts = 500;
    private const int ShownOfTheRest = 10;

    private static readonly Iri RdfValue = new(RdfNs.Namespace + "value");

    private readonly Snapshot _snapshot = scheme.Snapshot;
    private readonly Labels _labels = scheme.Labels;

    /// <param name="holders">All the trees that have it.</param>
    public (ConceptView View, TreeLevel Tree) Read(IEnumerable<TreeScope> holders)
    {
        var (node, (paths, hasMore, hasCycle)) = (scheme.Tree.NodeOf(concept), scheme.Tree.PathsTo(concept));
        var links = new ConceptLinks(scheme, concept);
        var rest = new ResourceReader(scheme.Hub, _snapshot, _labels, concept, scheme.Context.RequestAborted);
        var notes = Notes();
        var view = new ConceptView(concept, (LinkView)scheme.Link(node))
        {
            Paths = [.. paths.Select(path => Array.ConvertAll(path, scheme.Link))],
            HasMorePaths = hasMore,
            HasCycle = hasCycle,
            Exclusion = node.IsExcluded ? Exclusion() : null,
            Notes = [.. notes.Select(note => note.Best)],
            OtherNotes = [.. notes.Select(note => note.Others).Where(others => others.Total > 0)],
            Namings = Namings(),
            Broader = links.Broader(node),
            Narrower = links.Narrower(),
            Related = links.Related(),
            Matches = links.Matches(),
            Derived = links.Derived(),
            Groups = links.Groups(),
            Elsewhere = [.. holders.Where(holder => holder != scheme.Scope).Select(PageIn)],
            Outgoing = rest.Excerpt(isInverse: false, ShownOfTheRest, each => IsText(each) || links.Shows(each, false)),
            Incoming = rest.Excerpt(isInverse: true, ShownOfTheRest, each => links.Shows(each, true)),
        };
        var way = paths.MinBy(path => path.Any(step => step.IsExcluded)) ?? [];
        return (view, TreeLevel.Along(scheme, [.. way, node]));
    }

    private Iri Own(string name) => new($"{scheme.Hub.BaseIri}ontology/{name}");

    private bool IsText(Iri property) => (Skos.TextProperties.Contains(property) && property != Skos.HiddenLabel)
        || property == SkosXl.PrefLabel || property == SkosXl.AltLabel
        || (property == Skos.Notation && _snapshot.Objects(concept, property).Take(2).Count() == 1)
        || (scheme.Tree.NodeOf(concept).IsExcluded && Vocabularies.Editions.Slot.IsOfStatus(property));

    private IEnumerable<Term> Values(Iri property) => _snapshot.Objects(concept, property).Take(MostTexts);

    private LinkView PageIn(TreeScope other) => SchemeView.TitleOf(_labels, other.Iri!, other.Scheme?.Id) with
    {
        Href = _labels.Links.Page(concept, (SchemeView.SchemeName, other.Scheme?.Id ?? other.Iri!.Value)),
    };

    private Retirement Exclusion()
    {
        var triples = new StoredTriples(_snapshot, null);
        var successors = ConceptFinder.Successors(new Concept(concept, triples)).Select(next => _labels.Show(next.Iri));
        return new Retirement(
            Values(Own("excludedIn")).OfType<Literal>().FirstOrDefault()?.Lexical,
            LanguageChoice.Best(Values(Own("exclusionReason")).OfType<Literal>(), scheme.Languages),
            [.. successors]);
    }

    private List<(PropertyView Best, PropertyView Others)> Notes()
    {
        PropertyView View(Iri property, IEnumerable<Term> texts) =>
            new(_labels.Property(property), [.. texts.Select(Text)], texts.Count());

        return
        [
            .. from property in Skos.NoteProperties
               let texts = Values(property).ToList()
               where texts.Count > 0
               let best = texts.OfType<Literal>().MinBy(text => _labels.Rank(text.Language))?.Language
               let isBest = texts.ToLookup(text => text is not Literal literal || literal.Language == best)
               select (View(property, isBest[true]), View(property, isBest[false])),
        ];
    }

    /// <summary>A note may be a resource that holds its text.</summary>
    private TermView Text(Term note) =>
        (note as Literal ?? _snapshot.Objects(note, RdfValue).OfType<Literal>().FirstOrDefault()) is { } text
            ? new TextView(text.Lexical, text.Language) { HidesLanguage = !_labels.IsForeign(text.Language) }
            : _labels.Show(note);

    private List<Naming> Namings()
    {
        ILookup<string, string> ByLanguage(Iri role) => Values(role)
            .Concat(Values(SkosXl.Of(role)).SelectMany(label => _snapshot.Objects(label, SkosXl.LiteralForm)))
            .OfType<Literal>().Distinct()
            .ToLookup(text => text.Language?.ToLowerInvariant() ?? "", text => text.Lexical);

        var (names, synonyms) = (ByLanguage(Skos.PrefLabel), ByLanguage(Skos.AltLabel));
        return
        [
            .. from tag in names.Concat(synonyms).Select(texts => texts.Key).Distinct()
                   .OrderBy(_labels.Rank).ThenBy(tag => tag, StringComparer.Ordinal)
               select new Naming(tag, [.. names[tag]], [.. synonyms[tag].Order(LanguageChoice.Alphabet(tag))]),
        ];
    }
}
