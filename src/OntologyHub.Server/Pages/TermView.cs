namespace OntologyHub.Server.Pages;

/// <summary>A term as a page shows it.</summary>
internal abstract record TermView(string Text);

/// <param name="Language">The language of the text, if it has one.</param>
/// <param name="Datatype">The short name of a datatype other than a string.</param>
internal sealed record TextView(string Text, string? Language = null, string? Datatype = null) : TermView(Text)
{
    /// <summary>Set where the reader expects this language, so that it needs no mark.</summary>
    public bool HidesLanguage { get; init; }
}

/// <param name="Href">The resource's page on this hub.</param>
internal sealed record LinkView(string Text, string Iri, string Href) : TermView(Text)
{
    public string? Language { get; init; }

    /// <summary>Set when the label is not in the reader's first language.</summary>
    public bool ShowsLanguage { get; init; }

    public string? Notation { get; init; }

    public bool IsExcluded { get; init; }

    /// <summary>The IRI itself, where a browser can safely follow it.</summary>
    public string? Outward { get; init; }
}

/// <summary>A blank node with its properties.</summary>
internal sealed record NodeView(IReadOnlyList<PropertyView> Properties) : TermView("");

/// <summary>An RDF list.</summary>
internal sealed record ListView(IReadOnlyList<TermView> Members) : TermView("");

/// <summary>A property with its values, or with one page of them.</summary>
internal sealed record PropertyView(LinkView Property, IReadOnlyList<TermView> Values, long Total)
{
    public long Offset { get; init; }

    public string? Previous { get; init; }

    public string? Next { get; init; }

    /// <summary>Where all the values are, if these are only a sample.</summary>
    public string? All { get; init; }
}
