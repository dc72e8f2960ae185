namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>What the store has that an import may build on.</summary>
/// <param name="Known">The scheme's concepts so far, by code.</param>
/// <param name="Staying">The codes among them that stay in use even if the files lack them.</param>
/// <param name="Base">The rubrics of the scheme that this one extends, by code.</param>
internal sealed record Holdings(
    IReadOnlyDictionary<string, Iri> Known, IReadOnlySet<string> Staying, IReadOnlyDictionary<string, Iri> Base)
{
    /// <summary>The concepts that the scheme has, with or without codes.</summary>
    public required IReadOnlyDictionary<Term, Concept> Concepts { get; init; }

    public required IReadOnlySet<Term> ExcludedInBase { get; init; }
}
