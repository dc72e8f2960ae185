using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Evaluates a pattern on its own, once, and joins the input with its solutions.</summary>
/// <param name="binds">The variables that the pattern may bind.</param>
/// <param name="shared">Those of them that the input may bind too.</param>
internal sealed class HashJoinStep(
    Pipeline other, IReadOnlyCollection<Variable> binds, IReadOnlyCollection<Variable> shared, IPartialTable? partial = null)
        : Step
{
    public override IEnumerable<Variable> Reads => shared;

    public override IEnumerable<Pipeline> Branches => [partial?.LastPlan ?? other];

    public override bool ReadsStart => other.Start.Count > 0;

    public override string Describe() => shared.Count == 0 ? "Cross product" : $"Hash join on {string.Join(' ', shared)}";

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        SolutionTable? table = null;
        var wanted = demand with { Variables = [.. demand.Among(binds), .. shared] };
        var variables = demand.Among([.. input.Output.Variables, .. binds]);
        return new TableJoinOperator(run, input, variables, () => table ?? (partial?.PlanFor(input.Output) is { } part
            ? SolutionTable.Of(run, part, wanted)
            : table = SolutionTable.Of(run, other, wanted)));
    }
}
