namespace OntologyHub.Vocabularies.Thesaurus.Indexes;

/// <summary>GOST 7.25's two printed forms of a thesaurus.</summary>
internal enum IndexKind
{
    /// <summary>The lexico-semantic index: every descriptor with its links, and every ascriptor, in one alphabet.</summary>
    Alphabetical,

    /// <summary>The descriptors as trees.</summary>
    Hierarchical,
}

/// <summary>How much of a thesaurus is printed. Each level adds to the one before, except as noted.</summary>
internal enum Detail
{
    Names,
    Synonyms,

    /// <summary>One parent for each descriptor, as a classification table has it.</summary>
    Hierarchy,
    Polyhierarchy,

    /// <summary>The compound classes, and the purposes' generalising classes.</summary>
    Compounds,
    Associations,

    /// <summary>The purposes, with their links, in place of the compound and generalising classes that say the same.</summary>
    Categories,
}

/// <param name="Language">That of the names, their order and the marks.</param>
internal sealed record IndexOptions(IndexKind Kind, Detail Detail, string Language);
