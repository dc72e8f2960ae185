namespace OntologyHub.Server.Ontology;

/// <summary>The terms in which an ontology describes itself.</summary>
internal static class OwlTerms
{
    public static readonly Iri Ontology = new(Ns.Owl + "Ontology");
    public static readonly Iri Imports = new(Ns.Owl + "imports");
    public static readonly Iri Version = new(Ns.Owl + "versionInfo");
    public static readonly Iri UnionOf = new(Ns.Owl + "unionOf");
    public static readonly Iri DisjointWith = new(Ns.Owl + "disjointWith");
    public static readonly Iri SubClassOf = new(Ns.Rdfs + "subClassOf");
    public static readonly Iri SubPropertyOf = new(Ns.Rdfs + "subPropertyOf");
    public static readonly Iri Domain = new(Ns.Rdfs + "domain");
    public static readonly Iri Range = new(Ns.Rdfs + "range");
    public static readonly Iri DefinedBy = new(Ns.Rdfs + "isDefinedBy");

    public static readonly Iri[] ClassTypes = [new(Ns.Owl + "Class"), new(Ns.Rdfs + "Class")];

    public static readonly Iri[] PropertyTypes =
    [
        new(Ns.Owl + "ObjectProperty"), new(Ns.Owl + "DatatypeProperty"), new(Ns.Owl + "AnnotationProperty"),
        new(RdfNs.Namespace + "Property"),
    ];

    /// <summary>The best first.</summary>
    public static readonly Iri[] Definitions =
        [new(Ns.Skos + "definition"), new(Ns.Rdfs + "comment"), new(Ns.DcTerms + "description"), new(Ns.Dc + "description")];
}
