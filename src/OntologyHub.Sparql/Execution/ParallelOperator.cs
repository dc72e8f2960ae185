using System.Collections.Concurrent;
using System.Diagnostics;

namespace OntologyHub.Sparql.Execution;

/// <summary>
/// Runs some streaming steps on every core. It starts as one lane on the caller's thread, and divides its input only once that
/// has proved to be much work. Slices come out in the order in which they went in, so the result is that of one thread.
/// </summary>
internal sealed class ParallelOperator : Operator
{
    private const int MostSliceRows = 1 << 16;
    private const int SliceSolutions = 1 << 16;
    private const int BatchesInLane = 256;
    private const int CostlyPeriods = 3;
    private const int CostlyNanoseconds = 25;
    private const int CopyNanoseconds = 10;

    private static readonly long SliceTicks = Stopwatch.Frequency / 1000;

    private readonly Operator _input;
    private readonly Func<Lane> _newLane;
    private readonly List<Lane> _lanes;
    private readonly Queue<Lane> _idle = [];
    private readonly Queue<Lane> _busy = [];
    private readonly ConcurrentQueue<Lane> _offered = [];
    private readonly Batch _ready;
    private readonly Carry _intoFirst;
    private readonly Carry _outOfFirst;
    private (long Rows, long Ticks, long Solutions) _measured;
    private bool _isDivided;
    private bool _inputIsDry;
    private int _inputTaken;
    private int _readyTaken;
    private int _batchSize;
    private int _workers;
    private int _costlyPeriods;

    private ParallelOperator(Run run, Operator input, Func<Lane> newLane, Lane first)
        : base(run, first.Last.Output.Variables)
    {
        (_input, _newLane, _lanes) = (input, newLane, [first]);
        _ready = new Batch(run, Output.Variables);
        _intoFirst = new Carry(input.Output, first.Feed.Output);
        _outOfFirst = new Carry(first.Last.Output, _ready);
        run.BeforeDisposal(() => _lanes.ForEach(lane => lane.Dispose()));
    }

    /// <param name="open">Opens the steps on an input.</param>
    public static Operator Open(Run run, Operator input, Func<Run, Operator, Operator> open)
    {
        var shared = new ConcurrentDictionary<object, object>();
        Lane NewLane() => new(run.ChildSharing(shared), input.Output.Variables, open);
        return new ParallelOperator(run, input, NewLane, NewLane());
    }

    /// <summary>
    /// Batches are cut by count alone. Where slices end depends on timing, and the order of a later OPTIONAL or UNION would too.
    /// </summary>
    protected override bool TryFill()
    {
        // From one row up, so that ASK or a small LIMIT does not wait for rare solutions that it will not read.
        var size = _batchSize = Math.Clamp(2 * _batchSize, 1, FullBatchSize);
        for (Output.Count = 0; Output.Count < size && (_readyTaken < _ready.Count || TryMakeReady());)
        {
            var count = Math.Min(size - Output.Count, _ready.Count - _readyTaken);
            for (var column = 0; column < Output.Columns.Length; column++)
            {
                _ready.Columns[column].AsSpan(_readyTaken, count).CopyTo(Output.Writable(column, size).AsSpan(Output.Count));
            }

            (Output.Count, _readyTaken) = (Output.Count + count, _readyTaken + count);
        }

        return Output.Count > 0;
    }

    private bool TryMakeReady()
    {
        (_ready.Count, _readyTaken) = (0, 0);
        if (!_isDivided && TryFillAlone() is { } wasFilled)
        {
            return wasFilled;
        }

        for (StartSlices(); _busy.TryPeek(out var oldest); StartSlices())
        {
            // Rather than wait, this thread takes on a slice that no other has begun.
            foreach (var lane in _busy.TakeWhile(_ => !oldest.IsStopped))
            {
                lane.Execute();
            }

            if (oldest.TryTake(_ready))
            {
                return true;
            }

            _measured = (oldest.InputCount, oldest.Work.Ticks, oldest.Work.Solutions);
            _idle.Enqueue(_busy.Dequeue());
        }

        return false;
    }

