using System.Diagnostics;
using System.Runtime.ExceptionServices;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>One copy of some streaming steps, which works through a slice of their input on whichever thread claims it.</summary>
internal sealed class Lane : IDisposable
{
    /// <summary>With this many solutions waiting, it stops until they have been read.</summary>
    private const int MostWaiting = 1 << 17;

    private readonly Run _run;
    private readonly Rows _input;
    private readonly Rows _output;
    private readonly ManualResetEventSlim _stopped = new(initialState: true);
    private Exception? _failure;
    private int _isClaimed = 1;
    private bool _isFinished = true;

    public Lane(Run run, Variable[] variables, Func<Run, Operator, Operator> open)
    {
        _run = run;
        Feed = new Feed(run, variables);
        Last = open(run, Feed);
        _input = new Rows(run, variables.Length);
        _output = new Rows(run, Last.Output.Variables.Length);
    }

    public Feed Feed { get; }

    public Operator Last { get; }

    public bool IsStopped => _stopped.IsSet;

    /// <summary>The rows of its slice.</summary>
    public int InputCount => _input.Count;

    /// <summary>What its slice has cost so far, and how many solutions that gave.</summary>
    public (long Ticks, long Solutions) Work { get; private set; }

    public void Clear() => (_input.Count, _input.Taken, Work) = (0, 0, default);

    public void Add(Batch batch, int start, int count) => _input.Append(batch, start, count);

    public void Start()
    {
        _isFinished = false;
        _stopped.Reset();
        Volatile.Write(ref _isClaimed, 0);
    }

    /// <summary>Does the work here, unless another thread has begun it.</summary>
    public void Execute()
    {
        if (Interlocked.Exchange(ref _isClaimed, 1) != 0)
        {
            return;
        }

        try
        {
            Fill();
        }
        catch (Exception error)
        {
            _failure = error;
        }
        finally
        {
            _stopped.Set();
        }
    }

    /// <summary>Gives the next solutions of the slice. False after the last.</summary>
    public bool TryTake(Batch output)
    {
        // Not cancellable: the other thread heeds the same limits, and must have left the index before this one goes on.
        _stopped.Wait(CancellationToken.None);
        while (_output.Taken == _output.Count)
        {
            if (_failure is not null)
            {
                ExceptionDispatchInfo.Throw(_failure);
            }

            if (_isFinished)
            {
                return false;
            }

            Fill();
        }

        _output.Take(output);
        return true;
    }

    /// <summary>Ends the work and waits for that, after which its memory can be given back.</summary>
    public void Dispose()
    {
        _run.Abandon();
        Execute();
        _stopped.Wait(CancellationToken.None);
        _stopped.Dispose();
    }

    private void Fill()
    {
        var start = Stopwatch.GetTimestamp();
        (_output.Count, _output.Taken) = (0, 0);
        while (!_isFinished && _output.Count < Math.Min(MostWaiting, 64 * _run.Query.Options.Tuning.BatchRows))
        {
            if (Last.TryRead())
            {
                _output.Append(Last.Output, 0, Last.Output.Count);
            }
            else if (!(_isFinished = _input.Taken == _input.Count))
            {
                _input.Take(Feed.Output);
                Feed.Offer(Feed.Output.Count);
            }
        }

        Work = (Work.Ticks + Stopwatch.GetTimestamp() - start, Work.Solutions + _output.Count);
    }

    private sealed class Rows(Run run, int width)
    {
        private readonly int[][] _columns = [.. Enumerable.Repeat(Array.Empty<int>(), width)];

        public int Count { get; set; }

        public int Taken { get; set; }

        public void Append(Batch batch, int start, int count)
        {
            for (var column = 0; column < width; column++)
            {
                run.Grow(ref _columns[column], Count + count);
                batch.Columns[column].AsSpan(start, count).CopyTo(_columns[column].AsSpan(Count));
            }

            Count += count;
        }

        public void Take(Batch batch)
        {
            batch.Count = Math.Min(run.Query.Options.Tuning.BatchRows, Count - Taken);
            for (var column = 0; column < width; column++)
            {
                _columns[column].AsSpan(Taken, batch.Count).CopyTo(batch.Writable(column, batch.Count));
            }

            Taken += batch.Count;
        }
    }
}
