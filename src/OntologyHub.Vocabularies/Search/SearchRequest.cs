using System.Text.Json;
using System.Text.Json.Serialization;

namespace OntologyHub.Vocabularies.Search;

/// <param name="Text">As it was typed. No sign in it has a special meaning.</param>
internal sealed record SearchRequest(string Text)
{
    public const int UsualLimit = 20;
    public const int GreatestLimit = 10_000;

    /// <summary>A scheme's id. Null searches the concepts of every graph.</summary>
    public string? Scheme { get; init; }

    /// <summary>The code, IRI or name of a concept of the scheme, which is searched with all that is under it.</summary>
    public string? Branch { get; init; }

    /// <summary>Only texts in this language are searched, and those with no tag, such as codes.</summary>
    public string? Language { get; init; }

    /// <summary>The languages in which the concepts are named, the most wanted first.</summary>
    public IReadOnlyList<string> LabelLanguages { get; init; } = [];

    public int Limit { get; init; } = UsualLimit;

    public Expansion Expansion { get; init; }
}

/// <param name="More">Whether the limit left some concepts out.</param>
/// <param name="Expansion">The terms that were added to the search.</param>
internal sealed record SearchResult(IReadOnlyList<SearchHit> Concepts, bool More, IReadOnlyList<AddedTerm> Expansion);

/// <param name="Scheme">Null for a concept in a graph that is no scheme's.</param>
/// <param name="ReplacedBy">For an excluded concept, those in use to which it leads.</param>
internal sealed record SearchHit(string? Scheme, FoundConcept Concept, MatchedText Match, IReadOnlyList<FoundConcept> ReplacedBy);

/// <param name="Language">That of the label, which may not be the one asked for.</param>
internal sealed record FoundConcept(string Iri, string? Notation, string? Label, string? Language, bool Excluded)
{
    public override string ToString() => $"{Notation} {Label}".Trim() is { Length: > 0 } caption ? caption : Iri;
}

/// <param name="Property">Its name in SKOS, also for a label of SKOS-XL.</param>
internal sealed record MatchedText(MatchKind Kind, string Property, string Text, string? Language);

internal sealed record AddedTerm(MatchKind Kind, string Text, string? Language);

/// <summary>How a text answers a search, from the closest.</summary>
[JsonConverter(typeof(MatchKindConverter))]
internal enum MatchKind
{
    Exact,

    /// <summary>A name of just the words that were typed, in another form or order.</summary>
    Form,

    /// <summary>A code or a name that begins with what was typed.</summary>
    Start,

    /// <summary>A name or a note that has the words among others.</summary>
    Words,
    Synonym,
    Translation,
    Narrower,
    Typo,
}

internal sealed class MatchKindConverter() : JsonStringEnumConverter<MatchKind>(JsonNamingPolicy.CamelCase);
