namespace OntologyHub.Vocabularies.Namespaces;

internal static class Owl
{
    public const string Namespace = "http://www.w3.org/2002/07/owl#";

    public static readonly Iri Class = new(Namespace + "Class");
    public static readonly Iri EquivalentClass = new(Namespace + "equivalentClass");
    public static readonly Iri IntersectionOf = new(Namespace + "intersectionOf");
    public static readonly Iri VersionInfo = new(Namespace + "versionInfo");
    public static readonly Iri Deprecated = new(Namespace + "deprecated");
}

internal static class Rdfs
{
    public static readonly Iri Label = new("http://www.w3.org/2000/01/rdf-schema#label");
    public static readonly Iri SeeAlso = new("http://www.w3.org/2000/01/rdf-schema#seeAlso");
    public static readonly Iri SubClassOf = new("http://www.w3.org/2000/01/rdf-schema#subClassOf");
}
