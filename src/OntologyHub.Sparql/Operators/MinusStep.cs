using System.Collections.Immutable;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Drops the solutions that are compatible with one of another pattern's, and share a variable with it.</summary>
/// <param name="graph">The active graph's variable, on which the two must agree though it does not count as shared.</param>
internal sealed class MinusStep(Pipeline other, ImmutableHashSet<Variable> shared, GraphScope graph, IPartialTable? partial)
    : Step
{
    public override IEnumerable<Variable> Reads => [.. shared, .. graph.Variables];

    public override IEnumerable<Pipeline> Branches => [partial?.LastPlan ?? other];

    public override bool ReadsStart => other.Start.Count > 0;

    public override string Describe() => $"Minus on {string.Join(' ', shared)}";

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        TableJoin? whole = null;
        return new Subtraction(
            run, input, demand, () =>
                whole ?? (partial?.PlanFor(input.Output) is { } part ? Prepare(part) : whole = Prepare(other)));

        TableJoin Prepare(Pipeline pipeline) => new(
            run, input.Output, SolutionTable.Of(run, pipeline, new Demand([.. shared, .. graph.Variables], IgnoresRepeats: true)),
                mustShare: shared);
    }

    private sealed class Subtraction(Run run, Operator input, Demand demand, Func<TableJoin> prepare)
        : SelectingOperator(run, input, demand)
    {
        protected override int Select(Span<int> rows)
        {
            const int Dropped = -1;
            var join = prepare();
            rows.Clear();
            foreach (var (row, matches) in join.Candidates())
            {
                for (var i = 0; i < matches.Length && rows[row] != Dropped; i++)
                {
                    rows[row] = join.Agree(row, matches.Span[i]) ? Dropped : 0;
                }
            }

            var count = 0;
            for (var row = 0; row < rows.Length; row++)
            {
                if (rows[row] != Dropped)
                {
                    rows[count++] = row;
                }
            }

            return count;
        }
    }
}
