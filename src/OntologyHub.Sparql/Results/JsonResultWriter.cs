using System.Buffers;

namespace OntologyHub.Sparql.Results;

/// <summary>SPARQL 1.1 Query Results JSON Format, with one solution on each line.</summary>
internal sealed class JsonResultWriter(OutputBuffer output) : ResultWriter
{
    private static readonly SearchValues<byte> Escaped =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (byte)code), .. "\"\\"u8]);

    public override void Write(bool answer) =>
        output.Write(answer ? "{\"head\":{},\"boolean\":true}\n"u8 : "{\"head\":{},\"boolean\":false}\n"u8);

    public override void Write(SolutionReader solutions)
    {
        var names = Names(solutions);
        output.Write("{\"head\":{\"vars\":["u8);
        for (var column = 0; column < names.Length; column++)
        {
            output.Write(column == 0 ? "\""u8 : ",\""u8);
            WriteText(names[column]);
            output.Write("\""u8);
        }

        output.Write("]},\"results\":{\"bindings\":["u8);
        for (var start = "\n{"u8; solutions.Read(); start = ",\n{"u8)
        {
            output.Write(start);
            WriteSolution(solutions, names);
            output.Write("}"u8);
        }

        output.Write("\n]}}\n"u8);
    }

    private void WriteSolution(SolutionReader solutions, byte[][] names)
    {
        var opening = "\""u8;
        for (var column = 0; column < names.Length; column++)
        {
            if (solutions[column] is { IsNone: false } term)
            {
                output.Write(opening);
                WriteText(names[column]);
                WriteTerm(term);
                opening = ",\""u8;
            }
        }
    }

    private void WriteTerm(Utf8Term term)
    {
        var text = term.Bytes[1..];
        switch (term.Kind)
        {
            case TermKind.Iri:
                output.Write("\":{\"type\":\"uri\",\"value\":\""u8);
                break;
            case TermKind.BlankNode:
                output.Write("\":{\"type\":\"bnode\",\"value\":\""u8);
                break;
            case TermKind.SimpleLiteral:
                output.Write("\":{\"type\":\"literal\",\"value\":\""u8);
                break;
            default:
                text = Split(term, out var qualifier);
                output.Write(term.Kind == TermKind.LanguageLiteral
                    ? "\":{\"type\":\"literal\",\"xml:lang\":\""u8
                    : "\":{\"type\":\"literal\",\"datatype\":\""u8);
                WriteText(qualifier);
                output.Write("\",\"value\":\""u8);
                break;
        }

        WriteText(text);
        output.Write("\"}"u8);
    }

    private void WriteText(ReadOnlySpan<byte> text)
    {
        while (output.WriteUntil(ref text, Escaped, out var stop))
        {
            if ("\"\\\n\r\t"u8.IndexOf(stop) is var known and >= 0)
            {
                output.Write([(byte)'\\', "\"\\nrt"u8[known]]);
            }
            else
            {
                output.Write("\\u00"u8);
                output.Write(["01"u8[stop >> 4], "0123456789ABCDEF"u8[stop & 15]]);
            }
        }
    }
}
