namespace OntologyHub.Vocabularies;

/// <summary>What is said about one subject, read once.</summary>
internal sealed class Statements(Term subject, IEnumerable<Quad> about)
{
    private readonly ILookup<Term, Quad> _quads = about.ToLookup(quad => quad.Predicate);

    /// <summary>What a snapshot says about it, in all its graphs.</summary>
    public Statements(Snapshot snapshot, Term subject)
        : this(subject, snapshot.MatchQuads(subject, null, null))
    {
    }

    public Term Subject => subject;

    public IEnumerable<Quad> All => _quads.SelectMany(quads => quads);

    public IEnumerable<Quad> With(Iri predicate) => _quads[predicate];

    public bool Has(Iri predicate) => _quads.Contains(predicate);

    public bool Has(Iri predicate, Term value) => _quads[predicate].Any(quad => quad.Object == value);

    public bool IsA(Iri type) => Has(RdfNs.Type, type);

    /// <summary>The statements that say yes, in either of the ways that xsd:boolean can.</summary>
    public IEnumerable<Quad> Affirming(Iri predicate) => _quads[predicate]
        .Where(quad => quad.Object is Literal { Lexical: "true" or "1" } flag && flag.Datatype == Xsd.Boolean);

    /// <summary>Each value once, in an order that does not depend on the store's history.</summary>
    public IEnumerable<Term> Values(Iri predicate) =>
        _quads[predicate].Select(quad => quad.Object).Distinct().OrderBy(value => value.ToString(), StringComparer.Ordinal);

    public IEnumerable<Literal> Literals(Iri predicate) => Values(predicate).OfType<Literal>();
}
