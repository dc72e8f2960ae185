using System.Text;

namespace OntologyHub.Rdf;

/// <summary>A line and a column in characters, both from 1. LF, CRLF and CR each end a line.</summary>
internal readonly record struct TextPosition(long Line, long Column, bool FollowsReturn = false)
{
    public static TextPosition Start { get; } = new(1, 1);

    public TextPosition After(ReadOnlySpan<byte> utf8)
    {
        if (utf8.IsEmpty)
        {
            return this;
        }

        var last = utf8.LastIndexOfAny((byte)'\n', (byte)'\r');
        if (last < 0)
        {
            return new TextPosition(Line, Column + CountCharacters(utf8));
        }

        var returns = utf8.Count((byte)'\r');
        var pairs = (returns > 0 ? utf8.Count("\r\n"u8) : 0) + (FollowsReturn && utf8[0] == '\n' ? 1 : 0);
        var lines = utf8.Count((byte)'\n') + returns - pairs;
        return new TextPosition(Line + lines, 1 + CountCharacters(utf8[(last + 1)..]), utf8[^1] == '\r');
    }

    private static int CountCharacters(ReadOnlySpan<byte> utf8)
    {
        if (Ascii.IsValid(utf8))
        {
            return utf8.Length;
        }

        var count = 0;
        foreach (var value in utf8)
        {
            count += (value & 0xC0) == 0x80 ? 0 : 1;
        }

        return count;
    }
}
