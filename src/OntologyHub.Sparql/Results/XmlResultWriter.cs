using System.Buffers;
using System.Globalization;

namespace OntologyHub.Sparql.Results;

/// <summary>SPARQL Query Results XML Format, with one solution on each line.</summary>
internal sealed class XmlResultWriter(OutputBuffer output) : ResultWriter
{
    // The first byte of U+FFFE and U+FFFF, which XML forbids, and of other characters that it allows.
    private const byte LastOfPlane = 0xEF;

    private static readonly SearchValues<byte> Escaped = SearchValues.Create(
        [.. Enumerable.Range(0, ' ').Select(code => (byte)code).Except("\t\n"u8.ToArray()), .. "&<>\""u8, LastOfPlane]);

    private static ReadOnlySpan<byte> Opening =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n<head>"u8;

    public override void Write(bool answer)
    {
        output.Write(Opening);
        output.Write("</head>\n<boolean>"u8);
        output.Write(answer ? "true"u8 : "false"u8);
        output.Write("</boolean>\n</sparql>\n"u8);
    }

    public override void Write(SolutionReader solutions)
    {
        var names = Names(solutions);
        output.Write(Opening);
        foreach (var name in names)
        {
            output.Write("<variable name=\""u8);
            WriteText(name);
            output.Write("\"/>"u8);
        }

        output.Write("</head>\n<results>\n"u8);
        while (solutions.Read())
        {
            output.Write("<result>"u8);
            for (var column = 0; column < names.Length; column++)
            {
                if (solutions[column] is { IsNone: false } term)
                {
                    output.Write("<binding name=\""u8);
                    WriteText(names[column]);
                    WriteTerm(term);
                }
            }

            output.Write("</result>\n"u8);
        }

        output.Write("</results>\n</sparql>\n"u8);
    }

    private static SparqlException Unwritable(int code) => new(string.Create(
        CultureInfo.InvariantCulture,
        $"A result holds the character U+{code:X4}, which XML 1.0 cannot express. Ask for JSON or TSV instead."));

    private void WriteTerm(Utf8Term term)
    {
        switch (term.Kind)
        {
            case TermKind.Iri:
                WriteElement("\"><uri>"u8, term.Bytes[1..], "</uri></binding>"u8);
                break;
            case TermKind.BlankNode:
                WriteElement("\"><bnode>"u8, term.Bytes[1..], "</bnode></binding>"u8);
                break;
            case TermKind.SimpleLiteral:
                WriteElement("\"><literal>"u8, term.Bytes[1..], "</literal></binding>"u8);
                break;
            default:
                var text = Split(term, out var qualifier);
                output.Write(term.Kind == TermKind.LanguageLiteral ? "\"><literal xml:lang=\""u8 : "\"><literal datatype=\""u8);
                WriteText(qualifier);
                WriteElement("\">"u8, text, "</literal></binding>"u8);
                break;
        }
    }

    private void WriteElement(ReadOnlySpan<byte> opening, ReadOnlySpan<byte> text, ReadOnlySpan<byte> closing)
    {
        output.Write(opening);
        WriteText(text);
        output.Write(closing);
    }

    private void WriteText(ReadOnlySpan<byte> text)
    {
        while (output.WriteUntil(ref text, Escaped, out var stop))
        {
            output.Write(stop switch
            {
                (byte)'&' => "&amp;"u8,
                (byte)'<' => "&lt;"u8,
                (byte)'>' => "&gt;"u8,
                (byte)'"' => "&quot;"u8,
                (byte)'\r' => "&#13;"u8,
                LastOfPlane when text is [0xBF, 0xBE or 0xBF, ..] => throw Unwritable(0xFFFE + (text[1] & 1)),
                LastOfPlane => [LastOfPlane],
                _ => throw Unwritable(stop),
            });
        }
    }
}
