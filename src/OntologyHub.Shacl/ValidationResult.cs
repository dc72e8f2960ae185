namespace OntologyHub.Shacl;

/// <summary>One way in which one node fails a shape.</summary>
public sealed class ValidationResult
{
    internal ValidationResult(Term focusNode, Iri severity, Term sourceShape, Iri sourceConstraintComponent) =>
        (FocusNode, Severity, SourceShape, SourceConstraintComponent) =
            (focusNode, severity, sourceShape, sourceConstraintComponent);

    public Term FocusNode { get; }

    public Iri Severity { get; }

    public Term SourceShape { get; }

    public Iri SourceConstraintComponent { get; }

    /// <summary>The node that states the query, for a SPARQL constraint.</summary>
    public Term? SourceConstraint { get; internal init; }

    /// <summary>The result path in SPARQL's syntax, with IRIs in full.</summary>
    public string? Path => PropertyPath is null ? null : SyntaxText.Of(PropertyPath);

    public Term? Value { get; internal init; }

    /// <summary>The shape's messages or, where it has none, ours in English and Russian.</summary>
    public IReadOnlyList<Literal> Messages { get; internal init; } = [];

    internal PropertyPath? PropertyPath { get; init; }
}
