using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Seeks the index for each solution. When so many have come that reading the whole relation would have cost less, it reads the
/// relation into an <see cref="Adjacency"/> and goes on with that, so a wrong estimate costs at most a small factor.
/// </summary>
internal sealed class ScanOperator : Operator
{
    private readonly ScanStep _step;
    private readonly Operator _input;
    private readonly Carry _carry;

    // For each column of the scan: the input column that binds it, and the output column that shows it; else -1.
    private readonly int[] _sources;
    private readonly int[] _targets;
    private readonly (int Column, int SameAs)[] _checks;
    private readonly bool[] _isDecoded;
    private readonly int[][] _decoded = [[], [], [], []];
    private readonly int[] _prefix;
    private readonly bool _seeksEachGraph;
    private readonly bool _oneMatchIsEnough;
    private readonly int _keyColumn;
    private readonly SharedTable _shared;

    private Cursor _cursor;
    private int _cursorGraph;
    private int[] _parents = [];
    private int _row;
    private int _rowEnd;
    private bool _isMidRow;
    private int _resumeAt;
    private long _seeks;
    private long _relationSize = -1;
    private Adjacency? _table;

    public ScanOperator(Run run, ScanStep step, Operator input, Variable[] carried, Demand demand)
        : base(run, [.. carried, .. demand.Among(step.Binds)])
    {
        var columns = step.Columns;
        (_step, _input) = (step, input);
        _carry = new Carry(input.Output, Output, carried.Length);
        _cursor = run.Query.OpenCursor(step.Order, step.Graph.Filter);
        _prefix = [.. columns.Take(step.PrefixLength).Select(column => column.Id)];
        _sources = [.. columns.Select(column => column.IsBound ? input.Output.IndexOf(column.Variable!) : -1)];
        _seeksEachGraph = columns[3].IsBound
            && (run.Query.Options.Infer || !columns.Take(step.PrefixLength).Any(column => column.IsBound));
        _targets = [-1, -1, -1, -1];
        _isDecoded = new bool[4];
        _checks = [.. AssignColumns()];
        _oneMatchIsEnough = demand.IgnoresRepeats && !_isDecoded.Contains(true);
        _keyColumn = step.Graph.Variable is null && _checks.Length == 0 ? Adjacency.KeyColumnOf(columns) : -1;
        _shared = SharedTable.For(run, (step, KeepsValues));
    }

    private bool KeepsValues => _keyColumn == 1 && (_isDecoded[2] || _sources[2] >= 0);

    protected override bool TryFill()
    {
        if (_row == _rowEnd)
        {
            if (!_input.TryRead())
            {
                return false;
            }

            (_row, _rowEnd) = (0, _input.Output.Count);
            ConsiderTable();
        }

        var size = _table is null ? NextBatchSize() : FullBatchSize;
        Run.Grow(ref _parents, size);
        for (var column = 0; column < _decoded.Length; column++)
        {
            Run.Grow(ref _decoded[column], _isDecoded[column] ? size : 0);
            if (_targets[column] >= 0)
            {
                Output.Columns[_targets[column]] = _decoded[column];
            }
        }

        if (_table is not null)
        {
            JoinWithTable(_table);
            return true;
        }

        var count = Seek(size);
        if (count == size && _checks.Length > 0)
        {
            GrowBatches();
        }

        _carry.Rows(_parents.AsSpan(0, _checks.Length > 0 ? KeepChecked(count) : count));
        return true;
    }

    /// <summary>Decides what is decoded, and lists the columns that must equal an earlier one or, for -1, a known id.</summary>
    private IEnumerable<(int Column, int SameAs)> AssignColumns()
    {
        var columns = _step.Columns;
        for (var i = _step.PrefixLength; i < (_seeksEachGraph ? 3 : 4); i++)
        {
            var first = Array.IndexOf(columns, columns[i]);
            if (columns[i].IsKnown)
            {
                _isDecoded[i] = true;
                yield return (i, -1);
            }
            else if (columns[i].IsFree && first < i)
            {
                _isDecoded[i] = _isDecoded[first] = true;
                yield return (i, first);
            }
            else if (columns[i].IsFree)
            {
                _targets[i] = Output.IndexOf(columns[i].Variable!);
                _isDecoded[i] = _targets[i] >= 0;
            }
        }
    }

