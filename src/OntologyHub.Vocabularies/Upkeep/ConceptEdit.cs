namespace OntologyHub.Vocabularies.Upkeep;

internal enum EditMode
{
    /// <summary>The values take the place of those that there are, for texts those in the same language.</summary>
    Replace,
    Add,
    Remove,
}

/// <param name="Property">A label or a note of SKOS.</param>
/// <param name="Language">Null for the scheme's usual one, and empty for none.</param>
internal sealed record TextEdit(EditMode Mode, Iri Property, string? Language, IReadOnlyList<string> Values);

/// <param name="Concepts">As a user calls them.</param>
internal sealed record RelationEdit(EditMode Mode, IReadOnlyList<string> Concepts);

/// <summary>Changes to a concept's texts and associations.</summary>
internal sealed record ConceptEdit(IReadOnlyList<TextEdit> Texts, IReadOnlyList<RelationEdit> Related)
{
    public bool IsEmpty => Texts.Count + Related.Count == 0;
}
