namespace OntologyHub.Shacl.Constraints;

internal sealed class CountConstraint(int bound, bool isLeast) : Constraint
{
    public override void Check(Evaluation nodes)
    {
        for (var row = 0; row < nodes.Count; row++)
        {
            if (isLeast ? nodes.ValuesOf(row).Length < bound : nodes.ValuesOf(row).Length > bound)
            {
                nodes.Fail(this, row);
            }
        }
    }

    public override Wording Describe(Term? detail) => (isLeast, bound) switch
    {
        (true, 1) => new("A value is required.", "Требуется значение."),
        (true, _) => new($"At least {bound} values are required.", $"Значений должно быть не меньше {bound}."),
        (false, 0) => new("No value is allowed.", "Значений быть не должно."),
        (false, 1) => new("Only one value is allowed.", "Допустимо только одно значение."),
        _ => new($"At most {bound} values are allowed.", $"Значений должно быть не больше {bound}."),
    };
}

/// <param name="siblings">Shapes to which a value must not conform if it is to be counted.</param>
internal sealed class QualifiedConstraint(Shape qualifier, Shape[] siblings, int bound, bool isLeast) : Constraint
{
    private static readonly Iri Qualifier = Sh.Of("qualifiedValueShape");

    public override IEnumerable<Shape> ValueShapes => [qualifier, .. siblings];

    public static Constraint? Read(Parameter count, bool isLeast)
    {
        if (count.Sibling("qualifiedValueShape") is not { } shape)
        {
            return null;
        }

        var (reader, property) = (count.Reader, Sh.Of("property"));
        var siblings =
            from holder in reader.Triples.Naming(count.Shape.Node)
            where holder.Predicate == property && count.Sibling("qualifiedValueShapesDisjoint") is { IsTrue: true }
            from neighbour in reader.Triples.Objects(holder.Subject, property)
            from other in reader.All(count.Shape, neighbour, Qualifier)
            where other.Value != shape.Value
            select other.ValueShape;
        return new QualifiedConstraint(shape.ValueShape, [.. siblings], count.Count, isLeast);
    }

    public override void Check(Evaluation nodes)
    {
        var verdicts = nodes.Run.Verdicts;
        for (var row = 0; row < nodes.Count; row++)
        {
            var count = 0;
            foreach (var value in nodes.ValuesOf(row))
            {
                count += verdicts.Conforms(qualifier, value) && verdicts.CountConforming(siblings, value) == 0 ? 1 : 0;
            }

            if (isLeast ? count < bound : count > bound)
            {
                nodes.Fail(this, row);
            }
        }
    }

    public override Wording Describe(Term? detail) => new(
        $"At {(isLeast ? "least" : "most")} {bound} of the values must conform to {ShapeNames.English(qualifier)}.",
        $"Значений, отвечающих {ShapeNames.Russian(qualifier)}, должно быть не {(isLeast ? "меньше" : "больше")} {bound}.");
}
