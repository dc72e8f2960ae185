using System.Collections.Immutable;

namespace OntologyHub.Rdf;

[Flags]
internal enum Containers
{
    None = 0,
    List = 1,
    Set = 2,
    Language = 4,
    Index = 8,
    Id = 16,
    Type = 32,
    Graph = 64,
}

/// <summary>A context as it was written, and the address against which its own references resolve.</summary>
internal sealed record LocalContext(Json Value, string? BaseUrl);

/// <summary>What a context says about one term.</summary>
/// <param name="Iri">An IRI or a keyword; null for a term that is to be ignored.</param>
internal sealed record TermDefinition(string? Iri)
{
    public bool IsPrefix { get; init; }

    public bool IsProtected { get; init; }

    public bool IsReverse { get; init; }

    public string? Type { get; init; }

    /// <summary>Null to take the context's language, and empty for none.</summary>
    public string? Language { get; init; }

    public Containers Containers { get; init; }

    public string? IndexProperty { get; init; }

    public LocalContext? Context { get; init; }
}

/// <summary>The terms and defaults that are in force at one place of a JSON-LD document.</summary>
internal sealed record ActiveContext(string? Base)
{
    public ImmutableDictionary<string, TermDefinition> Terms { get; init; } = ImmutableDictionary<string, TermDefinition>.Empty;

    public string? Vocabulary { get; init; }

    public string? Language { get; init; }

    /// <summary>The context to go back to in a nested node, when this one does not propagate.</summary>
    public ActiveContext? Previous { get; init; }

    public static bool IsBlankNode(string text) => text.StartsWith("_:", StringComparison.Ordinal);

    public static bool LooksLikeKeyword(string text) => text is ['@', _, ..] && text.Skip(1).All(char.IsAsciiLetter);

    public static bool IsKeyword(string text) =>
        text is "@base" or "@container" or "@context" or "@direction" or "@graph" or "@id" or "@import" or "@included"
            or "@index" or "@json" or "@language" or "@list" or "@nest" or "@none" or "@prefix" or "@propagate" or "@protected"
            or "@reverse" or "@set" or "@type" or "@value" or "@version" or "@vocab";

    /// <summary>The prefix of a compact IRI, or null if the text is not one.</summary>
    public static string? PrefixOf(string text)
    {
        var colon = text.IndexOf(':', StringComparison.Ordinal);
        return colon > 0 && !IsBlankNode(text) && !text.AsSpan(colon).StartsWith("://") ? text[..colon] : null;
    }

    public TermDefinition? Find(string? term) => term is null ? null : Terms.GetValueOrDefault(term);

    /// <summary>Expands a key, against the vocabulary only.</summary>
    public string? ExpandKey(string key) => Expand(key, useVocabulary: true, useBase: false);

    /// <summary>IRI expansion. The result may be a keyword, a blank node label or still relative.</summary>
    public string? Expand(string text, bool useVocabulary, bool useBase)
    {
        if (text.StartsWith('@') && IsKeyword(text))
        {
            return text;
        }

        if (LooksLikeKeyword(text))
        {
            return null;
        }

        if (Find(text) is { } term && (useVocabulary || term.Iri is ['@', ..]))
        {
            return term.Iri;
        }

        if (PrefixOf(text) is { } name && Find(name) is { IsPrefix: true, Iri: { } prefix })
        {
            return prefix + text[(name.Length + 1)..];
        }

        if (IsBlankNode(text) || IriReference.IsAbsolute(text))
        {
            return text;
        }

        if (useVocabulary && Vocabulary is not null)
        {
            return Vocabulary + text;
        }

        return useBase && Base is not null ? IriReference.Resolve(Base, text) : text;
    }
}
