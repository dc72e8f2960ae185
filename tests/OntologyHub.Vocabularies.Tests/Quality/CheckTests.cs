using OntologyHub.Vocabularies.Quality;

namespace OntologyHub.Vocabularies.Tests.Quality;

public sealed class CheckTests
{
    private const string Clean = """
        :s a skos:ConceptScheme ; skos:prefLabel "Animals"@en .
        :animal a skos:Concept ; skos:topConceptOf :s ; skos:notation "1" ; skos:prefLabel "animal"@en, "животное"@ru ;
            skos:definition "It moves."@en ; skos:closeMatch <http://other.example/animal> .
        :cat a skos:Concept ; skos:broader :animal ; skos:inScheme :s ; skos:prefLabel "cat"@en, "кошка"@ru ;
            skos:definition "It purrs."@en ; skos:exactMatch <http://other.example/cat> .
        :dog a skos:Concept ; skos:broader :animal ; skos:inScheme :s ; skos:prefLabel "dog"@en, "собака"@ru ;
            skos:definition "It barks."@en ; skos:closeMatch <http://other.example/dog> .
        :pug a skos:Concept ; skos:broader :dog ; skos:inScheme :s ; skos:prefLabel "pug"@en, "мопс"@ru ;
            skos:definition "It snores."@en ; skos:closeMatch <http://other.example/pug> .

        """;

    /// <summary>A check, what breaks the clean scheme for it, where the finding is, and what it says.</summary>
    private static readonly (string Check, string Turtle, string? Subject, string Mention)[] Faults =
    [
        ("missing-label", ":x a skos:Concept ; skos:altLabel 'x'@en .", "x", "no preferred label"),
        ("missing-label", ":cat skos:broader :anmial .", "anmial", "nothing describes it"),
        ("missing-caption", ":x a skos:Concept ; skos:notation '7' .", "x", "a code, but no preferred label"),
        ("empty-label", ":cat skos:altLabel ' '@en .", "cat", "altLabel"),
        ("several-preferred-labels", ":cat skos:prefLabel 'puss'@EN .", "cat", "\"cat\"@en, \"puss\"@"),
        ("several-preferred-labels", ":cat xl:prefLabel [ xl:literalForm 'puss'@en ] .", "cat", "\"puss\"@en"),
        ("label-in-two-roles", ":cat skos:hiddenLabel 'cat'@en .", "cat", "its prefLabel and its hiddenLabel"),
        ("ambiguous-notation", ":cat skos:notation '1' .", "animal", "\"1\" is also that of \"cat\""),
        ("bad-notation", ":cat skos:notation '2 ' .", "cat", "stray spaces"),
        ("cycle", ":animal skos:broader :pug .", "dog", "through 1 \"animal\", \"pug\", and back"),
        ("cycle", ":pug :has :dog . :has rdfs:subPropertyOf skos:narrower .", "dog", "through \"pug\", and back"),
        ("reflexive-link", ":cat skos:related :cat .", "cat", "skos:related to itself"),
        ("relation-clash", ":animal skos:related :pug .", "pug", "both under 1 \"animal\""),
        ("mapping-clash", ":cat skos:narrowMatch <http://other.example/cat> .", "cat", "skos:narrowMatch"),
        ("mapping-clash", ":cat skos:relatedMatch :z . :z skos:exactMatch <http://other.example/cat> .", "cat", "through others"),
        ("undefined-skos-term", ":cat skos:altlabel 'puss'@en .", "cat", "core#altLabel>"),
        ("undefined-skos-term", ":cat <https://www.w3.org/2004/02/skos/core#note> 'x' .", "cat", "Write <http://www.w3"),
        ("mixed-alphabets", ":dog skos:altLabel 'дворовая cобака'@ru .", "dog", "Latin c. In Cyrillic it is \"собака\""),
        ("mixed-alphabets", ":dog skos:altLabel 'hоund'@en .", "dog", "Cyrillic о. In Latin it is \"hound\""),
        ("mixed-alphabets", ":dog skos:altLabel 'күшiк'@kk .", "dog", "\"күшік\""),
        ("mixed-alphabets", ":cat skos:notation 'Е4' . :dog skos:notation 'Ж1' . :pug skos:notation 'E49' .", "pug", "\"Е49\""),
        ("unprintable-characters", @":cat skos:altLabel 'pu\u00ADss'@en .", "cat", "U+00AD at position 3"),
        ("overlapping-labels", ":dog skos:altLabel 'CAT'@en .", "cat", "a label of \"dog\" too"),
        ("overlapping-labels", ":cat skos:notation '2' . :dog skos:notation '3' ; skos:altLabel 'cat'@en .", "cat", "3 \"dog\""),
        ("overlapping-captions", ":pug skos:notation '2' ; skos:altLabel 'animal'@en .", "animal", "2 \"pug\""),
        ("missing-language-tag", ":cat skos:scopeNote 'Tame ones.' .", "cat", "scopeNote \"Tame ones.\""),
        ("bad-language-tag", ":cat skos:altLabel 'мысық'@kz . :dog skos:altLabel 'ит'@kz .", "cat", "Write @kk."),
        ("bad-language-tag", ":cat skos:altLabel 'puss'@english .", "cat", "@english"),
        ("no-common-language", ":x a skos:Concept ; skos:prefLabel 'Hund'@de .", null, "en, lacks \"Hund\""),
        ("incomplete-language-coverage", ":x a skos:Concept ; skos:prefLabel 'ox'@en .", "x", "no preferred label in ru"),
        ("incomplete-language-coverage", ":cat skos:prefLabel 'мысық'@kk .", null, "kk cover only 1 of 4"),
        ("untitled-scheme", ":cat skos:inScheme :t .", "t", "no title"),
        ("several-notations", ":animal skos:notation '01' .", "animal", "\"01\", \"1\""),
        ("orphan", ":x a skos:Concept .", "x", "no parent"),
        ("disconnected-cluster", ":x skos:narrower :y . :y skos:related :z .", "x", "one of 3 concepts"),
        ("missing-top-concept", ":t a skos:ConceptScheme .", "t", "no top concept"),
        ("missing-top-concept", ":x a skos:Concept ; skos:inScheme :s ; skos:narrower :cat .", "x", "not a top concept"),
        ("top-concept-with-parent", ":s skos:hasTopConcept :dog .", "dog", "under 1 \"animal\""),
        ("redundant-hierarchy", ":animal skos:narrower :pug .", "pug", "also through \"dog\""),
        ("solely-transitive-link", ":cat skos:narrowerTransitive :pug .", "pug", "Only skos:narrowerTransitive"),
        ("one-way-link", ":pug skos:related :cat .", "pug", "no skos:related back"),
        ("one-way-link", ":cat skos:narrower :pug .", "cat", "no skos:broader back"),
        ("one-way-link", ":animal skos:narrower :cat, :dog .", "pug", "no skos:narrower back"),
        ("mapping-within-scheme", ":pug skos:closeMatch :cat .", "pug", "skos:closeMatch \"cat\""),
        ("non-http-iri", "<urn:x:ox> a skos:Concept .", "urn:x:ox", "<urn:x:ox>"),
        ("related-siblings", ":cat skos:related :dog . :dog skos:related :cat .", "cat", "both are directly under 1"),
        ("undocumented-concept", ":x a skos:Concept .", "x", "no definition"),
        ("no-outgoing-links", ":x a skos:Concept ; skos:broader :cat .", "x", "no link to another vocabulary"),
    ];

