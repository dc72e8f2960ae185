namespace OntologyHub.Vocabularies.Thesaurus;

/// <summary>The terms of the thesaurus model under one hub's base IRI.</summary>
internal sealed class ThesaurusTerms(string baseIri)
{
    public string BaseIri => baseIri;

    public Iri ResourceType { get; } = new(baseIri + "ontology/ResourceType");

    public Iri Purpose { get; } = new(baseIri + "ontology/Purpose");

    public Iri CarrierTwin { get; } = new(baseIri + "ontology/CarrierTwin");

    public Iri CompoundClass { get; } = new(baseIri + "ontology/CompoundClass");

    public Iri BaseType { get; } = new(baseIri + "ontology/baseType");

    public Iri BasePurpose { get; } = new(baseIri + "ontology/basePurpose");

    public Iri DefinitionPattern { get; } = new(baseIri + "ontology/definitionPattern");

    public Iri AllowsPurpose { get; } = new(baseIri + "ontology/allowsPurpose");

    public Iri IsPurposeOf { get; } = new(baseIri + "ontology/isPurposeOf");

    public Iri GeneralisingClass { get; } = new(baseIri + "ontology/generalisingClass");

    public Iri ComesOnPaper { get; } = new(baseIri + "ontology/comesOnPaper");

    public Iri Relator { get; } = new(baseIri + "ontology/relator");

    public Iri TwinSuffix { get; } = new(baseIri + "ontology/twinSuffix");

    public Iri RelatedByContiguity { get; } = new(baseIri + "ontology/relatedByContiguity");

    public Iri RelatedBySimilarity { get; } = new(baseIri + "ontology/relatedBySimilarity");

    public Iri VariantName { get; } = new(baseIri + "ontology/variantName");

    public Iri HasFixedName { get; } = new(baseIri + "ontology/hasFixedName");

    public Iri VariantWording { get; } = new(baseIri + "ontology/variantWording");

    public Iri PluralName { get; } = new(baseIri + "ontology/pluralName");

    public Iri GrammaticalGender { get; } = new(baseIri + "ontology/grammaticalGender");

    public Iri MasculineName { get; } = new(baseIri + "ontology/masculineName");

    public Iri TrailingName { get; } = new(baseIri + "ontology/trailingName");
}
