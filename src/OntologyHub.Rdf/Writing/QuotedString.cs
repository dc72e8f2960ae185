using System.Buffers;

namespace OntologyHub.Rdf;

/// <summary>Writes a string with the escapes that the Turtle family and JSON have in common.</summary>
internal static class QuotedString
{
    private static readonly SearchValues<byte> Escaped =
        SearchValues.Create([.. Enumerable.Range(0, 0x20).Select(value => (byte)value), (byte)'"', (byte)'\\']);

    public static void AppendQuoted(this ByteBuffer output, ReadOnlySpan<byte> text)
    {
        output.Append((byte)'"');
        for (int index; (index = text.IndexOfAny(Escaped)) >= 0; text = text[(index + 1)..])
        {
            output.Append(text[..index]);
            output.Append((byte)'\\');
            var known = "\"\\\n\r\t\b\f"u8.IndexOf(text[index]);
            if (known >= 0)
            {
                output.Append("\"\\nrtbf"u8[known]);
            }
            else
            {
                output.Append((byte)'u');
                output.AppendFormatted(text[index], "x4");
            }
        }

        output.Append(text);
        output.Append((byte)'"');
    }
}
