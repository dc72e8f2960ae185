using System.Globalization;

namespace OntologyHub.Rdf;

/// <summary>The body of an answer, read within its request's limits. It owns the response and the deadline.</summary>
internal sealed class RemoteBody(HttpResponseMessage response, RequestDeadline deadline, long maxBytes) : ForwardStream
{
    private readonly Stream _content = response.Content.ReadAsStream(deadline.Token);
    private readonly byte[] _block = new byte[32 * 1024];
    private ReadOnlyMemory<byte> _unread;
    private long _total;

    public override int Read(Span<byte> buffer)
    {
        if (_unread.IsEmpty)
        {
            _unread = _block.AsMemory(0, ReadBlock());
        }

        var count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _content.Dispose();
            response.Dispose();
            deadline.Dispose();
        }

        base.Dispose(disposing);
    }

    private int ReadBlock()
    {
        try
        {
            // Only the asynchronous read can be cancelled while it waits.
            var count = _content.ReadAsync(_block, deadline.Token).AsTask().GetAwaiter().GetResult();
            _total += count;
            return _total <= maxBytes
                ? count
                : throw deadline.Failure(
                    string.Create(CultureInfo.InvariantCulture, $"is over the limit of {maxBytes:N0} bytes"));
        }
        catch (Exception fault)
        {
            deadline.ThrowIfTransportFault(fault);
            throw;
        }
    }
}
