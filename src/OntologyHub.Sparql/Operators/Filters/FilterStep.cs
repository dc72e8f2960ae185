using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

internal sealed class FilterStep(PlannedExpression condition) : Step
{
    public override IEnumerable<Variable> Reads => condition.Reads;

    public override bool IsDivisible => !PlannedExpression.IsVolatile(condition.Expression);

    public override string Describe() => $"Filter {condition}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Filter(run, input, demand, Condition.For(run, input.Output, condition));

    private sealed class Filter(Run run, Operator input, Demand demand, Condition condition)
        : SelectingOperator(run, input, demand)
    {
        protected override int Select(Span<int> rows) => condition.Select(rows);
    }
}