    public static TheoryData<string, string, string?, string> Cases => [.. Faults];

    [Fact]
    public void Every_check_has_a_case() =>
        Assert.Empty(QualityChecks.All.Select(check => check.Id).Except(Faults.Select(fault => fault.Check)));

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_check_finds_its_fault_once(string check, string turtle, string? subject, string mention)
    {
        using var hub = new SchemeHub();
        hub.Load(Clean + turtle);

        var finding = Assert.Single(hub.Findings(check));

        Assert.Equal(subject, finding.Iri?.Replace("http://example.org/", "", StringComparison.Ordinal));
        SchemeHub.Mentions([finding.Message], mention);
    }

    [Theory]
    [InlineData("")]
    [InlineData(":animal skos:narrower :cat, :dog . :dog skos:narrower :pug . :s skos:hasTopConcept :animal .")]
    [InlineData(":pug skos:broaderTransitive :dog, :animal .")]
    [InlineData(":pug skos:related :cat . :cat skos:related :pug .")]
    [InlineData(":cat xl:prefLabel [ xl:literalForm 'cat'@en ] ; skos:altLabel 'cat'@en-GB, 'Cat'@en .")]
    [InlineData(":cat skos:altLabel 'IT-кошка'@ru, 'кошка Maine Coon'@ru ; skos:hiddenLabel 'кoшка'@ru .")]
    [InlineData(":cat skos:altLabel 'кот'@sah, 'mačka'@sr-Latn ; skos:changeNote '2024-01-01' .")]
    [InlineData(":cat skos:notation '1'^^:otherCode . :animal skos:notation 'A'^^:otherCode .")]
    [InlineData(":old a skos:Concept ; owl:deprecated true ; skos:notation '1' ; skos:prefLabel 'cat'@en .")]
    [InlineData(":animal skos:broader <http://other.example/life> ; skos:broadMatch <http://other.example/being> .")]
    public void A_sound_scheme_has_no_findings(string turtle)
    {
        using var hub = new SchemeHub();
        hub.Load(Clean + turtle);

        Assert.Empty(hub.Check().Fired());
    }