    /// <summary>Null once the rest is to be divided.</summary>
    private bool? TryFillAlone()
    {
        var first = _lanes[0];
        while (true)
        {
            var start = Stopwatch.GetTimestamp();
            var hasMore = first.Last.TryRead();
            _measured.Ticks += Stopwatch.GetTimestamp() - start;
            if (hasMore)
            {
                _measured.Solutions += first.Last.Output.Count;
                _outOfFirst.AllRows();
                return true;
            }

            if (_inputIsDry || (_inputIsDry = !_input.TryRead()))
            {
                return false;
            }

            if (IsWorthDividing() && HasRoomFor(lanes: 2))
            {
                _isDivided = true;
                _idle.Enqueue(first);
                return null;
            }

            _measured.Rows += _input.Output.Count;
            _intoFirst.AllRows();
            first.Feed.Offer(_input.Output.Count);
        }
    }

    /// <summary>
    /// Only steady, costly work is: building a table is slow once, and probing it costs less than copying slices.
    /// </summary>
    private bool IsWorthDividing()
    {
        var (spent, period) = (Stopwatch.GetElapsedTime(0, _measured.Ticks), Run.Query.Options.Tuning.MeasuringPeriod);
        if (period == TimeSpan.Zero || spent < period)
        {
            return period == TimeSpan.Zero;
        }

        var isCostly = spent.TotalNanoseconds > (CostlyNanoseconds * _measured.Rows) + (CopyNanoseconds * _measured.Solutions);
        _costlyPeriods = isCostly ? _costlyPeriods + 1 : 0;
        _measured = _costlyPeriods < CostlyPeriods ? default : _measured;
        return _costlyPeriods >= CostlyPeriods;
    }

    /// <summary>Twice as many lanes as cores, so that no thread goes to sleep while the oldest slice is being read.</summary>
    private bool MayAddLane() => _lanes.Count < 2 * Run.Query.Options.Tuning.Cores && HasRoomFor(_lanes.Count + 1);

    /// <summary>Lanes only make a query faster, so they must not be what takes it past its memory limit.</summary>
    private bool HasRoomFor(int lanes)
    {
        var columns = _input.Output.Variables.Length + Output.Variables.Length + 1;
        return Run.Query.Limits.CanSpare((long)lanes * BatchesInLane * FullBatchSize * columns * sizeof(int));
    }

    private void StartSlices()
    {
        while (!_inputIsDry && (_idle.Count > 0 || MayAddLane()))
        {
            if (!_idle.TryDequeue(out var lane))
            {
                _lanes.Add(lane = _newLane());
            }

            lane.Clear();
            for (var wanted = SliceRows(); lane.InputCount < wanted && !_inputIsDry;)
            {
                var count = Math.Min(wanted - lane.InputCount, _input.Output.Count - _inputTaken);
                lane.Add(_input.Output, _inputTaken, count);
                _inputTaken += count;
                if (_inputTaken == _input.Output.Count)
                {
                    (_inputTaken, _inputIsDry) = (0, !_input.TryRead());
                }
            }

            lane.Start();
            _busy.Enqueue(lane);
            _offered.Enqueue(lane);
            if (Volatile.Read(ref _workers) < Run.Query.Options.Tuning.Cores - 1)
            {
                Interlocked.Increment(ref _workers);
                ThreadPool.UnsafeQueueUserWorkItem(static self => self.Work(), this, preferLocal: false);
            }
        }
    }

    /// <summary>More threads than cores would only take turns. A slice that no worker reaches is done by the reader.</summary>
    private void Work()
    {
        for (var idleSince = Stopwatch.GetTimestamp(); Stopwatch.GetTimestamp() - idleSince < SliceTicks / 4;)
        {
            if (_offered.TryDequeue(out var lane))
            {
                lane.Execute();
                idleSince = Stopwatch.GetTimestamp();
            }
            else
            {
                Thread.SpinWait(20);
            }
        }

        Interlocked.Decrement(ref _workers);
    }

    /// <summary>Enough to outweigh handing it over, and few enough that its solutions can wait in the lane.</summary>
    private int SliceRows()
    {
        var (rows, ticks, solutions) = _measured;
        var wanted = Math.Min(rows * SliceTicks / (ticks + 1), rows * SliceSolutions / (solutions + 1));
        return (int)Math.Clamp(wanted, 1, Math.Min(MostSliceRows, 32L * FullBatchSize));
    }
}
