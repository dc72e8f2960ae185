using OntologyHub.Sparql.Expressions;

namespace OntologyHub.Shacl.Constraints;

/// <param name="side">On which side of the bound a value must be.</param>
internal sealed class RangeConstraint(Literal bound, Ordering side, bool orEqual) : ValueConstraint
{
    public override Wording Describe(Term? detail)
    {
        var (english, russian) = (side, orEqual) switch
        {
            (Ordering.Less, false) => ("less than", "меньше"),
            (Ordering.Less, true) => ("at most", "не больше"),
            (_, false) => ("greater than", "больше"),
            _ => ("at least", "не меньше"),
        };
        return new($"The value must be {english} {bound.Lexical}.", $"Значение должно быть {russian} {bound.Lexical}.");
    }

    protected override Func<int, bool> Prepare(ValidationRun run)
    {
        var id = run.Terms.IdOf(bound);
        return value => run.Compare(value, id) is var order && (order == side || (orEqual && order == Ordering.Equal));
    }
}
