namespace OntologyHub.Server.Hubs;

/// <summary>The namespaces that every hub knows.</summary>
internal static class Ns
{
    public const string Rdfs = "http://www.w3.org/2000/01/rdf-schema#";
    public const string Owl = "http://www.w3.org/2002/07/owl#";
    public const string Skos = "http://www.w3.org/2004/02/skos/core#";
    public const string SkosXl = "http://www.w3.org/2008/05/skos-xl#";
    public const string DcTerms = "http://purl.org/dc/terms/";
    public const string Dc = "http://purl.org/dc/elements/1.1/";
    public const string Foaf = "http://xmlns.com/foaf/0.1/";
    public const string Void = "http://rdfs.org/ns/void#";
    public const string Vann = "http://purl.org/vocab/vann/";
    public const string Schema = "http://schema.org/";
    public const string Sh = "http://www.w3.org/ns/shacl#";
    public const string Sd = "http://www.w3.org/ns/sparql-service-description#";

    /// <summary>Of Jena's text search, whose queries the hub runs too.</summary>
    public const string Text = "http://jena.apache.org/text#";

    /// <summary>Of the hub's SPARQL functions. It is the same on every hub, so that one query runs on any.</summary>
    public const string Functions = "urn:ontohub:";

    /// <summary>The predeclared prefixes. Of two for one namespace, the first is used in writing.</summary>
    public static IReadOnlyList<KeyValuePair<string, string>> Prefixes { get; } =
    [
        new("rdf", RdfNs.Namespace),
        new("rdfs", Rdfs),
        new("owl", Owl),
        new("xsd", Xsd.Namespace),
        new("skos", Skos),
        new("skosxl", SkosXl),
        new("dcterms", DcTerms),
        new("dct", DcTerms),
        new("dc", Dc),
        new("foaf", Foaf),
        new("void", Void),
        new("sh", Sh),
        new("vann", Vann),
        new("iso-thes", "http://purl.org/iso25964/skos-thes#"),
        new("schema", Schema),
        new("ohf", Functions),
        new("text", Text),
    ];

    /// <summary>The predeclared prefixes of a hub, with that of its own model.</summary>
    public static OrderedDictionary<string, string> PrefixesOf(string baseIri) =>
        new(Prefixes) { ["hub"] = baseIri + "ontology/" };
}
