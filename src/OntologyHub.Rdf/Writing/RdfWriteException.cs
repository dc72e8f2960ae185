namespace OntologyHub.Rdf;

/// <summary>A quad that the chosen syntax cannot express.</summary>
public sealed class RdfWriteException(string message) : Exception(message);
