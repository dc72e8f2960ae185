using OntologyHub.Server.Pages;
using static OntologyHub.Server.Ontology.OwlTerms;

namespace OntologyHub.Server.Ontology;

/// <summary>What a snapshot says about classes and properties, for one reader.</summary>
internal sealed class Model(Hub hub, Snapshot snapshot, Labels labels, IReadOnlyList<string> languages)
{
    private static readonly Iri Concept = new(Ns.Skos + "Concept");

    private readonly StringComparer _alphabet = LanguageChoice.Alphabet(languages is [var first, ..] ? first : "ru");

    public Snapshot Snapshot => snapshot;

    public Labels Labels => labels;

    /// <summary>A class or property of the hub's own model.</summary>
    public Iri Own(string name) => new($"{hub.BaseIri}ontology/{name}");

    /// <summary>Whether two terms belong together, so that a link between them is hierarchy and not an alignment.</summary>
    public bool AreKin(Iri one, Iri other)
    {
        string Home(Iri term) => term.Value.StartsWith(hub.BaseIri, StringComparison.Ordinal)
            ? hub.BaseIri
            : term.Value[..(term.Value.LastIndexOfAny(['/', '#', ':']) + 1)];
        return Home(one) == Home(other);
    }

    public IEnumerable<Term> Values(Term subject, Iri property) =>
        snapshot.Match(subject, property, null).Select(quad => quad.Object);

    public IEnumerable<Term> Subjects(Iri property, Term value) =>
        snapshot.Match(null, property, value).Select(quad => quad.Subject);

    public bool IsA(Term resource, params Iri[] types) => types.Any(type => snapshot.Match(resource, RdfNs.Type, type).Any());

    public bool IsTrue(Term resource, Iri flag) =>
        Values(resource, flag).Any(value => value is Literal { Lexical: "true" or "1" });

    /// <summary>A descriptor may be a class too, but it is documented as a concept.</summary>
    public bool IsDescriptor(Iri resource) =>
        Values(resource, RdfNs.Type).OfType<Iri>().Any(type => type == Concept || Above(type, SubClassOf).Contains(Concept));

    public bool IsClass(Iri resource) => IsA(resource, ClassTypes) && !IsDescriptor(resource);

    public bool IsProperty(Iri resource) => IsA(resource, PropertyTypes);

    /// <summary>All that some links lead to, the nearest first and without the start. A cycle ends the walk.</summary>
    public List<Iri> Above(Iri start, params Iri[] links)
    {
        var (found, seen) = (new List<Iri> { start }, new HashSet<Iri> { start });
        for (var at = 0; at < found.Count; at++)
        {
            found.AddRange([.. links.SelectMany(link => Values(found[at], link)).OfType<Iri>().Where(seen.Add)]);
        }

        return found[1..];
    }

    /// <summary>The members of an RDF list, as far as it is sound.</summary>
    public IEnumerable<Term> Members(Term? list)
    {
        var seen = new HashSet<Term>();
        for (; list is not null && seen.Add(list) && Values(list, RdfNs.First).FirstOrDefault() is { } member;
            list = Values(list, RdfNs.Rest).FirstOrDefault())
        {
            yield return member;
        }
    }

    /// <summary>The named classes of a domain or a range, also where it is a union.</summary>
    public List<Iri> Ends(Iri property, Iri end) => Sorted(Values(property, end)
        .SelectMany(value => value is Iri ? [value] : Values(value, UnionOf).SelectMany(Members)));

    /// <summary>The properties whose domain or range is a class, or a union that has it.</summary>
    public List<Iri> PropertiesAt(Iri type, Iri end) => Sorted(Subjects(end, type).Concat(
        from union in snapshot.Match(null, UnionOf, null)
        where Members(union.Object).Contains(type)
        from property in Subjects(end, union.Subject)
        select property));

    public List<Iri> Sorted(IEnumerable<Term> terms) =>
        [.. terms.OfType<Iri>().Distinct().OrderBy(term => labels.Link(term).Text, _alphabet)
            .ThenBy(term => term.Value, _alphabet)];

    public string ShortName(Iri term) => labels.Links.Link(term).Text;

    public TextView? Definition(Term resource) =>
        Best(Definitions.Select(property => Values(resource, property).ToList()).FirstOrDefault(texts => texts.Count > 0) ?? []);

    public TextView? Best(IEnumerable<Term> texts) => texts.OfType<Literal>().MinBy(text => labels.Rank(text.Language))
        is { } best
        ? new TextView(best.Lexical, best.Language)
        : null;

    /// <summary>A value, with what an anonymous class or a list holds.</summary>
    public TermView Show(Term term, int depth = 3) => term switch
    {
        Iri iri => labels.Link(iri),
        Literal => labels.Links.Show(term),
        _ when depth == 0 => new TextView("…"),
        _ when Values(term, RdfNs.First).Any() =>
            new ListView([.. Members(term).Take(50).Select(member => Show(member, depth - 1))]),
        _ => new NodeView(Statements(term, _ => true, depth - 1)),
    };

    public List<PropertyView> Statements(Term subject, Func<Quad, bool> isWanted, int depth = 3) =>
    [
        .. from quad in snapshot.Match(subject, null, null).Where(isWanted).Take(depth == 3 ? 500 : 10)
           group Show(quad.Object, depth) by (Iri)quad.Predicate into values
           select new PropertyView(labels.Link(values.Key), [.. values], values.Count()),
    ];
}
