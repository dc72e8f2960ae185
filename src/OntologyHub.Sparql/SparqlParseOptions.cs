namespace OntologyHub.Sparql;

/// <summary>The setting in which a query or an update is read.</summary>
public sealed record SparqlParseOptions
{
    /// <summary>What error messages call the text, such as the name of its file.</summary>
    public string Name { get; init; } = "query";

    /// <summary>The base of relative IRIs. Without one, and without BASE, a relative IRI is an error.</summary>
    public string? BaseIri { get; init; }

    /// <summary>Namespaces, by prefix without its colon, that need no declaration. The text may declare them otherwise.</summary>
    public IReadOnlyDictionary<string, string>? Prefixes { get; init; }

    internal SparqlExtensions Extensions { get; init; } = SparqlExtensions.None;
}