    [Fact]
    public void Only_an_error_fails_a_scheme()
    {
        using var hub = new SchemeHub();
        hub.Load(Clean + ":pug skos:related :cat .");
        Assert.Equal((true, 0, 1), hub.Check() is var warned ? (warned.Passed, warned.Errors, warned.Warnings) : default);

        hub.Load(":dog skos:broader :pug .");

        Assert.False(hub.Check().Passed);
        Assert.Equal(["cycle"], hub.Check().Fired(Severity.Error));
    }

    [Fact]
    public void An_imported_table_gets_one_note_for_what_no_row_has()
    {
        using var hub = new SchemeHub();
        hub.Import("code,name\n1,Physics\n1.1,Optics\n1.2,Acoustics\n2,Chemistry\n2.1,Polymers\n3,Biology\n");

        var report = hub.Check();

        Assert.Equal(["undocumented-concept", "no-outgoing-links"], report.Fired());
        Assert.Equal((6, 2), (report.Concepts, report.Notes));
    }

    [Fact]
    public void A_mapping_in_another_graph_is_an_outgoing_link()
    {
        using var hub = new SchemeHub();
        hub.Load(Clean + ":x a skos:Concept . :y a skos:Concept .");
        hub.Load("<http://other.example/ox> skos:broadMatch :x .", new Iri("urn:concordance"));

        Assert.Equal("http://example.org/y", Assert.Single(hub.Findings("no-outgoing-links")).Iri);
    }

    [Fact]
    public void A_rubricator_may_hang_from_another_scheme()
    {
        using var hub = new SchemeHub();
        hub.Load(Clean, new Iri("urn:base"));
        hub.Load("""
            :t a skos:ConceptScheme ; skos:prefLabel "Cats"@en .
            :manx a skos:Concept ; skos:inScheme :t ; skos:prefLabel "manx"@en ; skos:broader :cat .
            :toy a skos:Concept ; skos:inScheme :t ; skos:prefLabel "toy"@en ; skos:broader :dog .
            """);

        Assert.Empty(hub.Check().Fired(Severity.Warning));
    }

    [Theory]
    [InlineData("grnti", "29.19.22", "29.19.2", "is not of the scheme's form")]
    [InlineData("bbk", "Е491", "E491", "is not of the scheme's form")]
    [InlineData("udc", "620.3:[57+61]", "620.3:(470", "at position 7")]
    public void A_code_is_held_to_its_schemes_rule(string id, string good, string bad, string mention)
    {
        using var hub = new SchemeHub(id);
        hub.Load($":a a skos:Concept ; skos:notation '{good}' . :b a skos:Concept ; skos:notation '{bad}' .");

        var finding = Assert.Single(hub.Findings("bad-notation"));

        Assert.Equal(bad, finding.Notation);
        SchemeHub.Mentions([finding.Message], mention);
    }

    [Fact]
    public void Findings_come_in_the_order_of_their_codes()
    {
        using var hub = new SchemeHub();
        hub.Load(":a skos:notation '10' . :b skos:notation '9' . :c skos:notation '9.1' .");

        Assert.Equal(["9", "9.1", "10"], hub.Findings("orphan").Select(finding => finding.Notation));
    }

    [Fact]
    public void A_graph_with_no_SKOS_does_not_pass()
    {
        using var hub = new SchemeHub();
        hub.Load(":a :knows :b .");

        SchemeHub.Refuses("has no SKOS concepts", () => hub.Check());
    }

    [Fact]
    public void The_bundled_schemes_pass()
    {
        using var hub = new SchemeHub(bundled: true);
        var schemes = hub.Read(snapshot => Scheme.All(snapshot, hub.Hub.BaseIri).ToList());

        Assert.Contains(schemes, scheme => scheme.Id == "udc");
        Assert.All(schemes, scheme =>
        {
            hub.Scheme = scheme;

            // The papers print some codes with no name.
            Assert.Empty(hub.Check().Fired(Severity.Warning).Except(["missing-caption"]));
        });
    }
}
