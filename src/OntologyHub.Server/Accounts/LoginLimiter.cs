using System.Threading.RateLimiting;

namespace OntologyHub.Server.Accounts;

/// <summary>Limits guesses at one name from anywhere, and at any names from one address.</summary>
internal sealed class LoginLimiter : IDisposable
{
    private const int LongestKey = 100;

    private readonly PartitionedRateLimiter<string> _byName = Window(10, TimeSpan.FromMinutes(5));

    /// <summary>Generous and short, because behind a proxy everyone has the same address.</summary>
    private readonly PartitionedRateLimiter<string> _byAddress = Window(60, TimeSpan.FromMinutes(1));

    /// <summary>Counts an attempt. Returns how long to wait, or null if it may go ahead.</summary>
    public TimeSpan? Attempt(HttpContext context, string name) =>
        Take(_byAddress, $"{context.Connection.RemoteIpAddress}") ?? Take(_byName, name[..Math.Min(name.Length, LongestKey)]);

    public void Dispose()
    {
        _byName.Dispose();
        _byAddress.Dispose();
    }

    private static TimeSpan? Take(PartitionedRateLimiter<string> limiter, string key)
    {
        using var lease = limiter.AttemptAcquire(key);
        return lease.IsAcquired ? null : lease.TryGetMetadata(MetadataName.RetryAfter, out var wait) ? wait : TimeSpan.Zero;
    }

    private static PartitionedRateLimiter<string> Window(int attempts, TimeSpan window) =>
        PartitionedRateLimiter.Create<string, string>(
            key => RateLimitPartition.GetFixedWindowLimiter(key, _ => new() { PermitLimit = attempts, Window = window }));
}
