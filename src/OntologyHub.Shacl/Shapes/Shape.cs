namespace OntologyHub.Shacl.Shapes;

internal enum TargetKind
{
    Node,
    Class,
    SubjectsOf,
    ObjectsOf,
}

internal sealed record Target(TargetKind Kind, Term Term);

/// <summary>A node shape or, with a path, a property shape. One that is deactivated has no targets and no constraints.</summary>
/// <param name="name">How an error names it.</param>
internal sealed class Shape(Term node, string name, int number)
{
    /// <summary>Its place among the shapes of its graph.</summary>
    public int Number { get; } = number;

    public Term Node { get; } = node;

    public PropertyPath? Path { get; set; }

    public Iri Severity { get; set; } = Sh.Violation;

    public IReadOnlyList<Literal> Messages { get; set; } = [];

    public List<Target> Targets { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    /// <summary>The values of sh:property. Unlike a constraint's, their results are reported as their own.</summary>
    public List<Shape> Properties { get; } = [];

    /// <summary>The shapes that lead to this one and back, itself among them. Null when it is not recursive.</summary>
    public IReadOnlySet<Shape>? Cycle { get; set; }

    /// <summary>The shapes against which its value nodes are tried.</summary>
    public IEnumerable<Shape> ValueShapes => Constraints.SelectMany(constraint => constraint.ValueShapes).Concat(Properties);

    public override string ToString() => name;
}
