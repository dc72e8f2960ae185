namespace OntologyHub.Sparql.Tests.Conformance;

/// <summary>One of the W3C tests of SPARQL 1.0 and 1.1, other than those of entailment and of the protocols.</summary>
internal sealed class W3cTest
{
    public const string Qt = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";
    public const string Ut = "http://www.w3.org/2009/sparql/tests/test-update#";

    private const string Folder = "w3c/sparql";

    private static readonly string[] Manifests =
    [
        "sparql10/manifest.ttl",
        "sparql11/manifest-sparql11-query.ttl",
        "sparql11/manifest-sparql11-update.ttl",
        "sparql11/manifest-sparql11-results.ttl",
        "sparql11/manifest-sparql11-fed.ttl",
    ];

    private static readonly Lazy<Dictionary<string, W3cTest>> Tests = new(() => Manifests
        .Select(file => Manifest.Load(TestData.Require($"{Folder}/{file}")))
        .SelectMany(manifest => manifest.Entries.Select(entry => new W3cTest(manifest, entry)))
        .DistinctBy(test => test.Entry)
        .ToDictionary(test => test.Name));

    private W3cTest(Manifest manifest, Term entry)
    {
        Manifest = manifest;
        Entry = entry;
    }

    public Manifest Manifest { get; }

    public Term Entry { get; }

    /// <summary>The end of the test's IRI, such as <c>data-r2/basic/manifest#term-1</c>.</summary>
    public string Name => string.Join('/', ((Iri)Entry).Value.Split('/')[^3..]);

    public string Type => Manifest.TypeOf(Entry)!;

    public Term Action => Manifest.Object(Entry, Manifest.Mf + "action")!;

    public Term Result => Manifest.Object(Entry, Manifest.Mf + "result")!;

    /// <summary>The names of the tests whose type holds a word or, where the suite is absent, one name that skips.</summary>
    public static TheoryData<string> Names(params string[] words) => TestData.Find(Folder) is null
        ? ["absent"]
        : [.. Tests.Value.Values.Where(test => words.Any(word => test.Type.Contains(word, StringComparison.Ordinal)))
            .Select(test => test.Name)];

    public static W3cTest Get(string name)
    {
        TestData.Require(Folder);
        return Tests.Value[name];
    }

    public static string TextOf(Term file) => File.ReadAllText(Manifest.PathOf(file));

    public static SparqlParseOptions OptionsFor(Term file) => new() { Name = Manifest.PathOf(file), BaseIri = ((Iri)file).Value };

    public static QuadList Read(Term file, Term? graph = null)
    {
        var quads = new QuadList();
        using var input = File.OpenRead(Manifest.PathOf(file));
        var syntax = RdfSyntax.FromExtension(Path.GetExtension(input.Name));
        RdfReader.Read(
            input, quads, new RdfReadOptions { Name = input.Name, Syntax = syntax, BaseIri = ((Iri)file).Value, Graph = graph });
        return quads;
    }
}
