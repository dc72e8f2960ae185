using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Hides every variable but these.</summary>
internal sealed class ProjectStep(IReadOnlyList<Variable> variables) : Step
{
    public override string Describe() => $"Project {string.Join(' ', variables)}".TrimEnd();

    public override Demand Requires(Demand demand) => demand with { Variables = [.. demand.Among(variables)] };

    public override Operator Open(Run run, Operator input, Demand demand) => new Projection(run, input, Requires(demand));

    private sealed class Projection(Run run, Operator input, Demand demand) : SelectingOperator(run, input, demand)
    {
        protected override int Select(Span<int> rows) => rows.Length;
    }
}

/// <summary>Keeps the first of the solutions that agree on these variables.</summary>
internal sealed class DistinctStep(IReadOnlyList<Variable> variables) : Step
{
    public override IEnumerable<Variable> Reads => variables;

    public override string Describe() => "Distinct";

    public override Demand Requires(Demand demand) => demand.With(variables) with { IgnoresRepeats = true };

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Distinction(run, input, demand, input.Output.IndexesOf(variables));

    private sealed class Distinction(Run run, Operator input, Demand demand, int[] columns)
        : SelectingOperator(run, input, demand)
    {
        private readonly KeyTable _seen = new(run, columns.Length);

        protected override int Select(Span<int> rows) => _seen.AddAndListNew([.. columns.Select(Input.Column)], rows);
    }
}

internal sealed class SliceStep(long offset, long? limit) : Step
{
    public override string Describe() =>
        FormattableString.Invariant($"Slice from {offset}{(limit is null ? "" : $", at most {limit}")}");

    public override Demand Requires(Demand demand) => demand with { IgnoresRepeats = false };

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Slice(run, input, demand, offset, limit ?? long.MaxValue);

    private sealed class Slice(Run run, Operator input, Demand demand, long offset, long limit)
        : SelectingOperator(run, input, demand)
    {
        private long _toSkip = offset;
        private long _toGive = limit;

        protected override bool IsFinished => _toGive == 0;

        protected override int Select(Span<int> rows)
        {
            var skipped = (int)Math.Min(_toSkip, rows.Length);
            var count = (int)Math.Min(_toGive, rows.Length - skipped);
            _toSkip -= skipped;
            _toGive -= count;
            for (var i = 0; i < count; i++)
            {
                rows[i] = skipped + i;
            }

            return count;
        }
    }
}
