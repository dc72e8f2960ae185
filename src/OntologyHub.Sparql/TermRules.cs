using System.Buffers;

namespace OntologyHub.Sparql;

/// <summary>What an IRI or a language tag must be, if every syntax is to write it and read it back.</summary>
internal static class TermRules
{
    private static readonly SearchValues<byte> NotInIri =
        SearchValues.Create([.. Enumerable.Range(0, ' ' + 1).Select(code => (byte)code), .. "<>\"{}|^`\\"u8]);

    private static readonly SearchValues<byte> InScheme =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-."u8);

    public static bool IsAbsoluteIri(ReadOnlySpan<byte> text)
    {
        var end = text.IndexOfAnyExcept(InScheme);
        return end > 0 && text[end] == ':' && char.IsAsciiLetter((char)text[0]) && !text.ContainsAny(NotInIri);
    }

    public static bool IsLanguageTag(ReadOnlySpan<byte> text)
    {
        var inFirstPart = true;
        var previous = '-';
        foreach (var current in text)
        {
            var next = (char)current;
            inFirstPart &= next != '-';
            if (next == '-' ? previous == '-' : !char.IsAsciiLetter(next) && (inFirstPart || !char.IsAsciiDigit(next)))
            {
                return false;
            }

            previous = next;
        }

        return previous != '-';
    }
}
