namespace OntologyHub.Vocabularies.Zthes;

/// <summary>
/// The hub's properties for what Zthes says of a term, and the labels of the notes that mean more than their text.
/// </summary>
internal sealed class ZthesTerms(Scheme scheme)
{
    public const string NotationLabel = "notation";
    public const string IriLabel = "uri";
    public const string ReplacedBy = "X-REPLACED-BY";

    public Iri Type { get; } = scheme.Term("termType");

    public Iri Qualifier { get; } = scheme.Term("termQualifier");

    public Iri DictionaryForm { get; } = scheme.Term("dictionaryForm");

    public Iri VariantOf { get; } = scheme.Term("spellingVariantOf");

    public Iri Use { get; } = scheme.Term("useTerm");

    public Iri Element { get; } = scheme.Term("zthesElement");

    /// <summary>The schemes whose codes a term may carry, by the label of the note.</summary>
    public IReadOnlyDictionary<string, Scheme> Classifications { get; } = new[] { "UDC", "GRNTI" }.ToDictionary(
        label => label, label => Scheme.Named(scheme.BaseIri, label.ToLowerInvariant()), StringComparer.OrdinalIgnoreCase);

    public static bool IsWithdrawn(string? status) => status?.Trim().ToLowerInvariant() is "deactivated" or "deleted";
}
