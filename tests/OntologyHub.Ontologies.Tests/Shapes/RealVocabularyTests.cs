using OntologyHub.Store;

namespace OntologyHub.Ontologies.Tests.Shapes;

/// <summary>The SKOS shapes on other people's vocabularies, where a false alarm would be met at every import.</summary>
public sealed class RealVocabularyTests(ShapeBench bench) : IClassFixture<ShapeBench>
{
    [Theory]
    [InlineData("skos/stw-9.06.ttl.gz", null)]
    [InlineData("skos/unesco-thesaurus.ttl.gz", null)]
    [InlineData("skos/coar/coar_accessrights_skos-xl_v1.0_19122018110854.rdf", null)]
    [InlineData("skos/physh/physh.ttl.gz", "S27")]
    [InlineData("skos-defects/qskos/relationClashes.rdf", "S27")]
    [InlineData("skos-defects/qskos/exactVsAssociativeMappingClashes.rdf", "S46")]
    [InlineData("skos-defects/qskos/ambiguousLabels.rdf", "S14")]
    [InlineData("skos-defects/qskos/cycles.rdf", "above itself")]
    public void A_sound_vocabulary_conforms_and_a_known_fault_is_found(string file, string? fault)
    {
        var cancellation = TestContext.Current.CancellationToken;
        using var input = File.OpenRead(TestData.Require("data/" + file));
        using var folder = new TemporaryFolder();
        using var store = QuadStore.Open(folder.Path);
        using var transaction = store.BeginWrite(cancellation);
        using var changes = transaction.NewChangeset();
        RdfReader.Read(input, changes.Additions, new RdfReadOptions { Name = file, BaseIri = BundledHub.BaseIri }, cancellation);
        transaction.Apply(changes);
        using var snapshot = transaction.Read();

        var messages = bench.Shapes("skos").Validate(snapshot, null, cancellation).Results.SelectMany(result => result.Messages);
        if (fault is null)
        {
            Assert.Empty(messages);
        }
        else
        {
            Assert.Contains(messages, message => message.Lexical.Contains(fault, StringComparison.Ordinal));
        }
    }
}
