using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>An aggregate over variables: its argument's, or for <c>COUNT(DISTINCT *)</c> all that are visible.</summary>
internal sealed record PlannedAggregate(Aggregate Aggregate, IReadOnlyList<Variable> Arguments);

internal sealed class GroupStep(IReadOnlyList<Variable> keys, IReadOnlyList<PlannedAggregate> aggregates) : Step
{
    public override IEnumerable<Variable> Reads => keys.Concat(aggregates.SelectMany(aggregate => aggregate.Arguments));

    public override string Describe() => $"Group{(keys.Count > 0 ? " by " : "")}{string.Join(' ', keys)}" + string.Concat(
        aggregates.Select(planned => planned.Aggregate).Select(aggregate =>
            $", {aggregate.Function}{(aggregate.Distinct ? " distinct" : "")} "
            + $"{(aggregate.Argument is null ? "*" : SyntaxText.Of(aggregate.Argument))} as {aggregate.Result}"));

    public override Demand Requires(Demand demand) => new([.. Reads], aggregates.All(planned => planned.Aggregate
        is { Distinct: true } or { Function: AggregateFunction.Min or AggregateFunction.Max or AggregateFunction.Sample }));

    public override Operator Open(Run run, Operator input, Demand demand) => new Grouper(run, input, keys, aggregates);

    private sealed class Grouper(Run run, Operator input, IReadOnlyList<Variable> keys, IReadOnlyList<PlannedAggregate> planned)
        : Operator(run, [.. keys, .. planned.Select(aggregate => aggregate.Aggregate.Result)])
    {
        private readonly KeyTable _groups = new(run, keys.Count);
        private readonly Aggregation[] _aggregations =
            [.. planned.Select(aggregate => new Aggregation(run, input.Output, aggregate, isOneGroup: keys.Count == 0))];

        private int _groupCount = -1;
        private int _given;

        protected override bool TryFill()
        {
            if (_groupCount < 0)
            {
                ReadInput();
            }

            var count = Output.Count = Math.Min(FullBatchSize, _groupCount - _given);
            for (var column = 0; column < Output.Columns.Length; column++)
            {
                var ids = Output.Writable(column, count);
                for (var row = 0; row < count; row++)
                {
                    ids[row] = column < keys.Count
                        ? _groups.KeyAt(_given + row, column)
                        : _aggregations[column - keys.Count].Result(_given + row);
                }
            }

            _given += count;
            return count > 0;
        }

        private void ReadInput()
        {
            var batch = input.Output;
            var columns = batch.IndexesOf(keys);
            int[] groups = [];

            // With no keys there is one group, even of no solutions.
            _groupCount = keys.Count == 0 ? 1 : 0;
            while (input.TryRead())
            {
                Run.Grow(ref groups, batch.Count);
                if (keys.Count > 0)
                {
                    _groups.Add([.. columns.Select(batch.Column)], groups.AsSpan(0, batch.Count));
                    _groupCount = _groups.Count;
                }

                foreach (var aggregation in _aggregations)
                {
                    aggregation.Add(groups, _groupCount);
                }
            }
        }
    }
}
