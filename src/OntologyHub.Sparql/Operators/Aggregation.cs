using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Operators;

/// <summary>One aggregate's state for all groups. Counting and DISTINCT work on ids; the rest see values.</summary>
internal sealed class Aggregation(Run run, Batch batch, PlannedAggregate planned, bool isOneGroup)
{
    private readonly Aggregate _aggregate = planned.Aggregate;
    private readonly int[] _columns = batch.IndexesOf(planned.Arguments);
    private readonly TermReader _reader = run.Terms.NewReader();
    private readonly ValueArena _arena = new(run.Charge);
    private readonly Accumulator? _accumulator =
        planned.Aggregate.Function == AggregateFunction.Count ? null : Accumulator.Create(planned.Aggregate, run.Charge);

    private readonly bool _sums = planned.Aggregate.Function is AggregateFunction.Sum or AggregateFunction.Avg;
    private long[] _counts = [];
    private long[] _integerSums = [];
    private int[] _leaders = [];
    private int[] _rows = [];
    private KeyTable? _seenTuples;
    private IdSet? _seenIds;

    private TermOrder Order => field ??= new TermOrder(run);

    /// <summary>Takes the batch's current rows.</summary>
    /// <param name="groups">The group of each row.</param>
    public void Add(int[] groups, int groupCount)
    {
        run.Grow(ref _counts, _accumulator is null ? groupCount : 0);
        var ids = _aggregate.Argument is null ? null : batch.Column(_columns[0]);
        if (_accumulator is null && !_aggregate.Distinct)
        {
            CountAll(groups.AsSpan(0, batch.Count), ids);
            return;
        }

        foreach (var row in RowsToTake(groups))
        {
            if (_accumulator is null)
            {
                _counts[groups[row]] += ids is null || ids[row] != 0 ? 1 : 0;
            }
            else if (!TryAddInteger(groups[row], ids![row]) && MayChangeResult(groups[row], ids[row]))
            {
                _arena.Reset();
                _accumulator.Add(groups[row], run.Terms.ValueOf(ids[row], _reader, _arena, _sums));
            }
        }
    }

    public int Result(int group)
    {
        _arena.Reset();
        if (group < _integerSums.Length && _integerSums[group] != 0)
        {
            _accumulator!.Add(group, Value.FromInteger(_integerSums[group]));
            _integerSums[group] = 0;
        }

        return _accumulator is null
            ? run.Terms.IdOf(group < _counts.Length ? _counts[group] : 0)
            : run.Terms.IdOf(_accumulator.Result(group, _arena));
    }

    private void CountAll(ReadOnlySpan<int> groups, int[]? ids)
    {
        var counts = _counts;
        if (isOneGroup)
        {
            counts[0] += groups.Length - (ids is null ? 0 : ids.AsSpan(0, groups.Length).Count(0));
            return;
        }

        for (var row = 0; row < groups.Length; row++)
        {
            counts[groups[row]] += ids is null || ids[row] != 0 ? 1 : 0;
        }
    }

    /// <summary>SUM adds up whole numbers from their stored keys, for as long as the total cannot overflow.</summary>
    private bool TryAddInteger(int group, int id)
    {
        if (_aggregate.Function != AggregateFunction.Sum || run.Terms.KeyOf(id) is not { Family: ValueFamily.Integer } key)
        {
            return false;
        }

        run.Grow(ref _integerSums, group + 1);
        var hasRoom = Math.Abs(_integerSums[group]) < long.MaxValue / 2;
        _integerSums[group] += hasRoom ? (long)key.Number : 0;
        return hasRoom;
    }

    /// <summary>Spares MIN, MAX and SAMPLE the reading of terms that their ids already rule out.</summary>
    private bool MayChangeResult(int group, int id)
    {
        if (_aggregate.Function is not (AggregateFunction.Min or AggregateFunction.Max or AggregateFunction.Sample))
        {
            return true;
        }

        run.Grow(ref _leaders, group + 1);
        ref var leader = ref _leaders[group];
        var mayLead = id != 0 && id != leader && (leader == 0 || _aggregate.Function switch
        {
            AggregateFunction.Min => Order.Compare(id, leader) <= 0,
            AggregateFunction.Max => Order.Compare(id, leader) >= 0,
            _ => false,
        });
        leader = mayLead ? id : leader;
        return mayLead;
    }

    private ReadOnlySpan<int> RowsToTake(int[] groups)
    {
        run.Grow(ref _rows, batch.Count);
        var rows = _rows.AsSpan(0, batch.Count);
        if (_aggregate.Distinct && !(isOneGroup && _columns.Length == 1))
        {
            _seenTuples ??= new KeyTable(run, _columns.Length + 1);
            return rows[.._seenTuples.AddAndListNew([groups, .. _columns.Select(batch.Column)], rows)];
        }

        var seen = _aggregate.Distinct ? _seenIds ??= new IdSet(run) : null;
        var ids = batch.Column(_columns[0]);
        var count = 0;
        for (var row = 0; row < rows.Length; row++)
        {
            rows[count] = row;
            count += seen is null || seen.Add(ids[row]) ? 1 : 0;
        }

        return rows[..count];
    }
}
