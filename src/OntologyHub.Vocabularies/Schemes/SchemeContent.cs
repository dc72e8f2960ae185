using System.Runtime.InteropServices;

namespace OntologyHub.Vocabularies.Schemes;

/// <summary>All the triples of a scheme, in memory.</summary>
internal sealed class SchemeContent : ITripleSource
{
    private const int UsualTriples = 6;

    /// <summary>All that <see cref="FindConcepts"/> looks at.</summary>
    private static readonly Iri[] Telling =
    [
        RdfNs.Type, Skos.InScheme, Skos.TopConceptOf, Skos.Broader, Skos.Narrower,
        Skos.PrefLabel, SkosXl.PrefLabel, Skos.Notation,
    ];

    private readonly Dictionary<Term, List<Quad>> _bySubject = [];
    private readonly Dictionary<Iri, ILookup<Term, Term>> _byValue = [];
    private readonly Func<Term, IEnumerable<Term>> _outsideSubclasses;

    /// <param name="triples">Without repeats.</param>
    /// <param name="subclassesOf">The subclasses that are stated elsewhere, as in an ontology of the store.</param>
    public SchemeContent(IEnumerable<Quad> triples, Func<Term, IEnumerable<Term>>? subclassesOf = null)
    {
        _outsideSubclasses = subclassesOf ?? (_ => []);
        var (subject, own) = ((Term?)null, (List<Quad>?)null);
        foreach (var triple in triples)
        {
            // A subject's triples mostly come together.
            if (own is null || !ReferenceEquals(triple.Subject, subject))
            {
                subject = triple.Subject;
                own = CollectionsMarshal.GetValueRefOrAddDefault(_bySubject, subject, out _) ??= new List<Quad>(UsualTriples);
            }

            own.Add(triple);
        }
    }

    public IEnumerable<Quad> Triples => _bySubject.Values.SelectMany(triples => triples);

    public IReadOnlyCollection<Term> Described => _bySubject.Keys;

    /// <summary>
    /// What is typed as a concept or by a subclass of that, has another type and a place in a hierarchy, or is untyped but named
    /// and in a scheme. One that has only links stands for something described elsewhere. Excluded concepts are among them.
    /// </summary>
    public IReadOnlyDictionary<Term, Concept> Concepts => field ??= FindConcepts();

    /// <summary>False for a whole scheme, in which names or links alone make concepts if nothing else does.</summary>
    public bool IsExcerpt { get; init; }

    /// <summary>Reads a scheme's graph. The snapshot must stay open while this is used.</summary>
    public static SchemeContent Read(Snapshot snapshot, Scheme scheme, CancellationToken cancellation)
    {
        var triples = new TripleList();
        snapshot.Export(scheme.Graph, triples, cancellation);
        return new SchemeContent(triples.Triples, type => snapshot.Subjects(Rdfs.SubClassOf, type));
    }

    /// <summary>Whether a resource is a concept, going by its own triples.</summary>
    public static bool IsConcept(IEnumerable<Quad> triples, Term resource, Snapshot snapshot) =>
        triples.Any(triple => triple.Object == Skos.Concept && triple.Predicate == RdfNs.Type)
        || new SchemeContent(triples, type => snapshot.Subjects(Rdfs.SubClassOf, type)) { IsExcerpt = true }
            .Concepts.ContainsKey(resource);

    /// <summary>The same in a scheme's graph, without reading the thousands of links that a concept may have.</summary>
    public static bool IsConcept(Snapshot snapshot, Iri graph, Term resource) =>
        snapshot.Holds(new Quad(resource, RdfNs.Type, Skos.Concept, graph))
        || IsConcept(
            Telling.SelectMany(property => snapshot.MatchQuads(resource, property, null).Where(quad => quad.Graph == graph)
                .Take(property == RdfNs.Type ? int.MaxValue : 1)).ToList(),
            resource,
            snapshot);

    public IEnumerable<Quad> About(Term subject) => _bySubject.TryGetValue(subject, out var triples) ? triples : [];

    public IEnumerable<Term> Subjects(Iri predicate, Term value)
    {
        ref var lookup = ref CollectionsMarshal.GetValueRefOrAddDefault(_byValue, predicate, out _);
        lookup ??= Triples.Where(triple => triple.Predicate == predicate)
            .ToLookup(triple => triple.Object, triple => triple.Subject);
        return lookup[value];
    }

    /// <summary>Any resource, whether or not it is a concept here.</summary>
    public Concept View(Term resource) => Concepts.GetValueOrDefault(resource) ?? new Concept(resource, this);

    public bool Has(Term subject, Iri property) => _bySubject.TryGetValue(subject, out var triples) && Has(triples, property);

    private static bool Has(List<Quad> triples, Iri property)
    {
        foreach (var triple in triples)
        {
            if (property.Equals(triple.Predicate as Iri))
            {
                return true;
            }
        }

        return false;
    }

    private HashSet<Term> WithSubclasses(params IEnumerable<Term> types) =>
        [.. Reachable.From(types, type => Subjects(Rdfs.SubClassOf, type).Concat(_outsideSubclasses(type)))];

    private Dictionary<Term, Concept> FindConcepts()
    {
        var (concept, other) = (WithSubclasses(Skos.Concept), WithSubclasses(Skos.Collection, Skos.OrderedCollection));
        other.UnionWith([Skos.ConceptScheme, SkosXl.Label, IsoThes.ThesaurusArray]);
        bool IsConcept(List<Quad> triples) => HasType(triples, concept) || (!HasType(triples, other) && (Has(triples, RdfNs.Type)
            ? IsLinked(triples) || Has(triples, Skos.TopConceptOf)
            : IsNamed(triples) && (Has(triples, Skos.InScheme) || Has(triples, Skos.TopConceptOf))));
        bool MayBeConcept(List<Quad> triples) => !Has(triples, RdfNs.Type) && (IsLinked(triples) || IsNamed(triples));

        var found = _bySubject.Where(subject => IsConcept(subject.Value)).ToList();
        if (!IsExcerpt && !found.Exists(subject => Has(subject.Value, RdfNs.Type)))
        {
            found = [.. _bySubject.Where(subject => IsConcept(subject.Value) || MayBeConcept(subject.Value))];
        }

        return found.ToDictionary(subject => subject.Key, subject => new Concept(subject.Key, this));

        static bool IsLinked(List<Quad> triples) => Has(triples, Skos.Broader) || Has(triples, Skos.Narrower);

        static bool IsNamed(List<Quad> triples) =>
            Has(triples, Skos.PrefLabel) || Has(triples, SkosXl.PrefLabel) || Has(triples, Skos.Notation);

        static bool HasType(List<Quad> triples, HashSet<Term> types) =>
            triples.Exists(triple => triple.Predicate == RdfNs.Type && types.Contains(triple.Object));
    }
}
