using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Terms;

/// <summary>Sorted terms, each stored as the length that it shares with the one before, its own length, and the rest.</summary>
internal static class FrontCoding
{
    public static void Write(ArrayBufferWriter<byte> output, ReadOnlySpan<byte> previous, ReadOnlySpan<byte> term)
    {
        var shared = previous.CommonPrefixLength(term);
        Varint.Write(output, shared);
        Varint.Write(output, term.Length - shared);
        output.Write(term[shared..]);
    }

    /// <summary>Turns the term in <paramref name="buffer"/> into the next one, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> source, ref int position, ref byte[] buffer)
    {
        var shared = Varint.Read(source, ref position);
        var rest = Varint.Read(source, ref position);
        var length = shared + rest;
        if (length > buffer.Length - Vector128<byte>.Count)
        {
            Array.Resize(ref buffer, (int)Math.Min(Array.MaxLength, (2L * length) + Vector128<byte>.Count));
        }

        // Neighbouring IRIs differ in a few bytes, and one fixed move beats a call to copy them.
        if (rest <= Vector128<byte>.Count && source.Length - position >= Vector128<byte>.Count)
        {
            Vector128.Create(source[position..]).CopyTo(buffer.AsSpan(shared));
        }
        else
        {
            source.Slice(position, rest).CopyTo(buffer.AsSpan(shared));
        }

        position += rest;
        return length;
    }
}
