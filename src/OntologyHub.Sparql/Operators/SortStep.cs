using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Sorts solutions stably on variables.</summary>
/// <param name="top">How many of the first are wanted, when that is known. Only about that many are then held.</param>
internal sealed class SortStep(IReadOnlyList<(Variable Variable, bool Descending)> keys, long? top) : Step
{
    public override IEnumerable<Variable> Reads => keys.Select(key => key.Variable);

    public override string Describe() => (top is null ? "Sort by " : FormattableString.Invariant($"Top {top} by "))
        + string.Join(' ', keys.Select(key => key.Descending ? $"DESC({key.Variable})" : key.Variable.ToString()));

    public override Demand Requires(Demand demand) =>
        demand.With(Reads) with { IgnoresRepeats = demand.IgnoresRepeats && top is null };

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Sort(run, input, demand.Among(input.Output.Variables), keys, (int)Math.Min(top ?? long.MaxValue, int.MaxValue / 2));

    private sealed class Sort : Operator
    {
        private readonly Operator _input;
        private readonly TermOrder _order;
        private readonly SolutionTable _table;
        private readonly (int Column, bool Descending)[] _keys;
        private readonly int _top;
        private bool _isSorted;
        private int _given;

        public Sort(
            Run run, Operator input, Variable[] variables, IReadOnlyList<(Variable Variable, bool Descending)> keys, int top)
            : base(run, variables)
        {
            (_input, _top) = (input, top);
            _order = new TermOrder(run);
            _table = new SolutionTable(run, [.. variables.Union(keys.Select(key => key.Variable))]);
            _keys = [.. keys.Select(key => (Array.IndexOf(_table.Variables, key.Variable), key.Descending))];
        }

        protected override bool TryFill()
        {
            if (!_isSorted)
            {
                ReadInput();
                SortAndCut();
                _isSorted = true;
            }

            Output.Count = Math.Min(FullBatchSize, _table.Count - _given);
            for (var column = 0; column < Output.Columns.Length; column++)
            {
                _table.Columns[column].AsSpan(_given, Output.Count).CopyTo(Output.Writable(column, Output.Count));
            }

            _given += Output.Count;
            return Output.Count > 0;
        }

        private void ReadInput()
        {
            var batch = _input.Output;
            var columns = batch.IndexesOf(_table.Variables);
            var row = new int[columns.Length];
            var hasCutOff = false;
            while (_top > 0 && _input.TryRead())
            {
                if (!hasCutOff)
                {
                    _table.Append(batch, columns);
                }

                for (var i = 0; hasCutOff && i < batch.Count; i++)
                {
                    if (ComesBeforeCutOff(batch, columns, i))
                    {
                        for (var column = 0; column < row.Length; column++)
                        {
                            row[column] = batch.Column(columns[column])[i];
                        }

                        _table.Append(row);
                    }
                }

                if (_table.Count / 2 > _top)
                {
                    SortAndCut();
                    hasCutOff = true;
                }
            }
        }

        private bool ComesBeforeCutOff(Batch batch, int[] columns, int row)
        {
            foreach (var (column, descending) in _keys)
            {
                var order = _order.Compare(batch.Column(columns[column])[row], _table.Columns[column][_top - 1]);
                if (order != 0)
                {
                    return order < 0 != descending;
                }
            }

            return false;
        }

        /// <summary>One stable counting sort on the ranks of each key, from the last key to the first.</summary>
        private void SortAndCut()
        {
            using var scratch = Run.Child();
            var count = _table.Count;
            int[] rows = scratch.Rent<int>(count), next = scratch.Rent<int>(count), ranks = scratch.Rent<int>(count);
            for (var row = 0; row < count; row++)
            {
                rows[row] = row;
            }

            foreach (var (column, descending) in _keys.Reverse())
            {
                Run.Query.Limits.Check();
                var rankCount = _order.Rank(_table.Columns[column].AsSpan(0, count), ranks.AsSpan(0, count));
                var starts = scratch.RentCleared<int>(rankCount + 1);
                foreach (ref var rank in ranks.AsSpan(0, count))
                {
                    rank = descending ? rankCount - 1 - rank : rank;
                    starts[rank + 1]++;
                }

                for (var rank = 1; rank < rankCount; rank++)
                {
                    starts[rank] += starts[rank - 1];
                }

                foreach (var row in rows.AsSpan(0, count))
                {
                    next[starts[ranks[row]]++] = row;
                }

                scratch.Return(starts);
                (rows, next) = (next, rows);
            }

            _table.Keep(rows.AsSpan(0, Math.Min(count, _top)));
        }
    }
}
