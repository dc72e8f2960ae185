using OntologyHub.Vocabularies.Quality;

namespace OntologyHub.Vocabularies.Tests.Quality;

/// <summary>qSKOS's own samples, and published schemes.</summary>
public sealed class SampleTests
{
    [Theory]
    [InlineData("missingLabels", "missing-label", "conceptA conceptC conceptD conceptE conceptG")]
    [InlineData("missingLabels", "untitled-scheme", "conceptSchemeC conceptSchemeD")]
    [InlineData("emptyLabels", "empty-label", "conceptA conceptB conceptD")]
    [InlineData("overlappingLabels", "overlapping-labels", "conceptA conceptC")]
    [InlineData("labelsWithUnprintableCharacters", "unprintable-characters", "conceptA")]
    [InlineData("languageTags", "bad-language-tag", "conceptE conceptJ")]
    [InlineData("components_1", "missing-language-tag", "conceptB conceptM conceptP")]
    [InlineData("ambiguousLabels", "several-preferred-labels", "conceptA conceptA2 conceptA3 conceptA4")]
    [InlineData("ambiguousLabels", "label-in-two-roles", "conceptD conceptF")]
    [InlineData("components_1", "incomplete-language-coverage", "scheme")]
    [InlineData("nocommonlanguage", "no-common-language", "scheme")]
    [InlineData("commonlanguage_en", "no-common-language", "")]
    [InlineData("documentedConcepts", "undocumented-concept", "conceptC")]
    [InlineData("ambiguousNotationReferences", "ambiguous-notation",
        "conceptA conceptC conceptE conceptG conceptI conceptM conceptT")]
    [InlineData("noBroaderAndNotTopConcepts", "orphan", "resourceD")]
    [InlineData("components_1", "disconnected-cluster", "1 conceptA conceptB conceptI conceptK conceptQ")]
    [InlineData("components_2", "disconnected-cluster", "")]
    [InlineData("cycles", "cycle", "conceptA conceptF conceptG")]
    [InlineData("hierarchicalRedundancy", "redundant-hierarchy", "conceptA conceptF conceptG conceptJ conceptP")]
    [InlineData("reflexivelyRelatedConcepts", "reflexive-link", "conceptA conceptB")]
    [InlineData("omittedInverseRelations", "one-way-link", "conceptA conceptC conceptG conceptI conceptM")]
    [InlineData("solitaryTransitiveRelations", "solely-transitive-link", "conceptA conceptD conceptJ conceptM")]
    [InlineData("redundantAssociativeRelations", "related-siblings", "conceptA conceptD conceptJ")]
    [InlineData("missingTopConcepts", "missing-top-concept", "conceptSchemeA resourceF")]
    [InlineData("topConceptsHavingBroaderConcept", "top-concept-with-parent", "resourceA resourceB resourceE resourceG")]
    [InlineData("relationClashes", "relation-clash", "1 10 26 3 31 34 36 38 41 5")]
    [InlineData("exactVsAssociativeMappingClashes", "mapping-clash", "1 17 19 21 26")]
    [InlineData("mappingRelationsMisuse", "mapping-within-scheme", "conceptA conceptK")]
    [InlineData("deprecatedAndIllegalTerms", "undefined-skos-term", "NotExistingResource conceptA conceptB")]
    [InlineData("resources", "non-http-iri", "urn:example:animal:ferret:nose www.google.com")]
    [InlineData("components_1", "no-outgoing-links", "scheme")]
    public void A_check_finds_the_faults_of_its_sample(string sample, string check, string subjects)
    {
        using var hub = new SchemeHub();

        // One IRI in resources.rdf has a space, which no reader of ours lets in.
        var text = File.ReadAllText(TestData.Require($"data/skos-defects/qskos/{sample}.rdf"))
            .Replace("google. com", "google.%20com", StringComparison.Ordinal);
        hub.Load(RdfReader.Parse(text, RdfSyntax.RdfXml, "http://example.org/"));

        var found = hub.Findings(check).Select(finding => finding.Iri?.Split('/', '#')[^1] ?? "scheme");

        Assert.Equal(subjects, string.Join(' ', found.Distinct().Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void GRNTI_has_one_Latin_letter_and_nothing_worse()
    {
        using var hub = new SchemeHub("grnti");
        hub.Import(SchemeHub.Outside("data/grnti/grnti-2015-10-26.txt"));

        Assert.Equal(["mixed-alphabets"], hub.Check().Fired(Severity.Warning));
        Assert.Equal("04.91.15", Assert.Single(hub.Findings("mixed-alphabets")).Notation);
    }

    [Fact]
    public void The_UNESCO_thesaurus_passes_with_warnings()
    {
        using var hub = new SchemeHub("unesco");
        hub.Import(SchemeHub.Outside("data/skos/unesco-thesaurus.ttl.gz"));

        var report = hub.Check();

        Assert.Equal(4420, report.Concepts);
        Assert.Equal(["mixed-alphabets", "overlapping-labels", "top-concept-with-parent"], report.Fired(Severity.Warning));
    }
}
