using System.Collections.Concurrent;
using System.Xml;
using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class W3CSyntaxTests
{
    private static readonly ConcurrentDictionary<string, Manifest> Manifests = new();
    private static readonly Dictionary<string, RdfSyntax> Suites = new()
    {
        ["rdf-n-triples"] = RdfSyntax.NTriples,
        ["rdf-n-quads"] = RdfSyntax.NQuads,
        ["rdf-turtle"] = RdfSyntax.Turtle,
        ["rdf-trig"] = RdfSyntax.TriG,
        ["rdf-xml"] = RdfSyntax.RdfXml,
    };

    public static IEnumerable<TheoryDataRow<string, string>> Cases => Suites.Keys.SelectMany(suite =>
        (TestData.Find(ManifestPath(suite)) is null ? ["absent"] : Load(suite).Entries.Select(NameOf).Distinct())
            .Select(name => new TheoryDataRow<string, string>(suite, name)));

    [Theory]
    [MemberData(nameof(Cases))]
    public void Suite_entry_passes_and_survives_every_writer(string suite, string name)
    {
        var manifest = Load(suite);
        var entry = manifest.Entries.First(entry => NameOf(entry) == name);
        var action = manifest.Object(entry, Manifest.Mf + "action")!;
        var bytes = File.ReadAllBytes(Manifest.PathOf(action));
        var prefixes = new Dictionary<string, string>();
        var options = new RdfReadOptions
        {
            Syntax = Suites[suite],
            BaseIri = manifest.BaseOf(action),
            Strict = true,
            OnPrefix = (prefix, iri) => prefixes[prefix] = iri,
        };
        if (manifest.TypeOf(entry)!.Contains("Negative", StringComparison.Ordinal))
        {
            Assert.True(Fault(bytes, options) is { Line: > 0, Column: > 0 });
            return;
        }

        var quads = Read(bytes, options);
        if (manifest.Object(entry, Manifest.Mf + "result") is { } result)
        {
            Isomorphism.AssertIsomorphic(RdfReader.Parse(File.ReadAllText(Manifest.PathOf(result)), RdfSyntax.NQuads), quads);
        }

        Isomorphism.AssertIsomorphic(quads, Read(bytes, options with { Strict = false, Syntax = null }));
        foreach (var syntax in RdfSyntax.All)
        {
            AssertRoundTrip(quads, syntax, prefixes);
        }
    }

    private static void AssertRoundTrip(QuadList quads, RdfSyntax syntax, Dictionary<string, string> prefixes)
    {
        if (syntax == RdfSyntax.RdfXml && !quads.All(FitsXml))
        {
            Assert.Throws<RdfWriteException>(() => Write(quads, syntax, prefixes));
            return;
        }

        var back = Read(Write(quads, syntax, prefixes), new RdfReadOptions { Syntax = syntax, Strict = true });
        Isomorphism.AssertIsomorphic(AsSeenBy(syntax, quads), back);
    }

    private static bool FitsXml(Quad quad) =>
        ((Iri)quad.Predicate).Value.Reverse().TakeWhile(XmlConvert.IsNCNameChar).Any(XmlConvert.IsStartNCNameChar)
        && quad.Object.ToString().All(character => XmlConvert.IsXmlChar(character) || char.IsSurrogate(character));

    private static string ManifestPath(string suite) => $"w3c/rdf/rdf11/{suite}/manifest.ttl";

    private static Manifest Load(string suite) => Manifests.GetOrAdd(TestData.Require(ManifestPath(suite)), Manifest.Load);

    private static string NameOf(Term entry) => ((Iri)entry).Value.Split('#')[^1];
}