    private int Seek(int size)
    {
        var input = _input.Output.Columns;
        var count = 0;
        while (count < size && _row < _rowEnd)
        {
            if (!_isMidRow)
            {
                for (var column = 0; column < _prefix.Length; column++)
                {
                    _prefix[column] = _sources[column] < 0 ? _prefix[column] : input[_sources[column]][_row];
                }

                if (_seeksEachGraph && input[_sources[3]][_row] is var graph && graph != _cursorGraph)
                {
                    (_cursor, _cursorGraph) = (Run.Query.OpenCursor(_step.Order, _step.Graph.FilterFor(graph)), graph);
                }

                _cursor.Seek(_prefix);
            }

            var limit = _oneMatchIsEnough ? 1 : size - count;
            var read = _cursor.Read(limit, Room(0, count), Room(1, count), Room(2, count), Room(3, count));
            _parents.AsSpan(count, read).Fill(_row);
            count += read;
            _isMidRow = !_oneMatchIsEnough && _cursor.MayHaveMore;
            _row += _isMidRow ? 0 : 1;
        }

        return count;
    }

    private Span<int> Room(int column, int from) => _isDecoded[column] ? _decoded[column].AsSpan(from) : default;

    private int KeepChecked(int count)
    {
        var kept = 0;
        for (var row = 0; row < count; row++)
        {
            if (PassesChecks(row))
            {
                for (var column = 0; column < _decoded.Length; column++)
                {
                    if (_isDecoded[column])
                    {
                        _decoded[column][kept] = _decoded[column][row];
                    }
                }

                _parents[kept++] = _parents[row];
            }
        }

        return kept;
    }

    private bool PassesChecks(int row)
    {
        foreach (var (column, sameAs) in _checks)
        {
            var expected = sameAs >= 0 ? _decoded[sameAs][row]
                : _sources[column] >= 0 ? _input.Output.Columns[_sources[column]][_parents[row]]
                : _step.Columns[column].Id;
            if (_decoded[column][row] != expected)
            {
                return false;
            }
        }

        return true;
    }

    private void ConsiderTable()
    {
        _seeks += _rowEnd;
        if (_table is not null || _keyColumn < 0 || _seeks < Run.Query.Options.Tuning.FewSeeks)
        {
            return;
        }

        var relation = _prefix.AsSpan(0, _keyColumn);
        _relationSize = _relationSize < 0 ? _cursor.Estimate(relation) : _relationSize;
        _table = _shared.After(Run, _rowEnd, _relationSize, _cursor.RowsPerSeek(relation), BuildTable);
    }

    private Adjacency BuildTable()
    {
        _cursor.Seek(_prefix.AsSpan(0, _keyColumn));
        return new Adjacency(Run, _cursor, _relationSize, _keyColumn, KeepsValues);
    }

    private void JoinWithTable(Adjacency table)
    {
        var input = _input.Output;
        var keys = input.Columns[_sources[_keyColumn]].AsSpan(0, _rowEnd);
        if (_keyColumn == 2 || _oneMatchIsEnough || _sources[2] >= 0)
        {
            var count = _keyColumn == 1 && _sources[2] >= 0
                ? table.SelectPairs(keys, input.Columns[_sources[2]], _parents)
                : table.SelectKeys(keys, _parents);
            _row = _rowEnd;
            _carry.Selection(_parents.AsSpan(0, count));
            return;
        }

        var parents = _parents.AsSpan(0, FullBatchSize);
        parents = parents[..table.Expand(keys, ref _row, ref _resumeAt, parents, _decoded[2])];
        if (table.HasUniqueKeys)
        {
            _carry.Selection(parents);
        }
        else
        {
            _carry.Rows(parents);
        }
    }
}
