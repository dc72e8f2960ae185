using System.Buffers;

namespace OntologyHub.Sparql.Results;

/// <summary>The TSV of SPARQL 1.1 Query Results CSV and TSV Formats, whose terms are written as in Turtle.</summary>
internal sealed class TsvResultWriter(OutputBuffer output) : ResultWriter
{
    private static readonly SearchValues<byte> Escaped = SearchValues.Create("\"\\\n\r\t"u8);

    public override void Write(bool answer) => output.Write(answer ? "true\n"u8 : "false\n"u8);

    public override void Write(SolutionReader solutions)
    {
        var names = Names(solutions);
        for (var column = 0; column < names.Length; column++)
        {
            output.Write(column == 0 ? "?"u8 : "\t?"u8);
            output.Write(names[column]);
        }

        output.Write("\n"u8);
        while (solutions.Read())
        {
            for (var column = 0; column < names.Length; column++)
            {
                output.Write(column == 0 ? default : "\t"u8);
                WriteTerm(solutions[column]);
            }

            output.Write("\n"u8);
        }
    }

    /// <summary>Whether Turtle reads the text without quotes as this same literal.</summary>
    private static bool CanStandBare(ReadOnlySpan<byte> text, XsdType type) => type switch
    {
        XsdType.Integer => XsdLexical.IsValid(text, type),
        XsdType.Decimal => text.Contains((byte)'.') && text[^1] != '.' && XsdLexical.IsValid(text, type),
        XsdType.Double => text.ContainsAny((byte)'e', (byte)'E') && XsdLexical.IsValid(text, type),
        XsdType.Boolean => text.SequenceEqual("true"u8) || text.SequenceEqual("false"u8),
        _ => false,
    };

    private void WriteTerm(Utf8Term term)
    {
        switch (term.Kind)
        {
            case TermKind.Iri:
                WriteIri(term.Bytes[1..]);
                break;
            case TermKind.BlankNode:
                output.Write("_:"u8);
                output.Write(term.Bytes[1..]);
                break;
            case TermKind.SimpleLiteral:
                WriteQuoted(term.Bytes[1..]);
                break;
            case TermKind.LanguageLiteral:
                WriteQuoted(Split(term, out var language));
                output.Write("@"u8);
                output.Write(language);
                break;
            case TermKind.TypedLiteral:
                WriteTyped(Split(term, out var datatype), datatype);
                break;
        }
    }

    private void WriteTyped(ReadOnlySpan<byte> text, ReadOnlySpan<byte> datatype)
    {
        if (CanStandBare(text, XsdTypes.Of(datatype)))
        {
            output.Write(text);
            return;
        }

        WriteQuoted(text);
        output.Write("^^"u8);
        WriteIri(datatype);
    }

    private void WriteIri(ReadOnlySpan<byte> iri)
    {
        output.Write("<"u8);
        output.Write(iri);
        output.Write(">"u8);
    }

    private void WriteQuoted(ReadOnlySpan<byte> text)
    {
        output.Write("\""u8);
        while (output.WriteUntil(ref text, Escaped, out var stop))
        {
            output.Write([(byte)'\\', "\"\\nrt"u8["\"\\\n\r\t"u8.IndexOf(stop)]]);
        }

        output.Write("\""u8);
    }
}
