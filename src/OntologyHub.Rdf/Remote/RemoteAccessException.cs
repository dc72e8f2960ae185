namespace OntologyHub.Rdf;

/// <summary>A request that was not allowed, or that failed.</summary>
public sealed class RemoteAccessException(string message, bool refused = false, Exception? inner = null)
    : Exception(message, inner)
{
    /// <summary>Whether our own policy stopped the request.</summary>
    public bool Refused { get; } = refused;
}
