using System.Globalization;

namespace OntologyHub.Rdf;

/// <summary>The time that one request has, and what its failures are called.</summary>
internal sealed class RequestDeadline : IDisposable
{
    private readonly string _iri;
    private readonly TimeSpan _timeout;
    private readonly CancellationToken _caller;
    private readonly CancellationTokenSource _source;

    public RequestDeadline(string iri, TimeSpan timeout, CancellationToken caller)
    {
        _iri = iri;
        _timeout = timeout;
        _caller = caller;
        _source = CancellationTokenSource.CreateLinkedTokenSource(caller);
        _source.CancelAfter(timeout);
        Token = _source.Token;
    }

    public CancellationToken Token { get; }

    public RemoteAccessException Failure(string what, Exception? inner = null) =>
        new($"<{Characters.Excerpt(_iri)}> {what.TrimEnd('.', ' ')}.", inner: inner);

    /// <summary>Restates a fault of the network as ours. The caller's own cancellation stays a cancellation.</summary>
    public void ThrowIfTransportFault(Exception fault)
    {
        if (fault is not (HttpRequestException or IOException or OperationCanceledException or InvalidDataException
            or InvalidOperationException))
        {
            return;
        }

        _caller.ThrowIfCancellationRequested();
        var seconds = _timeout.TotalSeconds.ToString("0.###", CultureInfo.InvariantCulture);
        throw Failure(
            Token.IsCancellationRequested ? $"did not answer in full within {seconds} s" : $"cannot be read: {fault.Message}",
            fault);
    }

    public void Dispose() => _source.Dispose();
}
