namespace OntologyHub.Rdf;

/// <summary>What is known about a document, and what its reader may do.</summary>
public sealed record RdfReadOptions
{
    /// <summary>What messages call the document.</summary>
    public string Name { get; init; } = "input";

    /// <summary>What the extension or media type suggests. The content overrules it, unless <see cref="Strict"/>.</summary>
    public RdfSyntax? Syntax { get; init; }

    /// <summary>Without one, a relative IRI is an error unless the document declares its own base.</summary>
    public string? BaseIri { get; init; }

    /// <summary>Receives the triples that name no graph.</summary>
    public Term? Graph { get; init; }

    /// <summary>A fresh scope when absent.</summary>
    public BlankNodeScope? BlankNodes { get; init; }

    /// <summary>Where JSON-LD contexts may come from.</summary>
    public RemoteAccess Remote { get; init; } = RemoteAccess.None;

    /// <summary>Takes <see cref="Syntax"/> at its word and accepts only its grammar.</summary>
    public bool Strict { get; init; }

    /// <summary>The most bytes to read, counted after decompression and over all the entries of an archive.</summary>
    public long MaxBytes { get; init; } = long.MaxValue;

    /// <summary>Hears each prefix and namespace that the document declares.</summary>
    public Action<string, string>? OnPrefix { get; init; }

    /// <summary>Hears, once for a document, that an IRI in it was resolved against <see cref="BaseIri"/>.</summary>
    public Action? OnBaseIriUsed { get; init; }

    /// <summary>Hears of whatever was skipped or guessed.</summary>
    public Action<string>? OnWarning { get; init; }
}
