using System.Runtime.InteropServices;
using OntologyHub.Shacl.Guarding;
using OntologyHub.Sparql.Expressions;

namespace OntologyHub.Shacl.Constraints;

/// <summary>Compares the value nodes with the focus node's values of another property.</summary>
internal abstract class PropertyPairConstraint(Iri other) : Constraint
{
    protected Iri Other => other;

    /// <summary>Whether a node with no value nodes passes, whatever the other property has.</summary>
    protected virtual bool PassesWhenEmpty => true;

    public sealed override void Check(Evaluation nodes)
    {
        var links = nodes.Run.Links(other, isInverse: false);
        var others = new List<int>();
        for (var row = 0; row < nodes.Count; row++)
        {
            if (!(PassesWhenEmpty && nodes.ValuesOf(row).IsEmpty))
            {
                others.Clear();
                links.Follow(nodes.Focus(row), others);
                Compare(nodes, row, CollectionsMarshal.AsSpan(others));
            }
        }
    }

    public sealed override void Trace(Footprint footprint, ShapePlaces places) => footprint.Read(places.Focus, other);

    /// <param name="others">Sorted, as the value nodes are.</param>
    protected abstract void Compare(Evaluation nodes, int row, ReadOnlySpan<int> others);
}

internal sealed class EqualsConstraint(Iri other) : PropertyPairConstraint(other)
{
    protected override bool PassesWhenEmpty => false;

    public override Wording Describe(Term? detail) =>
        new($"The values must be the same as those of {Other}.", $"Значения должны совпадать со значениями {Other}.");

    protected override void Compare(Evaluation nodes, int row, ReadOnlySpan<int> others)
    {
        FailMissing(nodes.ValuesOf(row), others);
        FailMissing(others, nodes.ValuesOf(row));

        void FailMissing(ReadOnlySpan<int> values, ReadOnlySpan<int> from)
        {
            foreach (var value in values)
            {
                if (from.BinarySearch(value) < 0)
                {
                    nodes.Fail(this, row, value);
                }
            }
        }
    }
}

internal sealed class DisjointConstraint(Iri other) : PropertyPairConstraint(other)
{
    public override Wording Describe(Term? detail) =>
        new($"The value must not also be a value of {Other}.", $"Значение не должно повторяться среди значений {Other}.");

    protected override void Compare(Evaluation nodes, int row, ReadOnlySpan<int> others)
    {
        foreach (var value in nodes.ValuesOf(row))
        {
            if (others.BinarySearch(value) >= 0)
            {
                nodes.Fail(this, row, value);
            }
        }
    }
}

internal sealed class LessThanConstraint(Iri other, bool orEqual) : PropertyPairConstraint(other)
{
    public override Wording Describe(Term? detail) => new(
        $"The value must be {(orEqual ? "no greater" : "less")} than {Other}, which is {Sh.Show(detail!)}.",
        $"Значение должно быть {(orEqual ? "не больше" : "меньше")}, чем {Other}, равное {Sh.Show(detail!)}.");

    protected override void Compare(Evaluation nodes, int row, ReadOnlySpan<int> others)
    {
        foreach (var value in nodes.ValuesOf(row))
        {
            foreach (var bound in others)
            {
                var order = nodes.Run.Compare(value, bound);
                if (order != Ordering.Less && !(orEqual && order == Ordering.Equal))
                {
                    nodes.Fail(this, row, value, detail: bound);
                }
            }
        }
    }
}
