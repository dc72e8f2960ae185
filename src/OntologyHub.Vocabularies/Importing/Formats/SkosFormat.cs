using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>SKOS and SKOS-XL in any RDF syntax. Every triple is kept as it is.</summary>
internal static partial class SkosFormat
{
    public static bool Fits(SourceFile file)
    {
        // Not the file's text, whose encoding may be beyond guessing, and which would double its memory.
        var head = file.Bytes.AsSpan(0, Math.Min(file.Bytes.Length, 1 << 16));
        var text = TextEncoding.Preview(head, TextEncoding.FromFirstBytes(head) ?? System.Text.Encoding.UTF8);
        return text switch
        {
            ['{' or '[', ..] when JsonLd().IsMatch(text) => !text.Contains("jskos/context", StringComparison.Ordinal),
            ['<', ..] when text.Contains(RdfNs.Namespace, StringComparison.Ordinal) && RdfRoot().IsMatch(text) => true,
            _ => text.Contains('<', StringComparison.Ordinal) && !Xml().IsMatch(text) && Turtle().IsMatch(text),
        };
    }

    public static void Read(SourceFile file, Draft draft)
    {
        using var content = new MemoryStream(file.Bytes);
        var triples = new TripleList();
        RdfReader.Read(content, triples, new RdfReadOptions
        {
            Name = file.Name,
            Syntax = RdfSyntax.FromExtension(file.Extension),
            BaseIri = draft.Scheme.Iri.Value + "/",
            BlankNodes = BlankNodeScope.OfContent(content, draft.Scheme.Graph),
            Remote = draft.Options.Remote,
            OnWarning = draft.Understood.Add,
        });
        draft.Triples.AddRange(triples.Triples);
    }

    [GeneratedRegex("""
        "@(context|id|graph)"\s*:
        """, RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex JsonLd();

    [GeneratedRegex(@"<([\w.-]+:)?RDF[\s>]|:about\s*=", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex RdfRoot();

    /// <summary>Two tags with prefixes look like two IRIs, but XML declares its prefixes first.</summary>
    [GeneratedRegex(@"^<[?!]|^(<[\w.-]+>\s*)*<[\w.:-]+\s+[\w.:-]+\s*=", RegexOptions.ExplicitCapture, Timeout.Infinite)]
    private static partial Regex Xml();

    [GeneratedRegex(
        @"^\s*(@?(prefix\s+\S*:|base)\s*<|(<[^\s<>]*>|_:\S+)\s+(<\w+:[^\s<>]*>|a\s))",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.NonBacktracking,
        matchTimeoutMilliseconds: 5000)]
    private static partial Regex Turtle();
}
