namespace OntologyHub.Shacl;

/// <summary>The terms of SHACL, and the few of RDFS and OWL that it rests on.</summary>
internal static class Sh
{
    public const string Namespace = "http://www.w3.org/ns/shacl#";

    public static readonly Iri Violation = Of("Violation");
    public static readonly Iri Warning = Of("Warning");
    public static readonly Iri Info = Of("Info");
    public static readonly Iri Path = Of("path");
    public static readonly Iri Message = Of("message");

    public static readonly Iri SubClassOf = new("http://www.w3.org/2000/01/rdf-schema#subClassOf");
    public static readonly Iri Class = new("http://www.w3.org/2000/01/rdf-schema#Class");
    public static readonly Iri OwlClass = new("http://www.w3.org/2002/07/owl#Class");
    public static readonly Iri Imports = new("http://www.w3.org/2002/07/owl#imports");

    public static Iri Of(string name) => new(Namespace + name);

    /// <summary>A term as a message writes it.</summary>
    public static string Show(Term term) => term switch
    {
        Iri iri when iri.Value.StartsWith(Namespace, StringComparison.Ordinal) => $"sh:{iri.Value[Namespace.Length..]}",
        Literal literal when literal.Datatype == Xsd.Integer || literal.Datatype == Xsd.Decimal => literal.Lexical,
        _ => term.ToString(),
    };
}
