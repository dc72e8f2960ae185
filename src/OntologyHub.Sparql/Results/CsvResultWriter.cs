using System.Buffers;

namespace OntologyHub.Sparql.Results;

/// <summary>The CSV of SPARQL 1.1 Query Results CSV and TSV Formats.</summary>
internal sealed class CsvResultWriter(OutputBuffer output) : ResultWriter
{
    private static readonly SearchValues<byte> NeedQuotes = SearchValues.Create("\",\r\n"u8);
    private static readonly SearchValues<byte> Quote = SearchValues.Create("\""u8);

    public override void Write(bool answer) => output.Write(answer ? "true\r\n"u8 : "false\r\n"u8);

    public override void Write(SolutionReader solutions)
    {
        var names = Names(solutions);
        for (var column = 0; column < names.Length; column++)
        {
            output.Write(column == 0 ? default : ","u8);
            WriteField(default, names[column]);
        }

        output.Write("\r\n"u8);
        while (solutions.Read())
        {
            for (var column = 0; column < names.Length; column++)
            {
                var term = solutions[column];
                output.Write(column == 0 ? default : ","u8);
                WriteField(term.Kind == TermKind.BlankNode ? "_:"u8 : default, term.Text);
            }

            output.Write("\r\n"u8);
        }
    }

    private void WriteField(ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> text)
    {
        if (!text.ContainsAny(NeedQuotes))
        {
            output.Write(prefix);
            output.Write(text);
            return;
        }

        output.Write("\""u8);
        output.Write(prefix);
        while (output.WriteUntil(ref text, Quote, out _))
        {
            output.Write("\"\""u8);
        }

        output.Write("\""u8);
    }
}
