using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Joins each batch of its input with a table.</summary>
/// <param name="tableFor">
/// Gives the table for the input's current batch. Hash tables are kept for as long as it gives the same one.
/// </param>
internal sealed class TableJoinOperator(Run run, Operator input, Variable[] variables, Func<SolutionTable> tableFor)
    : Operator(run, variables)
{
    private SolutionTable? _table;
    private TableJoin? _join;
    private (int Input, int Table)[] _sources = [];
    private IEnumerator<(int Row, ReadOnlyMemory<int> Matches)>? _candidates;
    private int _taken;
    private bool _isMidRow;
    private int[] _rows = [];
    private int[] _tableRows = [];

    protected override bool TryFill()
    {
        if (_candidates is null)
        {
            if (!input.TryRead())
            {
                return false;
            }

            Use(tableFor());
            _candidates = _join!.Candidates().GetEnumerator();
        }

        var count = Pair(NextBatchSize());
        for (var column = 0; column < _sources.Length; column++)
        {
            var (fromInput, fromTable) = _sources[column];
            Output.Gather(column, input.Output.Column(fromInput), _rows.AsSpan(0, count));
            if (fromTable >= 0)
            {
                var (target, source) = (Output.Columns[column], _table!.Columns[fromTable]);
                for (var i = 0; i < count; i++)
                {
                    target[i] = target[i] != 0 ? target[i] : source[_tableRows[i]];
                }
            }
        }

        Output.Count = count;
        return true;
    }

    private void Use(SolutionTable table)
    {
        if (table != _table)
        {
            var columns = table.Variables.Index().ToDictionary(column => column.Item, column => column.Index);
            var inTable = Output.Variables.Select(variable => columns.GetValueOrDefault(variable, -1));
            _sources = [.. input.Output.IndexesOf(Output.Variables).Zip(inTable)];
            (_table, _join) = (table, new TableJoin(Run, input.Output, table));
        }
    }

    private int Pair(int size)
    {
        Run.Grow(ref _rows, size);
        Run.Grow(ref _tableRows, size);
        var count = 0;
        while (count < size)
        {
            if (!_isMidRow && !_candidates!.MoveNext())
            {
                _candidates = null;
                break;
            }

            var row = _candidates!.Current.Row;
            var matches = _candidates.Current.Matches.Span;
            for (_taken = _isMidRow ? _taken : 0; _taken < matches.Length && count < size; _taken++)
            {
                (_rows[count], _tableRows[count]) = (row, matches[_taken]);
                count += _join!.Agree(row, matches[_taken]) ? 1 : 0;
            }

            _isMidRow = _taken < matches.Length;
        }

        return count;
    }
}
