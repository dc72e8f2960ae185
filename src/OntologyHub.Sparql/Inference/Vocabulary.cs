using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Inference;

/// <summary>
/// The ids of the terms that the rules and axioms use. A store may lack any of them, so they are the first terms that a query
/// names: that gives them the same ids in every query on one snapshot, and lets those queries share what they work out.
/// </summary>
internal sealed class Vocabulary(QueryTerms terms)
{
    private const string Rdfs = "http://www.w3.org/2000/01/rdf-schema#";
    private const string Owl = "http://www.w3.org/2002/07/owl#";

    public static QuadList AxiomTriples { get; } = ReadAxioms();

    private static readonly Term[] AxiomTerms =
        [.. AxiomTriples.SelectMany(axiom => new[] { axiom.Subject, axiom.Predicate, axiom.Object }).Distinct()];

    /// <summary>The greatest id that an axiom has.</summary>
    public int LastId { get; } = AxiomTerms.Max(terms.IdOf);

    public int Type { get; } = terms.IdOf(RdfNs.Type);

    public int First { get; } = terms.IdOf(RdfNs.First);

    public int Rest { get; } = terms.IdOf(RdfNs.Rest);

    public int Nil { get; } = terms.IdOf(RdfNs.Nil);

    public int SubClassOf { get; } = terms.IdOf(new Iri(Rdfs + "subClassOf"));

    public int SubPropertyOf { get; } = terms.IdOf(new Iri(Rdfs + "subPropertyOf"));

    public int Domain { get; } = terms.IdOf(new Iri(Rdfs + "domain"));

    public int Range { get; } = terms.IdOf(new Iri(Rdfs + "range"));

    public int InverseOf { get; } = terms.IdOf(new Iri(Owl + "inverseOf"));

    public int Symmetric { get; } = terms.IdOf(new Iri(Owl + "SymmetricProperty"));

    public int Transitive { get; } = terms.IdOf(new Iri(Owl + "TransitiveProperty"));

    public int IntersectionOf { get; } = terms.IdOf(new Iri(Owl + "intersectionOf"));

    public int OnProperty { get; } = terms.IdOf(new Iri(Owl + "onProperty"));

    public int HasValue { get; } = terms.IdOf(new Iri(Owl + "hasValue"));

    /// <summary>The classes whose instances are classes.</summary>
    public int[] ClassKinds { get; } = [terms.IdOf(new Iri(Rdfs + "Class")), terms.IdOf(new Iri(Owl + "Class"))];

    public int[] PropertyKinds { get; } =
    [
        terms.IdOf(new Iri(RdfNs.Namespace + "Property")),
        terms.IdOf(new Iri(Owl + "ObjectProperty")),
        terms.IdOf(new Iri(Owl + "DatatypeProperty")),
    ];

    private static QuadList ReadAxioms()
    {
        using var text = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream("axioms.ttl")!);
        return RdfReader.Parse(text.ReadToEnd(), RdfSyntax.Turtle);
    }
}
