using OntologyHub.Shacl.Guarding;

namespace OntologyHub.Shacl.Constraints;

/// <summary>What is said of a failure when its shape has no message.</summary>
internal readonly record struct Wording(string English, string Russian);

/// <summary>One constraint of one shape.</summary>
internal abstract class Constraint
{
    public Iri Component { get; set; } = null!;

    /// <summary>The node that a result names as its sh:sourceConstraint.</summary>
    public virtual Term? Source => null;

    /// <summary>The shapes against which it tries the value nodes. Their verdicts are ready before it is checked.</summary>
    public virtual IEnumerable<Shape> ValueShapes => [];

    public abstract void Check(Evaluation nodes);

    /// <param name="detail">What the failure carries as its <see cref="Failure.Detail"/>.</param>
    public abstract Wording Describe(Term? detail);

    /// <summary>Tells which triples it reads, besides the shape's path and what its value shapes read.</summary>
    public virtual void Trace(Footprint footprint, ShapePlaces places)
    {
    }
}

/// <summary>A constraint that each value node meets or fails by itself.</summary>
internal abstract class ValueConstraint : Constraint
{
    public sealed override void Check(Evaluation nodes)
    {
        var accepts = nodes.Run.Prepared(this, () => Prepare(nodes.Run));
        for (var row = 0; row < nodes.Count; row++)
        {
            foreach (var value in nodes.ValuesOf(row))
            {
                if (!accepts(value))
                {
                    nodes.Fail(this, row, value);
                }
            }
        }
    }

    /// <summary>The test of a value's id, for one snapshot.</summary>
    protected abstract Func<int, bool> Prepare(ValidationRun run);
}
