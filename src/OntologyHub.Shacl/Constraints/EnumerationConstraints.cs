using OntologyHub.Shacl.Guarding;
using OntologyHub.Store.Index;

namespace OntologyHub.Shacl.Constraints;

internal sealed class HasValueConstraint(Term required) : Constraint
{
    public override void Check(Evaluation nodes)
    {
        var ids = nodes.Run.Prepared(this, () => nodes.Run.Terms.Spellings(required).ToArray());
        for (var row = 0; row < nodes.Count; row++)
        {
            if (!nodes.ValuesOf(row).ContainsAny(ids))
            {
                nodes.Fail(this, row);
            }
        }
    }

    public override Wording Describe(Term? detail) =>
        new($"One of the values must be {Sh.Show(required)}.", $"Среди значений должно быть {Sh.Show(required)}.");
}

internal sealed class InConstraint(Term[] allowed) : ValueConstraint
{
    private const int MostShown = 12;

    public override Wording Describe(Term? detail)
    {
        var list = string.Join(", ", allowed.Take(MostShown).Select(Sh.Show)) + (allowed.Length > MostShown ? ", …" : "");
        return new($"The value must be one of: {list}.", $"Допустимые значения: {list}.");
    }

    protected override Func<int, bool> Prepare(ValidationRun run) => allowed.SelectMany(run.Terms.Spellings).ToHashSet().Contains;
}

internal sealed class ClosedConstraint(Iri[] allowed) : Constraint
{
    public static Constraint? Read(Parameter closed)
    {
        var triples = closed.Reader.Triples;
        var listed = triples.Objects(closed.Shape.Node, Sh.Of("property")).SelectMany(shape => triples.Objects(shape, Sh.Path));
        var ignored = closed.Sibling("ignoredProperties")?.Members.Select(member => member.Iri) ?? [];
        return closed.IsTrue ? new ClosedConstraint([.. listed.OfType<Iri>(), .. ignored]) : null;
    }

    public override void Check(Evaluation nodes)
    {
        var run = nodes.Run;
        var ids = run.Prepared(this, () => allowed.Select(run.Terms.IdOf).ToHashSet());
        for (var row = 0; row < nodes.Count; row++)
        {
            foreach (var value in nodes.ValuesOf(row))
            {
                foreach (var triple in run.State.Scan(run.Graph, QuadOrder.Spo, value).Where(triple => !ids.Contains(triple.B)))
                {
                    nodes.Add(new Failure(nodes.Shape, this, row, nodes.Focus(row), triple.C) { Path = triple.B });
                }
            }
        }
    }

    public override Wording Describe(Term? detail) =>
        new("This property is not allowed here.", "Это свойство здесь недопустимо.");

    public override void Trace(Footprint footprint, ShapePlaces places) => footprint.Read(places.Value, predicate: null);
}
