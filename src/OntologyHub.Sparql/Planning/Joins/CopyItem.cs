using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// Two variables that a filter requires to be one term. Whichever is bound first is copied to the other, so that the patterns of
/// that one are sought and not scanned. The filter stays, and has the last word.
/// </summary>
/// <param name="targets">Those of the two that a pattern of the same pool binds in any case.</param>
internal sealed class CopyItem(Planner planner, Scope scope, Variable[] pair, Variable[] targets) : JoinItem(pair)
{
    /// <summary>Until one is bound there is nothing to copy, and any other step should go first.</summary>
    private const double TooEarly = 1e40;

    public override double DomainOf(int variable) => planner.Query.State.TermEnd;

    public override Estimate Join(double rows, ReadOnlySpan<double> domains) =>
        new(rows, (domains[0] > 0, domains[1] > 0) switch
        {
            (true, true) => 0,
            (true, false) when targets.Contains(Variables[1]) => rows * RowCost,
            (false, true) when targets.Contains(Variables[0]) => rows * RowCost,
            _ => TooEarly,
        });

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        var (source, target) = builder.Certain.Contains(Variables[0])
            ? (Variables[0], Variables[1])
            : (Variables[1], Variables[0]);
        if (builder.Certain.Contains(source) && !builder.Possible.Contains(target) && targets.Contains(target))
        {
            ExpressionPlanner.AddBind(planner, builder, new BindPattern(new VariableExpression(source), target), scope);
        }
    }
}
