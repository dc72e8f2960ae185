using System.Text;
using System.Text.Unicode;

namespace OntologyHub.Vocabularies.Importing.Input;

/// <summary>Finds a file's encoding from its bytes, and refuses to choose where they leave a doubt.</summary>
internal static class TextDecoding
{
    /// <summary>The Russian letters from the most frequent to the least.</summary>
    private const string ByFrequency = "оеиантсрвлкмпдыяуйзчгбхцьюжшфэщъё";

    /// <summary>By this much the best code page must beat the next: about what two unlikely letters cost.</summary>
    private const double Margin = 3;

    private const int SampleBytes = 1 << 17;

    private static readonly string[] CodePages = ["windows-1251", "koi8-r", "cp866", "x-mac-cyrillic"];

    public static (string Text, string Encoding) Decode(SourceFile file)
    {
        var encoding = file.StatedEncoding is { } stated ? Named(stated) : Detect(file);
        try
        {
            var text = encoding.GetString(file.Bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
            return text.Contains('\0', StringComparison.Ordinal)
                ? throw file.Error($"This is not a text in {Describe(encoding)}, nor a format that can be imported.")
                : (text, Describe(encoding));
        }
        catch (DecoderFallbackException error)
        {
            var line = file.Bytes.AsSpan(0, Math.Clamp(error.Index, 0, file.Bytes.Length)).Count((byte)'\n') + 1;
            throw new VocabularyException($"{new Place(file.Name, "line", line)}: The bytes here are not {Describe(encoding)}. "
                + "The file may mix two encodings, or be cut short. Save it again as UTF-8, or give --encoding.");
        }
    }

    private static Encoding Named(string name)
    {
        var known = name.ToLowerInvariant() switch
        {
            "cp1251" or "1251" or "win1251" or "windows1251" => "windows-1251",
            "koi8" or "koi8r" => "koi8-r",
            "866" or "dos" => "cp866",
            "utf8" => "utf-8",
            "utf16" => "utf-16",
            var other => other,
        };
        return TextEncoding.FromName(known) ?? throw new VocabularyException(
            $"The encoding \"{name}\" is unknown. Use utf-8, utf-16, windows-1251, koi8-r or cp866.");
    }

    private static string Describe(Encoding encoding) => encoding.WebName switch
    {
        "ibm866" => "CP866",
        "utf-16" => "UTF-16",
        var name when name.StartsWith("windows", StringComparison.Ordinal) => "W" + name[1..],
        var name => name.ToUpperInvariant(),
    };

    private static Encoding Detect(SourceFile file)
    {
        var bytes = file.Bytes.AsSpan();
        if (TextEncoding.FromFirstBytes(bytes) is { } shown)
        {
            return shown is UTF8Encoding ? Named("utf-8") : shown;
        }

        if (WideOrder(bytes[..Math.Min(bytes.Length, 4096)]) is { } wide)
        {
            return Named(wide);
        }

        if (Utf8.IsValid(bytes) || IsMostlyUtf8(bytes))
        {
            return Named("utf-8");
        }

        var sample = file.Bytes.SkipWhile(sign => sign < 0x80).Take(SampleBytes).ToArray();
        return TextEncoding.Declared(bytes) is { } declared ? Named(declared)
            : IsWestern(file.Bytes) ? Named("windows-1252")
            : BestCodePage(file, sample);
    }

    /// <summary>In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4.</summary>
    private static string? WideOrder(ReadOnlySpan<byte> head)
    {
        Span<int> high = [0, 0];
        for (var i = 0; i < head.Length; i++)
        {
            high[i % 2] += head[i] is 0 or 4 ? 1 : 0;
        }

        return 3 * high[1] > head.Length ? "utf-16" : 3 * high[0] > head.Length ? "utf-16BE" : null;
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var unusual = bytes[bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F)..];
        var text = Encoding.UTF8.GetString(unusual[..Math.Min(unusual.Length, SampleBytes)]);
        var faults = text.AsSpan().Count('\uFFFD');
        return text.Count(sign => sign is >= '\u0400' and <= '\u045F' or >= '\u00C0' and <= '\u00FF') > faults;
    }

    /// <summary>An accented letter stands among plain ones, and a Cyrillic letter among its own kind.</summary>
    private static bool IsWestern(byte[] bytes)
    {
        var balance = 0;
        for (var i = 1; i < bytes.Length; i++)
        {
            balance += bytes[i] < 0x80 ? 0 : bytes[i - 1] >= 0x80 ? -1 : 1;
        }

        return balance > 0;
    }

    private static Encoding BestCodePage(SourceFile file, byte[] sample)
    {
        var readings = CodePages.Select(Named)
            .Select(encoding => (Encoding: encoding, Text: TextEncoding.Preview(sample, encoding)))
            .DistinctBy(reading => reading.Text)
            .Select(reading => (reading.Encoding, reading.Text, Cost: Cost(reading.Text)))
            .OrderBy(reading => reading.Cost)
            .ToList();
        var close = readings.TakeWhile(reading => reading.Cost < readings[0].Cost + Margin).ToList();
        var choices = close.Select(reading => $"{Tidy.Quote(reading.Text.Split('\r', '\n')[0])} in {Describe(reading.Encoding)}");
        return close.Count == 1
            ? close[0].Encoding
            : throw file.Error($"The encoding is unclear: the text is {string.Join(", or ", choices)}. Give --encoding.");
    }

    /// <summary>How unlike Russian a reading is: rare letters, signs that are no letters, and capitals inside words.</summary>
    private static double Cost(string text)
    {
        var (cost, before) = (0.0, ' ');
        foreach (var sign in text)
        {
            var rank = ByFrequency.IndexOf(char.ToLowerInvariant(sign), StringComparison.Ordinal);
            var isPunctuation = "«»–—№…“”„’\u00A0".Contains(sign, StringComparison.Ordinal);
            cost += char.IsAscii(sign) ? 0 : rank >= 0 ? rank / 8.0 : isPunctuation ? 4 : 7;
            cost += !char.IsUpper(sign) ? 0 : char.IsLower(before) ? 5 : char.IsUpper(before) ? 0.2 : 0;
            before = sign;
        }

        return cost;
    }
}
