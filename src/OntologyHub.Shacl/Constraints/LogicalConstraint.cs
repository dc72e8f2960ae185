namespace OntologyHub.Shacl.Constraints;

/// <summary>To how many of some shapes a value must conform.</summary>
internal enum Connective
{
    None,
    One,
    Any,
    All,
}

/// <summary>sh:not, sh:xone, sh:or, sh:and and sh:node.</summary>
internal sealed class LogicalConstraint(Connective connective, Shape[] shapes) : ValueConstraint
{
    public override IEnumerable<Shape> ValueShapes => shapes;

    public static Constraint OfList(Connective connective, Parameter list) =>
        new LogicalConstraint(connective, [.. list.Members.Select(member => member.ValueShape)]);

    public override Wording Describe(Term? detail) => (connective, shapes) switch
    {
        (Connective.None, [var shape]) => new(
            $"The value must not conform to {ShapeNames.English(shape)}.",
            $"Значение не должно отвечать {ShapeNames.Russian(shape)}."),
        (_, [var shape]) => new(
            $"The value must conform to {ShapeNames.English(shape)}.", $"Значение должно отвечать {ShapeNames.Russian(shape)}."),
        (Connective.One, _) => new(
            "The value must conform to exactly one of the shapes of sh:xone.",
            "Значение должно отвечать ровно одной из форм sh:xone."),
        (Connective.Any, _) => new(
            "The value must conform to one of the shapes of sh:or.", "Значение должно отвечать хотя бы одной из форм sh:or."),
        _ => new("The value must conform to all the shapes of sh:and.", "Значение должно отвечать всем формам sh:and."),
    };

    protected override Func<int, bool> Prepare(ValidationRun run)
    {
        var (least, most) = connective switch
        {
            Connective.None => (0, 0),
            Connective.One => (1, 1),
            Connective.Any => (1, shapes.Length),
            _ => (shapes.Length, shapes.Length),
        };
        return value => run.Verdicts.CountConforming(shapes, value) is var count && count >= least && count <= most;
    }
}

/// <summary>Names a shape within a message.</summary>
internal static class ShapeNames
{
    public static string English(Shape shape) => shape.Node is Iri iri ? $"the shape {iri}" : "the nested shape";

    public static string Russian(Shape shape) => shape.Node is Iri iri ? $"форме {iri}" : "вложенной форме";
}
