using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class RealFileTests
{
    [Theory]
    [InlineData("skos/unesco-thesaurus.ttl.gz", 75_156)]
    [InlineData("skos/unesco-thesaurus-older.ttl.gz", 74_993)]
    [InlineData("skos/stw-9.06.ttl.gz", 109_659)]
    [InlineData("skos/stw-older.rdf.gz", 18_089)]
    [InlineData("schemes/anzsrc-for08.n3", 11_365)]
    [InlineData("ontologies/skos.rdf", 377)]
    [InlineData("ontologies/fabio.ttl", 3_322)]
    [InlineData("ontologies/cito.ttl", 946)]
    [InlineData("ontologies/pro.ttl", 295)]
    [InlineData("ontologies/frbr.ttl", 914)]
    [InlineData("ontologies/cerif2-core.ttl", 1_207)]
    public void Published_file_has_its_known_number_of_triples(string path, int triples) =>
        Assert.Equal(triples, Load(TestData.Require("data/" + path)).Count);

    [Fact]
    public void Published_quads_have_their_known_number() =>
        Assert.Equal(9_402, Directory.GetFiles(TestData.Require("data/ontologies/nquads")).Sum(path => Load(path).Count));

    [Theory]
    [InlineData("physh.*", 23_590)]
    [InlineData("physh_skos_compat.*", 25_428)]
    public void PhySH_is_the_same_graph_in_each_syntax(string pattern, int triples)
    {
        var graphs = Directory.GetFiles(TestData.Require("data/skos/physh"), pattern).Select(Load).ToList();
        Assert.NotEmpty(graphs);
        Assert.All(graphs, graph => Assert.Equal(triples, graph.Count));
        Assert.All(graphs, graph => Isomorphism.AssertIsomorphic(graphs[0], graph));
    }

    [Theory]
    [InlineData("skos/coar")]
    [InlineData("skos-defects/skosify")]
    public void Vocabularies_are_read_whatever_their_files_are_called(string folder) =>
        Assert.All(Directory.GetFiles(TestData.Require("data/" + folder)), path => Assert.NotEmpty(Load(path)));

    [Fact]
    public void Of_the_defective_vocabularies_only_the_malformed_are_refused() => Assert.Equal(
        ["invalidCharacters.rdf", "resources.rdf", "skosxl.rdf"],
        Directory.GetFiles(TestData.Require("data/skos-defects/qskos"))
            .Where(path => Record.Exception(() => Load(path)) is not null)
            .Select(Path.GetFileName)
            .Order(StringComparer.Ordinal));

    private static HashSet<Quad> Load(string path) => [.. Read(
        File.ReadAllBytes(path),
        new RdfReadOptions { Name = path, Syntax = RdfSyntax.FromExtension(path), BaseIri = IriReference.FromFilePath(path) })];
}
