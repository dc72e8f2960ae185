using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Correspondences.Deriving;

namespace OntologyHub.Server.Browsing;

/// <summary>A link to another concept.</summary>
/// <param name="Kind">The property that says more of the link than that it is broader, narrower or related.</param>
internal sealed record Relation(TermView Target, LinkView? Kind = null);

/// <param name="Type">As seen from the page's concept, whichever end states it.</param>
/// <param name="IsUnknown">The target would be one of this hub's, and is not.</param>
internal sealed record Match(LinkView Type, TermView Target, LinkView? Scheme, bool IsUnknown)
{
    /// <summary>Only the other end states it.</summary>
    public bool IsReversed { get; init; }

    /// <summary>The page of the row that states it, with the row's weight and note.</summary>
    public (string Href, string? Weight, string? Note)? Row { get; init; }
}

/// <param name="Tag">Empty for texts that have none.</param>
internal sealed record Naming(string Tag, IReadOnlyList<string> Names, IReadOnlyList<string> Synonyms);

internal sealed record Retirement(string? Year, Literal? Reason, IReadOnlyList<TermView> Replacements);

/// <summary>What the page of a concept shows.</summary>
internal sealed record ConceptView(Iri Concept, LinkView Heading)
{
    public required IReadOnlyList<IReadOnlyList<TermView>> Paths { get; init; }

    public required bool HasMorePaths { get; init; }

    public required bool HasCycle { get; init; }

    /// <summary>Null while it is in use.</summary>
    public required Retirement? Exclusion { get; init; }

    /// <summary>Each kind of note, in the best of its languages.</summary>
    public required IReadOnlyList<PropertyView> Notes { get; init; }

    public required IReadOnlyList<PropertyView> OtherNotes { get; init; }

    public required IReadOnlyList<Naming> Namings { get; init; }

    public required IReadOnlyList<Relation> Broader { get; init; }

    public required Slice<Relation> Narrower { get; init; }

    public required IReadOnlyList<Relation> Related { get; init; }

    public required IReadOnlyList<Match> Matches { get; init; }

    /// <summary>What follows by inheritance or through a third scheme.</summary>
    public required IReadOnlyList<Derivation> Derived { get; init; }

    public required IReadOnlyList<TermView> Groups { get; init; }

    /// <summary>Its page in each other scheme that has it.</summary>
    public required IReadOnlyList<LinkView> Elsewhere { get; init; }

    /// <summary>All that the members above leave out.</summary>
    public required IReadOnlyList<PropertyView> Outgoing { get; init; }

    public required IReadOnlyList<PropertyView> Incoming { get; init; }
}
