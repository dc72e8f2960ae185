using System.Buffers;

namespace OntologyHub.Server.Http;

/// <summary>Holds back the start of an answer. A small one goes out in one write with its length; a large one streams.</summary>
internal sealed class ResponseBody(HttpContext context) : Stream
{
    private const int HeldBytes = 256 * 1024;

    private byte[]? _held = ArrayPool<byte>.Shared.Rent(HeldBytes);
    private int _count;
    private long _streamed;
    private bool _isStreaming;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => _count + _streamed;
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        ObjectDisposedException.ThrowIf(_held is null, this);
        if (!_isStreaming && buffer.Length <= HeldBytes - _count)
        {
            buffer.CopyTo(_held.AsSpan(_count));
            _count += buffer.Length;
            return;
        }

        context.RequestAborted.ThrowIfCancellationRequested();
        var response = context.Response;
        if (!_isStreaming)
        {
            _isStreaming = true;
            response.Body.Write(_held, 0, _count);
        }

        _streamed += buffer.Length;
        response.BodyWriter.Write(buffer);
        response.Body.Flush();
    }

    public async Task CompleteAsync()
    {
        if (!_isStreaming)
        {
            context.Response.ContentLength = _count;
            await context.Response.Body.WriteAsync(_held.AsMemory(0, _count), context.RequestAborted);
        }
    }

    /// <summary>Does nothing: a writer's flush must not send the status before the answer is known to be whole.</summary>
    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (_held is not null)
        {
            ArrayPool<byte>.Shared.Return(_held);
            _held = null;
        }

        base.Dispose(disposing);
    }
}
