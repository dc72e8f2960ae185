using System.Buffers;
using System.Runtime.CompilerServices;

namespace OntologyHub.Store.Memory;

/// <summary>Unsigned integers in seven bits a byte, low bits first.</summary>
internal static class Varint
{
    public const int MaxLength = 5;

    public static int Write(Span<byte> target, uint value)
    {
        var length = 0;
        for (; value >= 0x80; value >>= 7)
        {
            target[length++] = (byte)(value | 0x80);
        }

        target[length] = (byte)value;
        return length + 1;
    }

    public static void Write(ArrayBufferWriter<byte> output, int value) =>
        output.Advance(Write(output.GetSpan(MaxLength), (uint)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> source, ref int position)
    {
        int next = source[position++];
        var value = next & 0x7F;
        for (var shift = 7; next >= 0x80; shift += 7)
        {
            next = source[position++];
            value |= (next & 0x7F) << shift;
        }

        return value;
    }
}
