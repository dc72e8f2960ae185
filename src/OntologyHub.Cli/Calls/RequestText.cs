using System.Text;

namespace OntologyHub.Cli.Calls;

/// <summary>The text of a query or an update, from the argument, a file or standard input.</summary>
internal sealed record RequestText(string Text, string Name)
{
    public static Argument<string> Argument { get; } = new("TEXT")
    {
        Description = "The SPARQL text, or - for standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Option<string> File { get; } = new("--file")
    {
        Description = "A file with the SPARQL text.",
        HelpName = "FILE",
    };

    /// <param name="kind">What messages call a text that has no file.</param>
    public static RequestText Of(ParseResult call, string kind) => (call.GetValue(Argument), call.GetValue(File)) switch
    {
        ("-", null) or (null, "-") => Read(Console.OpenStandardInput(), "standard input"),
        ({ } text, null) when System.IO.File.Exists(text) => throw new UsageException($"{text} is a file. Write --file {text}."),
        ({ } text, null) => new RequestText(text, kind),
        (null, { } path) => Read(System.IO.File.OpenRead(InputFiles.Require(path)), path),
        _ => throw new UsageException($"Give the {kind} either as an argument or with --file."),
    };

    private static RequestText Read(Stream input, string name)
    {
        using var content = new MemoryStream();
        using (input)
        {
            input.CopyTo(content);
        }

        var bytes = content.ToArray();
        var encoding = EncodingOf(bytes);
        try
        {
            return new RequestText(encoding.GetString(bytes).TrimStart('\uFEFF'), name);
        }
        catch (DecoderFallbackException error)
        {
            var lenient = Encoding.GetEncoding(encoding.CodePage);
            var lines = lenient.GetString(bytes, 0, Math.Clamp(error.Index, 0, bytes.Length)).TrimStart('\uFEFF').Split('\n');
            var cause = $"The text is not valid {encoding.WebName.ToUpperInvariant()}. Save the file as UTF-8.";
            throw new SyntaxException(name, lines.Length, lines[^1].Length + 1, cause, error);
        }
    }

    /// <summary>
    /// SPARQL begins with an ASCII character, so zero bytes show a wide encoding even without a byte-order mark.
    /// </summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [_, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
        [0, 0, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [_, 0, ..] => new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, ..] => new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true),
        _ => new UTF8Encoding(false, throwOnInvalidBytes: true),
    };
}
