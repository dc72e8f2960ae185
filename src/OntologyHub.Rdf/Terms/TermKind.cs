namespace OntologyHub.Rdf;

/// <summary>The first byte of a <see cref="Utf8Term"/>. The journal stores these values; 6 is kept for triple terms.</summary>
public enum TermKind : byte
{
    /// <summary>No term: the unnamed graph, or an unbound variable.</summary>
    None = 0,
    BlankNode = 1,
    Iri = 2,

    /// <summary>A literal of type xsd:string, whether or not the type was written.</summary>
    SimpleLiteral = 3,
    LanguageLiteral = 4,
    TypedLiteral = 5,
}
