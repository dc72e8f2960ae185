using System.Diagnostics;
using System.Globalization;

namespace OntologyHub.Sparql.Execution;

/// <summary>Ends a request that passes its time or its memory, or whose caller has given up.</summary>
internal sealed class Limits : IDisposable
{
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly SparqlOptions _options;
    private readonly CancellationToken _caller;
    private readonly CancellationTokenSource? _timer;
    private readonly long _started = Stopwatch.GetTimestamp();
    private long _bytes;
    private bool _wasLarge;

    public Limits(SparqlOptions options, CancellationToken cancellation)
    {
        _options = options;
        _caller = cancellation;
        if (options.Timeout < LongestTimer)
        {
            _timer = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            _timer.CancelAfter(options.Timeout.Value);
        }

        Token = _timer?.Token ?? cancellation;
    }

    /// <summary>For code that waits, and so cannot call <see cref="Check"/>.</summary>
    public CancellationToken Token { get; }

    /// <summary>Whether a cancellation of <see cref="Token"/> is the time limit's doing and not the caller's.</summary>
    public bool TimedOut => Token.IsCancellationRequested && !_caller.IsCancellationRequested;

    public void Check()
    {
        _caller.ThrowIfCancellationRequested();

        // The clock is read too, because the timer needs a pool thread and a busy server may have none to spare.
        if (_timer is not null && Stopwatch.GetElapsedTime(_started) > _options.Timeout)
        {
            throw TimeoutError();
        }
    }

    /// <summary>As <see cref="Check"/> but without reading the clock, so that it can be called for each row.</summary>
    public void CheckQuickly()
    {
        if (TimedOut)
        {
            throw TimeoutError();
        }

        _caller.ThrowIfCancellationRequested();
    }

    public SparqlLimitException TimeoutError() =>
        Passed($"time limit of {_options.Timeout?.TotalSeconds:0.###} s", "Make its patterns more selective, or add a LIMIT.");

    /// <summary>Whether there is ample room for something that only makes the request faster.</summary>
    public bool CanSpare(long bytes) => Volatile.Read(ref _bytes) + bytes <= _options.MemoryLimit / 2;

    /// <summary>Counts bytes that are about to be taken or, when negative, were given back.</summary>
    public void Charge(long bytes)
    {
        var total = Interlocked.Add(ref _bytes, bytes);
        _wasLarge |= total > HeapRelease.ThresholdBytes;
        if (total > _options.MemoryLimit && bytes > 0)
        {
            throw MemoryError();
        }
    }

    public SparqlLimitException MemoryError() =>
        Passed($"memory limit of {_options.MemoryLimit / 1048576.0:0.#} MB", "Sort, group or join fewer solutions.");

    public void Dispose()
    {
        _timer?.Dispose();
        if (_wasLarge)
        {
            HeapRelease.Schedule();
        }
    }

    private static SparqlLimitException Passed(FormattableString limit, string advice) =>
        new($"The request passed its {limit.ToString(CultureInfo.InvariantCulture)} and was cancelled. {advice}");
}
