namespace OntologyHub.Sparql;

/// <summary>A request that was well formed, but could not be carried out.</summary>
public class SparqlException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>A request that was ended because it passed a limit on time, memory or size.</summary>
public sealed class SparqlLimitException(string message) : SparqlException(message);
