using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>What an import made of its files.</summary>
/// <param name="Concepts">How many the scheme then has, the excluded among them.</param>
/// <param name="Edition">Null when nothing changed.</param>
internal sealed record ImportReport(string Scheme, int Concepts, int Excluded, Edition? Edition, SchemeDiff Diff)
{
    /// <summary>Each guess and each repair.</summary>
    public required IReadOnlyList<string> Understood { get; init; }

    /// <summary>What was left out, or is in doubt.</summary>
    public required IReadOnlyList<string> Problems { get; init; }

    /// <summary>Where the files and edits in the hub disagree, and which won.</summary>
    public required IReadOnlyList<string> Conflicts { get; init; }
}
