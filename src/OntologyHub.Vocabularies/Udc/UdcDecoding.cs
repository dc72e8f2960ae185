using System.Text.Json.Serialization;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>A number with the captions of its parts, as commands and routes give it.</summary>
internal sealed record UdcDecoding(
    string Input,
    bool Valid,
    IReadOnlyList<DecodedPart> Parts,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Error)
{
    /// <summary>Where the error is, in characters from 1.</summary>
    public int? Position { get; init; }

    /// <summary>The standard form, or for a faulty number what was written.</summary>
    public required string Number { get; init; }

    /// <summary>The caption that a working table or the scheme gives to the whole number.</summary>
    public string? Label { get; init; }
}

internal sealed record DecodedPart(
    string Kind, string Notation, [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Label)
{
    /// <summary>The IRI of the concept whose caption it has.</summary>
    public string? Concept { get; init; }

    /// <summary>That concept's code, when the part itself is not loaded and the concept is its nearest loaded ancestor.</summary>
    public string? Ancestor { get; init; }

    /// <summary>Null unless that concept is excluded. Then the codes that replace it, if there are any.</summary>
    public IReadOnlyList<string>? ReplacedBy { get; init; }

    /// <summary>The caption for a person, with all that must be said about it.</summary>
    [JsonIgnore]
    public string Caption => (Ancestor is null ? Label : $"(not loaded; under {Ancestor}) {Label}") + ReplacedBy switch
    {
        null => "",
        [] => " (excluded)",
        _ => $" (excluded; use {string.Join(", ", ReplacedBy)})",
    };
}
