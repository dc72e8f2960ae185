namespace OntologyHub.Vocabularies.Schemes;

/// <summary>How a concept is marked as no longer in use.</summary>
internal static class Status
{
    public static Iri YearType { get; } = new(Xsd.Namespace + "gYear");

    public static IEnumerable<Quad> Excluding(
        Scheme scheme, Term concept, Literal? year, Literal? reason, IEnumerable<Term> replacements)
    {
        (Iri Property, Term? Value)[] said =
        [
            (Owl.Deprecated, new Literal("true", Xsd.Boolean)),
            (scheme.Term("excludedIn"), year),
            (scheme.Term("exclusionReason"), reason),
            .. replacements.Select(replacement => (DcTerms.IsReplacedBy, replacement)),
        ];
        return said.Where(fact => fact.Value is not null).Select(fact => new Quad(concept, fact.Property, fact.Value!));
    }
}
