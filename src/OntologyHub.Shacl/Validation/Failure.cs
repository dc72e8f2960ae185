namespace OntologyHub.Shacl.Validation;

/// <summary>A validation result in the ids of one run. 0 stands for no term.</summary>
/// <param name="Row">Which of the nodes that were evaluated together it belongs to.</param>
internal readonly record struct Failure(Shape Shape, Constraint Constraint, int Row, int Focus, int Value)
{
    /// <summary>The predicate that is the result's path in place of the shape's.</summary>
    public int Path { get; init; }

    /// <summary>A term that tells apart failures that are otherwise alike, such as the language that is repeated.</summary>
    public int Detail { get; init; }

    /// <summary>For a SPARQL constraint, the solution that its message is filled from.</summary>
    public int[]? Solution { get; init; }

    /// <summary>The shape with the target, and its focus node, from which sh:property led here.</summary>
    public (Shape Shape, int Node) Origin { get; init; }
}
