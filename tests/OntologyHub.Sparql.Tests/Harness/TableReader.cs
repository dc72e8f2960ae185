using OntologyHub.Sparql.Results;

namespace OntologyHub.Sparql.Tests.Harness;

/// <summary>Streams a table, for the writers of results.</summary>
internal sealed class TableReader(IReadOnlyList<string> variables, IEnumerable<Term?[]> rows) : SolutionReader
{
    private readonly IEnumerator<Term?[]> _rows = rows.GetEnumerator();

    public override IReadOnlyList<string> Variables => variables;

    public override Utf8Term this[int column] => Utf8Term.From(_rows.Current[column]);

    public static byte[] Write(ResultTable table, ResultFormat format)
    {
        using var output = new MemoryStream();
        if (table.Boolean is { } answer)
        {
            format.Write(output, answer);
        }
        else
        {
            format.Write(output, new TableReader(table.Variables, table.Rows));
        }

        return output.ToArray();
    }

    /// <summary>Writes a table and reads it again.</summary>
    public static ResultTable RoundTrip(ResultTable table, ResultFormat format) => Parse(Write(table, format), format);

    public static ResultTable Parse(byte[] document, ResultFormat format) => format == ResultFormat.Tsv
        ? ParseTsv(System.Text.Encoding.UTF8.GetString(document))
        : ResultReader.Read(new MemoryStream(document), format, "results");

    public override bool Read() => _rows.MoveNext();

    // The cells are Turtle. They are read as one document, so that a blank node's label means the same throughout.
    private static ResultTable ParseTsv(string text)
    {
        var lines = text[..^1].Split('\n').Select(line => line.TrimEnd('\r').Split('\t')).ToList();
        var cells = lines.Skip(1).SelectMany(line => line).Where(cell => cell.Length > 0);
        var turtle = string.Concat(cells.Select(cell => $"<urn:s> <urn:p> {cell} .\n"));
        var terms = new Queue<Term>(RdfReader.Parse(turtle, RdfSyntax.Turtle).Select(quad => quad.Object));
        return new ResultTable(
            [.. lines[0].Select(name => name[1..])],
            [.. lines.Skip(1).Select(line => line.Select(cell => cell.Length > 0 ? terms.Dequeue() : null).ToArray())]);
    }
}
