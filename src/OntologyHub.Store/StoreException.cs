namespace OntologyHub.Store;

/// <summary>The store cannot be opened or written, or its journal is damaged. The message says what to do.</summary>
public sealed class StoreException(string message, Exception? inner = null) : Exception(message, inner);
