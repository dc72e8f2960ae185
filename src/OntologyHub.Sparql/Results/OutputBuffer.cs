using System.Buffers;
using System.Runtime.CompilerServices;

namespace OntologyHub.Sparql.Results;

/// <summary>Gathers small writes into large ones. What has not been drained when it is disposed is dropped.</summary>
internal sealed class OutputBuffer(Stream output) : IDisposable
{
    private const int Size = 64 * 1024;

    private readonly byte[] _bytes = ArrayPool<byte>.Shared.Rent(Size);
    private int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (bytes.TryCopyTo(_bytes.AsSpan(_length)))
        {
            _length += bytes.Length;
        }
        else
        {
            WriteAcrossBuffers(bytes);
        }
    }

    /// <summary>
    /// Writes the text up to the first of some bytes and moves past that one, or writes it all and gives false.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool WriteUntil(ref ReadOnlySpan<byte> text, SearchValues<byte> stops, out byte stop)
    {
        var index = text.IndexOfAny(stops);
        if (index < 0)
        {
            Write(text);
            stop = 0;
            return false;
        }

        Write(text[..index]);
        stop = text[index];
        text = text[(index + 1)..];
        return true;
    }

    public void Drain()
    {
        output.Write(_bytes, 0, _length);
        _length = 0;
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_bytes);

    private void WriteAcrossBuffers(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > _bytes.Length - _length)
        {
            var room = _bytes.Length - _length;
            Write(bytes[..room]);
            bytes = bytes[room..];
            Drain();
        }

        Write(bytes);
    }
}
