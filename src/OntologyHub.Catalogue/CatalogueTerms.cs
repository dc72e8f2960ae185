namespace OntologyHub.Catalogue;

/// <summary>The terms of the publication model that code must know, under one base IRI.</summary>
internal sealed class CatalogueTerms(string baseIri)
{
    public static Iri Broader { get; } = new("http://www.w3.org/2004/02/skos/core#broader");

    public static Iri SubClassOf { get; } = new("http://www.w3.org/2000/01/rdf-schema#subClassOf");

    public Iri Entity { get; } = new(baseIri + "ontology/Entity");

    public Iri Link { get; } = new(baseIri + "ontology/Link");

    public Iri From { get; } = new(baseIri + "ontology/from");

    public Iri Role { get; } = new(baseIri + "ontology/role");

    public Iri To { get; } = new(baseIri + "ontology/to");

    public Iri Classification { get; } = new(baseIri + "ontology/Classification");

    public Iri Facet { get; } = new(baseIri + "ontology/Facet");

    public Iri Text { get; } = new(baseIri + "ontology/Text");

    public Iri TextOf { get; } = new(baseIri + "ontology/textOf");

    public Iri TextKind { get; } = new(baseIri + "ontology/textKind");

    public Iri Wording { get; } = new(baseIri + "ontology/wording");

    public Iri TextKindClass { get; } = new(baseIri + "ontology/TextKind");

    public Iri DirectProperty { get; } = new(baseIri + "ontology/directProperty");
}
