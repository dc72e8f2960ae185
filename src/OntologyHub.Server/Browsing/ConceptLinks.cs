using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Browsing;

/// <summary>A concept's links to other concepts, from whichever end states them.</summary>
internal sealed class ConceptLinks(SchemeView scheme, Iri concept)
{
    /// <summary>A property with more values than this is left to the page's paged lists.</summary>
    private const int MostOfOneKind = 40;

    /// <summary>A page follows no more correspondences of one type from any concept. The translation route follows all.</summary>
    private const int MostDerived = 12;

    private static readonly (Iri Up, Iri Down)[] Hierarchies =
    [
        (IsoThes.BroaderGeneric, IsoThes.NarrowerGeneric),
        (IsoThes.BroaderPartitive, IsoThes.NarrowerPartitive),
        (new(IsoThes.Namespace + "broaderInstantial"), new(IsoThes.Namespace + "narrowerInstantial")),
    ];

    private readonly Snapshot _snapshot = scheme.Snapshot;
    private readonly Labels _labels = scheme.Labels;
    private readonly RowTerms _terms = new(scheme.Hub.BaseIri);

    private readonly HashSet<(Iri Property, bool IsInverse)> _shown =
    [
        (Skos.Broader, true), (Skos.Narrower, false),
        (Skos.InScheme, false), (Skos.TopConceptOf, false), (Skos.HasTopConcept, true),
    ];

    private ILookup<Term, Term> Rows => field ??= ReadRows();

    /// <summary>Whether the lists that were read so far stand for a property.</summary>
    public bool Shows(Iri property, bool isInverse) => _shown.Contains((property, isInverse));

    public List<Relation> Broader(TreeNode node)
    {
        // A parent in another scheme is not in this tree, and stays among the other properties.
        if (Both(Skos.Broader, Skos.Narrower).Except(node.Parents).Any())
        {
            _shown.ExceptWith([(Skos.Broader, false), (Skos.Narrower, true)]);
        }

        var kinds = Kinds(Hierarchies.Select(kind => (kind.Up, kind.Down)));
        var parents = node.Parents.Select(scheme.Tree.NodeOf);
        return [.. parents.Select(parent => new Relation(scheme.Link(parent), kinds.GetValueOrDefault(parent.Concept)))];
    }

    public Slice<Relation> Narrower()
    {
        var kinds = Kinds(Hierarchies.Select(kind => (kind.Down, kind.Up)));
        return Slice.Of(scheme.Context, scheme.Tree.Children(concept), TreeLevel.Size)
            .Select(child => new Relation(scheme.Link(child), kinds.GetValueOrDefault(child.Concept)));
    }

    public List<Relation> Related()
    {
        var kinds = Kinds(_snapshot.Subjects(new Iri(Ns.Rdfs + "subPropertyOf"), Skos.Related).OfType<Iri>()
            .Except(Skos.MappingProperties).Select(kind => (kind, kind)));
        var related = Both(Skos.Related, Skos.Related).Union(kinds.Keys)
            .Select(other => new Relation(_labels.Show(other), kinds.GetValueOrDefault(other)));
        return [.. InOrder(related, relation => relation.Target)];
    }

    public List<Match> Matches() =>
    [
        .. from fit in Fits.All
           let targets = Both(fit.Property(), fit.Reversed().Property())
           from match in InOrder(targets.Select(target => MatchOf(fit.Property(), target)), match => match.Target)
           orderby match.Scheme?.Iri
           select match,
    ];

    public List<Derivation> Derived() =>
    [
        .. new Deriver(new MatchGraph(_snapshot, scheme.Hub.BaseIri, MostDerived), scheme.Context.RequestAborted).From(concept)
            .Where(way => way.Path.Count > 1)
            .Take(MostOfOneKind),
    ];

    public List<TermView> Groups() => [.. InOrder(Ends(Skos.Member, isInverse: true).Select(_labels.Show), group => group)];

    private IEnumerable<T> InOrder<T>(IEnumerable<T> items, Func<T, TermView> shown) =>
        _labels.InNotationOrder([.. items.OrderBy(item => shown(item).Text, _labels.Alphabet)], shown);

    private Match MatchOf(Iri type, Term target)
    {
        var (link, owner) = (_labels.Show(target), _snapshot.Objects(target, Skos.InScheme).OfType<Iri>().FirstOrDefault());
        return new Match(
            _labels.Property(type),
            link,
            owner is null ? null : _labels.Link(owner) with { Notation = null, Outward = null, ShowsLanguage = false },
            target is Iri iri && iri.Value.StartsWith(scheme.Hub.BaseIri, StringComparison.Ordinal) && !_labels.IsDescribed(iri))
        {
            IsReversed = !_snapshot.Match(concept, type, target).Any(),
            Row = Rows[target].OfType<Iri>().FirstOrDefault() is { } row
                ? (_labels.Links.Page(row), Text(row, _terms.Weight), Text(row, Skos.Note))
                : null,
        };
    }

    private string? Text(Term row, Iri property) =>
        LanguageChoice.Best(_snapshot.Objects(row, property).OfType<Literal>(), scheme.Languages)?.Lexical;

    /// <summary>The rows of tables that have the concept at one end, by their other end.</summary>
    private ILookup<Term, Term> ReadRows() =>
        new[] { (Own: _terms.Source, Other: _terms.Target), (Own: _terms.Target, Other: _terms.Source) }
            .SelectMany(side => Ends(side.Own, isInverse: true)
                .Where(row => _snapshot.Match(row, RdfNs.Type, _terms.Stated).Any())
                .SelectMany(row => _snapshot.Objects(row, side.Other), (row, other) => (row, other)))
            .ToLookup(each => each.other, each => each.row);

    private Dictionary<Term, LinkView> Kinds(IEnumerable<(Iri Forward, Iri Backward)> kinds) => kinds
        .SelectMany(kind => Both(kind.Forward, kind.Backward), (kind, other) => (other, _labels.Property(kind.Forward)))
        .DistinctBy(link => link.other)
        .ToDictionary();

    private IEnumerable<Term> Both(Iri forward, Iri backward) =>
        Ends(forward, isInverse: false).Union(Ends(backward, isInverse: true));

    private List<Term> Ends(Iri property, bool isInverse)
    {
        var ends = (isInverse ? _snapshot.Subjects(property, concept) : _snapshot.Objects(concept, property))
            .Take(MostOfOneKind + 1).ToList();
        if (ends.Count > MostOfOneKind)
        {
            return [];
        }

        _shown.Add((property, isInverse));
        return ends;
    }
}
