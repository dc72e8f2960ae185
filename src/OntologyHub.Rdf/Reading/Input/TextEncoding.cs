using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace OntologyHub.Rdf;

/// <summary>Finds the encoding that a document shows or declares. A code page is never guessed.</summary>
internal static class TextEncoding
{
    private static readonly Regex Declaration = new(
        """^<\?xml\s[^>]*?encoding\s*=\s*["'](?<name>[^"']*)["']""", RegexOptions.ExplicitCapture, TimeSpan.FromMinutes(1));

    public static Encoding Detect(ReadOnlySpan<byte> head, RdfReadOptions options)
    {
        if (FromFirstBytes(head) is { } shown)
        {
            return shown;
        }

        if (Declared(head) is not { } name)
        {
            return Encoding.UTF8;
        }

        var declared = FromName(name) ?? throw new SyntaxException(
            options.Name, 1, 1, $"The encoding \"{Characters.Excerpt(name)}\" is unknown. Save the file as UTF-8.");
        if (!options.Strict && !Ascii.IsValid(head) && FindInvalidUtf8(head) < 0)
        {
            options.OnWarning?.Invoke($"{options.Name}: The file declares {name}, but its bytes are UTF-8 and were read so.");
            return Encoding.UTF8;
        }

        return declared;
    }

    /// <summary>The encoding that an XML declaration names, unless that is a form of Unicode.</summary>
    public static string? Declared(ReadOnlySpan<byte> head)
    {
        var name = Declaration.Match(Preview(head[..Math.Min(head.Length, 512)], Encoding.Latin1)).Groups["name"].Value;

        // The declaration was readable as single bytes, so one that names UTF-16 is left over from an earlier form.
        return name.Length == 0 || name.StartsWith("utf", StringComparison.OrdinalIgnoreCase) ? null : name;
    }

    /// <summary>Goes by a byte-order mark, or by the zero bytes around the ASCII character that RDF begins with.</summary>
    public static Encoding? FromFirstBytes(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(false, false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(false, false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(true, false, throwOnInvalidBytes: true),
        _ => null,
    };

    /// <summary>The beginning of a document as text, from its first visible character, with any faults replaced.</summary>
    public static string Preview(ReadOnlySpan<byte> head, Encoding encoding)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
        return lenient.GetString(head).TrimStart('\uFEFF', ' ', '\t', '\r', '\n');
    }

    /// <summary>Where the first faulty sequence begins, or -1. One that is merely unfinished at the end is no fault.</summary>
    private static int FindInvalidUtf8(ReadOnlySpan<byte> bytes)
    {
        var status = Utf8.ToUtf16(bytes, new char[bytes.Length], out var read, out _, false, isFinalBlock: false);
        return status == OperationStatus.InvalidData ? read : -1;
    }

    public static Encoding? FromName(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance
                    .GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
