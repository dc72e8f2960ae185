using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Finds the pairs of compatible solutions between a batch and a table. An unbound variable matches anything, so rows are sorted
/// into classes by which shared variables they bind, and each pair of classes is hashed on those that both bind.
/// </summary>
internal sealed class TableJoin
{
    /// <summary>Shared variables past this many are compared and not hashed.</summary>
    private const int MaxKeys = 64;

    private readonly Run _run;
    private readonly Batch _batch;
    private readonly SolutionTable _table;
    private readonly (int Batch, int Table)[] _shared;
    private readonly bool _mustShare;
    private readonly ulong _countedKeys;
    private readonly Dictionary<ulong, List<int>> _classes;
    private readonly Dictionary<(ulong Class, ulong Keys), HashedRows> _hashed = [];

    /// <param name="mustShare">For MINUS: only pairs in which both bind one of these variables count.</param>
    public TableJoin(Run run, Batch batch, SolutionTable table, IReadOnlySet<Syntax.Variable>? mustShare = null)
    {
        (_run, _batch, _table, _mustShare) = (run, batch, table, mustShare is not null);
        _shared =
            [.. table.Variables.Select((variable, column) => (batch.IndexOf(variable), column)).Where(pair => pair.Item1 >= 0)];
        foreach (var (key, pair) in _shared.Take(MaxKeys).Index())
        {
            _countedKeys |= mustShare?.Contains(table.Variables[pair.Table]) == true ? 1UL << key : 0;
        }

        run.Charge(8L * table.Count);
        _classes = Classify([.. _shared.Select(pair => table.Columns[pair.Table])], table.Count);
    }

    /// <summary>For rows of the batch as it is now, the table's rows that agree with them on the hashed variables.</summary>
    public IEnumerable<(int Row, ReadOnlyMemory<int> Matches)> Candidates()
    {
        int[][] columns = [.. _shared.Select(pair => _batch.Columns[pair.Batch])];
        var numbers = new int[_batch.Count];
        foreach (var (bound, rows) in Classify(columns, _batch.Count))
        {
            foreach (var tableClass in _classes.Keys.Where(other => !_mustShare || (other & bound & _countedKeys) != 0))
            {
                var hashed = Hash(tableClass, bound & tableClass);
                hashed.Keys.Find(Pick(columns, bound & tableClass), numbers);
                foreach (var row in rows)
                {
                    if (numbers[row] is >= 0 and var number)
                    {
                        yield return (row, hashed.Rows.AsMemory(hashed.Starts[number]..hashed.Starts[number + 1]));
                    }
                }
            }
        }
    }

    /// <summary>Whether a candidate pair also agrees on the variables that were not hashed.</summary>
    public bool Agree(int row, int tableRow)
    {
        for (var i = MaxKeys; i < _shared.Length; i++)
        {
            var (left, right) = (_batch.Columns[_shared[i].Batch][row], _table.Columns[_shared[i].Table][tableRow]);
            if (left != right && left != 0 && right != 0)
            {
                return false;
            }
        }

        return true;
    }

    private static int[][] Pick(int[][] columns, ulong keys) =>
        [.. columns.Take(MaxKeys).Where((_, key) => (keys & (1UL << key)) != 0)];

    private static Dictionary<ulong, List<int>> Classify(int[][] columns, int count)
    {
        var classes = new Dictionary<ulong, List<int>>();
        var (last, rows) = (0UL, default(List<int>));
        for (var row = 0; row < count; row++)
        {
            var bound = 0UL;
            for (var key = 0; key < Math.Min(columns.Length, MaxKeys); key++)
            {
                bound |= columns[key][row] != 0 ? 1UL << key : 0;
            }

            if ((rows is null || bound != last) && !classes.TryGetValue(last = bound, out rows))
            {
                classes[bound] = rows = [];
            }

            rows.Add(row);
        }

        return classes;
    }

    private HashedRows Hash(ulong tableClass, ulong keys)
    {
        if (_hashed.TryGetValue((tableClass, keys), out var known))
        {
            return known;
        }

        _run.Query.Limits.Check();
        var members = _classes[tableClass];
        var columns = Pick([.. _shared.Select(pair => _table.Columns[pair.Table])], keys);
        var table = new KeyTable(_run, columns.Length);
        var numbers = _run.Rent<int>(_table.Count);
        table.Add(columns, numbers.AsSpan(0, _table.Count));

        // A counting sort, from the back, puts each key's rows together and in their order.
        var starts = _run.RentCleared<int>(table.Count + 1);
        members.ForEach(row => starts[numbers[row]]++);
        for (var number = 1; number <= table.Count; number++)
        {
            starts[number] += starts[number - 1];
        }

        var rows = _run.Rent<int>(members.Count);
        for (var i = members.Count - 1; i >= 0; i--)
        {
            rows[--starts[numbers[members[i]]]] = members[i];
        }

        _run.Return(numbers);
        return _hashed[(tableClass, keys)] = new HashedRows(table, starts, rows);
    }

    private sealed record HashedRows(KeyTable Keys, int[] Starts, int[] Rows);
}
