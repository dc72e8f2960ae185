namespace OntologyHub.Rdf;

/// <summary>A way of writing RDF down, with its names, its reader and its writer.</summary>
public sealed class RdfSyntax
{
    private static readonly List<RdfSyntax> Registered = [];

    private readonly string[] _extensions;
    private readonly string[] _mediaTypes;

    private RdfSyntax(string name, string format, string[] extensions, string[] mediaTypes)
    {
        Name = name;
        FormatIri = "http://www.w3.org/ns/formats/" + format;
        _extensions = extensions;
        _mediaTypes = mediaTypes;
        Registered.Add(this);
    }

    public static RdfSyntax Turtle { get; } = new(
        "Turtle", "Turtle", ["ttl", "turtle", "n3"], ["text/turtle", "application/x-turtle", "application/turtle", "text/n3"])
    {
        Read = document => TurtleParser.Read(document, TurtleDialect.Turtle),
        CreateWriter = (stream, prefixes) => new TurtleWriter(stream, prefixes, hasGraphs: false),
    };

    public static RdfSyntax TriG { get; } = new("TriG", "TriG", ["trig"], ["application/trig", "application/x-trig"])
    {
        HasGraphs = true,
        Read = document => TurtleParser.Read(document, TurtleDialect.TriG),
        CreateWriter = (stream, prefixes) => new TurtleWriter(stream, prefixes, hasGraphs: true),
    };

    public static RdfSyntax NTriples { get; } = new(
        "N-Triples", "N-Triples", ["nt", "ntriples"], ["application/n-triples", "text/plain"])
    {
        Read = document => LineParser.Read(document, hasGraphs: false),
        CreateWriter = (stream, _) => new LineWriter(stream, hasGraphs: false),
    };

    public static RdfSyntax NQuads { get; } = new(
        "N-Quads", "N-Quads", ["nq", "nquads"], ["application/n-quads", "text/x-nquads", "text/nquads"])
    {
        HasGraphs = true,
        Read = document => LineParser.Read(document, hasGraphs: true),
        CreateWriter = (stream, _) => new LineWriter(stream, hasGraphs: true),
    };

    public static RdfSyntax RdfXml { get; } = new(
        "RDF/XML", "RDF_XML", ["rdf", "owl", "rdfs", "xml"], ["application/rdf+xml", "application/xml", "text/xml"])
    {
        Read = RdfXmlParser.Read,
        CreateWriter = (stream, prefixes) => new RdfXmlWriter(stream, prefixes),
    };

    public static RdfSyntax JsonLd { get; } = new(
        "JSON-LD", "JSON-LD", ["jsonld", "json"], ["application/ld+json", "application/json"])
    {
        HasGraphs = true,
        Read = JsonLdParser.Read,
        CreateWriter = (stream, _) => new JsonLdWriter(stream),
    };

    public static IReadOnlyList<RdfSyntax> All { get; } = Registered.AsReadOnly();

    public string Name { get; }

    /// <summary>The usual file extension, without a dot.</summary>
    public string Extension => _extensions[0];

    public string MediaType => _mediaTypes[0];

    /// <summary>The W3C's IRI for the syntax, as service descriptions and VoID use it.</summary>
    public string FormatIri { get; }

    public bool HasGraphs { get; private init; }

    internal Action<RdfDocument> Read { get; private init; } = null!;

    internal Func<Stream, KeyValuePair<string, string>[], RdfWriter> CreateWriter { get; private init; } = null!;

    /// <summary>The syntax of a media type or a common alias of it. Parameters and case are ignored.</summary>
    public static RdfSyntax? FromMediaType(string? mediaType)
    {
        var name = mediaType?.Split(';')[0].Trim();
        return Registered.Find(syntax => syntax._mediaTypes.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>
    /// The syntax of an extension or a file name: <c>ttl</c>, <c>.ttl</c> and <c>stw.ttl.gz</c> are all Turtle.
    /// </summary>
    public static RdfSyntax? FromExtension(string extension)
    {
        var name = extension.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? extension[..^3] : extension;
        name = name[(name.LastIndexOf('.') + 1)..];
        return Registered.Find(syntax => syntax._extensions.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    public override string ToString() => Name;
}
