using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality;

/// <param name="Property">A label or a note of SKOS, or rdfs:label for any other name or title.</param>
internal readonly record struct Text(Iri Property, Literal Value)
{
    public bool IsLabel => IsPreferred || Property == Skos.AltLabel || Property == Skos.HiddenLabel;

    public bool IsPreferred => Property == Skos.PrefLabel;

    public bool IsName => IsLabel || Property == Rdfs.Label;

    public bool IsBlank => string.IsNullOrWhiteSpace(Value.Lexical);

    /// <summary>In lower case, and empty for none.</summary>
    public string Tag => Value.Language?.ToLowerInvariant() ?? "";

    public string Role => Property == Rdfs.Label ? "label" : Skos.NameOf(Property);

    public string Quoted => Tidy.Quote(Value.Lexical) + (Tag == "" ? "" : "@" + Value.Language);

    public override string ToString() => $"{Role} {Quoted}";
}

/// <summary>Something that a checked graph speaks of, with all that the checks ask about it.</summary>
internal sealed class Resource(Term term, int index)
{
    public Term Term => term;

    /// <summary>Its place among the graph's resources.</summary>
    public int Index => index;

    public string Id => term is Iri iri ? iri.Value : term.ToString();

    /// <summary>It is a concept of this graph, and not of another scheme to which a link leads.</summary>
    public bool IsConcept { get; set; }

    public bool IsScheme { get; set; }

    public bool IsDescribed { get; set; }

    public bool IsExcluded { get; set; }

    public bool IsCompound { get; set; }

    public bool IsTop { get; set; }

    public bool IsDocumented { get; set; }

    public bool HasOutgoingLink { get; set; }

    public bool IsInUse => IsConcept && !IsExcluded;

    public List<Text> Texts { get; } = [];

    public IEnumerable<Text> Labels => Texts.Where(text => text.IsLabel);

    public List<Literal> Notations { get; } = [];

    public List<Resource> Schemes { get; } = [];

    /// <summary>By skos:broader or skos:narrower, and not by mappings.</summary>
    public List<Resource> Parents { get; } = [];

    public string? Notation => Notations.Select(code => code.Lexical).Min(StringComparer.Ordinal);

    /// <summary>The preferred label in the report's language.</summary>
    public string? Label { get; set; }

    /// <summary>One that names no scheme belongs to whichever the graph holds.</summary>
    public bool SharesSchemeWith(Resource other) =>
        Schemes.Count == 0 || other.Schemes.Count == 0 || Schemes.Exists(other.Schemes.Contains);

    /// <summary>Far cheaper than an object's own, and the checks hash little else.</summary>
    public override int GetHashCode() => index;

    /// <summary>What a message calls it: its code and label, or else its IRI.</summary>
    public override string ToString() =>
        $"{Notation} {(Label is null ? null : Tidy.Quote(Label))}".Trim() is { Length: > 0 } caption ? caption : $"{term}";
}
