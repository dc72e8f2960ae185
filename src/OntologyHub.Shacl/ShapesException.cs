namespace OntologyHub.Shacl;

/// <summary>Shapes that are ill formed, or that cannot be evaluated. The message names each shape at fault.</summary>
public sealed class ShapesException(string message, Exception? inner = null) : Exception(message, inner);
