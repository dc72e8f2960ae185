using OntologyHub.Sparql.Results;

namespace OntologyHub.Sparql;

/// <summary>A format for the results of SELECT and ASK. All are written in UTF-8, with no byte order mark.</summary>
public sealed class ResultFormat
{
    private readonly string[] _mediaTypes;
    private readonly Func<OutputBuffer, ResultWriter> _createWriter;

    private ResultFormat(string name, string[] mediaTypes, Func<OutputBuffer, ResultWriter> createWriter)
    {
        Name = name;
        FormatIri = new Iri($"http://www.w3.org/ns/formats/SPARQL_Results_{name.ToUpperInvariant()}");
        _mediaTypes = mediaTypes;
        _createWriter = createWriter;
    }

    public static ResultFormat Json { get; } =
        new("json", ["application/sparql-results+json", "application/json"], output => new JsonResultWriter(output));

    public static ResultFormat Xml { get; } =
        new("xml", ["application/sparql-results+xml", "application/xml", "text/xml"], output => new XmlResultWriter(output));

    /// <summary>Only the text of each term, with no kind, language or datatype.</summary>
    public static ResultFormat Csv { get; } = new("csv", ["text/csv"], output => new CsvResultWriter(output));

    public static ResultFormat Tsv { get; } = new("tsv", ["text/tab-separated-values"], output => new TsvResultWriter(output));

    public static IReadOnlyList<ResultFormat> All { get; } = [Json, Xml, Csv, Tsv];

    public string Name { get; }

    public string MediaType => _mediaTypes[0];

    /// <summary>The W3C's name for the format, as a service description lists it.</summary>
    public Iri FormatIri { get; }

    /// <summary>Ignores case and parameters, and also knows the general types of JSON and XML.</summary>
    public static ResultFormat? FromMediaType(string? mediaType)
    {
        var essence = mediaType?.Split(';')[0].Trim();
        return All.FirstOrDefault(format => format._mediaTypes.Contains(essence, StringComparer.OrdinalIgnoreCase));
    }

    public static ResultFormat? FromName(string? name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Streams all the solutions, and does not flush the stream. When the reader throws, nothing more is written, so JSON and XML
    /// are left unclosed. CSV and TSV have no closing: their caller must signal the failure in another way.
    /// </summary>
    /// <exception cref="SparqlException">The format cannot hold one of the terms.</exception>
    public void Write(Stream output, SolutionReader solutions)
    {
        using var buffer = new OutputBuffer(output);
        _createWriter(buffer).Write(solutions);
        buffer.Drain();
    }

    /// <summary>Writes the answer to ASK. CSV and TSV define none, and get one line: <c>true</c> or <c>false</c>.</summary>
    public void Write(Stream output, bool answer)
    {
        using var buffer = new OutputBuffer(output);
        _createWriter(buffer).Write(answer);
        buffer.Drain();
    }

    public override string ToString() => Name;
}
