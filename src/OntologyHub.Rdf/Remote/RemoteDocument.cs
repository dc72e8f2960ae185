namespace OntologyHub.Rdf;

/// <summary>A successful answer, with its body still to be read.</summary>
public sealed class RemoteDocument : IDisposable
{
    internal RemoteDocument(string iri, string? mediaType, Stream content)
    {
        Iri = iri;
        MediaType = mediaType;
        Content = content;
    }

    /// <summary>Where the document was found, after any redirects: its base IRI.</summary>
    public string Iri { get; }

    /// <summary>The media type, without parameters.</summary>
    public string? MediaType { get; }

    /// <summary>The body. Reading throws <see cref="RemoteAccessException"/> if it breaks off or passes a limit.</summary>
    public Stream Content { get; }

    public void Dispose() => Content.Dispose();
}
