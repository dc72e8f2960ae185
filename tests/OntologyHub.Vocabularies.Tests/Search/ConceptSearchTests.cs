using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Vocabularies.Tests.Search;

public sealed class ConceptSearchTests : IDisposable
{
    private const string Prefixes = $"""
        @prefix : <{Skos.Namespace}> . @prefix xl: <{SkosXl.Namespace}> . @prefix x: <urn:x:> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

        """;

    private readonly SchemeHub _hub = new();

    public ConceptSearchTests() => _hub.Import(
        Prefixes + """
        x:Topic rdfs:subClassOf :Concept .
        x:29 a :Concept ; :notation "29" ; :prefLabel "Физика"@ru, "Physics"@en, "Физика"@kk .
        x:2919 a :Concept ; :notation "29.19" ; :broader x:29 ; :prefLabel "Физика твёрдого тела"@ru, "Қатты дене"@kk ;
            :example "Кристаллы и стёкла"@ru .
        x:2931 a :Concept ; :notation "29.31" ; :prefLabel "Оптика"@ru, "Optics"@en ; :altLabel "Учение о свете"@ru ;
            :scopeNote "О лазерах см. 47.35"@ru ; :broader x:29 .
        x:2933 a x:Topic ; :notation "29.33" ; xl:prefLabel [ xl:literalForm "Лазерная физика"@ru ] .
        x:29 :narrower x:2933 .
        x:47 a :Concept ; :notation "47" ; :prefLabel "Электроника"@ru ; :hiddenLabel "Электроннка"@ru .
        x:4735 a :Concept ; :notation "47.35" ; :broader x:47 ; :prefLabel "Газовые лазеры"@ru .
        x:virus a :Concept ; :notation "Е491" ; :prefLabel "Вирусология"@ru .
        x:c a :Concept ; :prefLabel "C"@en . x:cpp a :Concept ; :prefLabel "C++"@en .
        x:group a :Collection ; :prefLabel "Физика и прочее"@ru .
        """,
        "own.ttl",
        new ImportOptions { Edition = "first" });

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData("29.19", "29.19", "Exact")]
    [InlineData("29.19.00", "29.19", "Exact")]
    [InlineData("29.19 Физика твёрдого тела", "29.19", "Exact")]
    [InlineData("E491", "Е491", "Exact")]
    [InlineData("ФИЗИКА ТВЕРДОГО ТЕЛА", "29.19", "Exact")]
    [InlineData("Oптикa", "29.31", "Exact")]
    [InlineData("учение о свете", "29.31", "Exact")]
    [InlineData("лазерная физика", "29.33", "Exact")]
    [InlineData("лазером газовым", "47.35", "Form")]
    [InlineData("қатты денелердің", "29.19", "Form")]
    [InlineData("optic", "29.31", "Form")]
    [InlineData("в", "Е491", "Start")]
    [InlineData("47.3", "47.35", "Start")]
    [InlineData("физика твер", "29.19", "Start")]
    [InlineData("твёрдые те", "29.19", "Words")]
    [InlineData("физ тв тел", "29.19", "Words")]
    [InlineData("кристалл", "29.19", "Words")]
    [InlineData("вирусалогия", "Е491", "Typo")]
    [InlineData("опитки", "29.31", "Typo")]
    [InlineData("вриусо", "Е491", "Typo")]
    [InlineData("верусалогия", "Е491", "Typo")]
    [InlineData("кристалы", "29.19", "Typo")]
    public void A_concept_is_found_first(string text, string code, string kind)
    {
        var hit = _hub.Search(new SearchRequest(text)).Concepts[0];

        Assert.Equal(("own", code, kind), (hit.Scheme, hit.Concept.Notation, hit.Match.Kind.ToString()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("*")]
    [InlineData("19")]
    [InlineData("29.18")]
    [InlineData("прочее")]
    [InlineData("физика OR оптика")]
    public void Signs_parts_of_codes_and_names_of_collections_find_nothing(string text) => Assert.Empty(_hub.Find(text));

    [Fact]
    public void Closer_matches_come_first_and_notes_last()
    {
        Assert.Equal(["29 Физика", "29.19 Физика твёрдого тела", "29.33 Лазерная физика"], _hub.Find("физика"));
        Assert.Equal(["47.35 Газовые лазеры", "29.31 Оптика"], _hub.Find("лазеры"));
        Assert.Equal(["47.35 Газовые лазеры", "29.31 Оптика"], _hub.Find("47.35"));
        Assert.Equal(["C++", "C"], _hub.Find("c++"));
    }

    [Fact]
    public void A_limit_says_that_there_are_more()
    {
        var (some, all) = (_hub.Search(new("физика") { Limit = 2 }), _hub.Search(new("физика") { Limit = 3 }));

        Assert.Equal((2, true, 3, false), (some.Concepts.Count, some.More, all.Concepts.Count, all.More));
    }

    [Fact]
    public void Hundreds_of_matches_are_each_given_once()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "many");
        _hub.Import(string.Join('\n', Enumerable.Range(1, 1500).Select(number => $"{number};Тема {number}")));

        var found = _hub.Find(new SearchRequest("тем") { Limit = 2000 });

        Assert.Equal((1500, 1500), (found.Length, found.Distinct().Count()));
    }

    [Fact]
    public void An_expansion_that_is_too_wide_is_refused_and_not_cut_short()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "wide");
        var children = Enumerable.Range(0, 10_001).Select(number => $"\n  Вид {number}");
        _hub.Import("Жуки" + string.Concat(children), "wide.txt");

        SchemeHub.Refuses("over 10000 terms", () => _hub.Find(new SearchRequest("жуки") { Expansion = Expansion.Narrower }));
    }

    [Fact]
    public void A_search_keeps_to_its_scheme_branch_and_language()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "other");
        _hub.Import("1;Лазеры\n2;Мазеры");
        var lasers = new SearchRequest("лазер");

        Assert.Equal(4, _hub.Find(lasers).Length);
        Assert.Equal(["1 Лазеры"], _hub.Find(lasers with { Scheme = "other" }));
        Assert.Equal(["29.33 Лазерная физика", "29.31 Оптика"], _hub.Find(lasers with { Scheme = "own", Branch = "29" }));
        Assert.Equal(["29 Физика"], _hub.Find(new SearchRequest("физика") { Language = "kk" }));
        Assert.Equal(["29.31 Optics"], _hub.Find(new SearchRequest("29.31") { Language = "en" }));
    }

    [Fact]
    public void A_branch_follows_a_move()
    {
        var request = new SearchRequest("оптика") { Scheme = "own", Branch = "Электроника" };
        Assert.Empty(_hub.Find(request));

        _hub.Edit(editor => editor.Move("29.31", ["47"], code: null));

        Assert.Equal(["29.31 Оптика"], _hub.Find(request));
    }

    [Fact]
    public void A_concept_is_named_in_the_language_asked_for_or_else_that_of_the_match()
    {
        Assert.Equal(["29.31 Optics"], _hub.Find("optics"));
        Assert.Equal(["29.31 Оптика"], _hub.Find(new SearchRequest("optics") { LabelLanguages = ["kk", "ru"] }));
    }

    [Fact]
    public void An_old_code_leads_through_other_exclusions_to_its_replacement()
    {
        _hub.Edit(editor => editor.Exclude("29.33", ["29.31"], reason: null, withBranch: false));
        _hub.Edit(editor => editor.Exclude("29.31", ["47.35"], reason: null, withBranch: false));

        var hit = Assert.Single(_hub.Search(new SearchRequest("29.33")).Concepts);

        Assert.True(hit.Concept.Excluded);
        Assert.Equal("47.35", Assert.Single(hit.ReplacedBy).Notation);
    }

    [Fact]
    public void Of_equal_matches_the_excluded_come_last()
    {
        _hub.Edit(editor => editor.Exclude("29.19", [], "Устарело", withBranch: false));

        Assert.StartsWith("29.19", _hub.Find("29.")[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_past_edition_is_searched_as_it_was()
    {
        _hub.Edit(editor => editor.Edit("47", Upkeep.EditingTests.Named("Радиотехника", "ru")));
        SearchRequest old = new("электроника ") { Scheme = "own" }, present = old with { Text = "радиотехника" };

        Assert.Equal(["47 Радиотехника"], _hub.Find(present));
        Assert.Empty(_hub.Find(present, "first"));
        Assert.Equal(MatchKind.Exact, _hub.Search(old, "first").Concepts[0].Match.Kind);
    }

    [Theory]
    [InlineData("оптику", "synonyms", "Учение о свете")]
    [InlineData("оптика", "translations", "Optics")]
    [InlineData("physics", "narrower", "Optics")]
    [InlineData("электроника", "synonyms,narrower", "Электроннка,Газовые лазеры")]
    [InlineData("лазеры", "all", "")]
    public void A_name_expands_to_the_terms_asked_for(string text, string kinds, string expected)
    {
        var result = _hub.Search(new SearchRequest(text) { Expansion = QueryExpander.Parse(kinds)!.Value });

        Assert.Equal(expected, string.Join(',', result.Expansion.Select(term => term.Text)));
    }

    [Fact]
    public void One_vocabulary_widens_a_search_in_another()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "other");
        _hub.Import("1;Основы физики\n2;Оптика\n3;Химия");
        var request = new SearchRequest("physics") { Scheme = "other" };

        Assert.Empty(_hub.Find(request));
        Assert.Equal(
            [("1", MatchKind.Translation), ("2", MatchKind.Narrower)],
            _hub.Search(request with { Expansion = Expansion.All }).Concepts
                .Select(hit => (hit.Concept.Notation, hit.Match.Kind)));
    }

    [Fact]
    public void A_namesake_elsewhere_in_the_scheme_is_not_narrower()
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "other");
        _hub.Import("1;Химия\n1.1;Общие вопросы\n2;Право\n2.1;Общие вопросы");

        Assert.Equal(["1 Химия", "1.1 Общие вопросы"], _hub.Find(new SearchRequest("химия") { Expansion = Expansion.Narrower }));
    }

    [Fact]
    public void A_request_that_cannot_be_met_says_why()
    {
        SchemeHub.Refuses("no scheme \"none\"", () => _hub.Find(new SearchRequest("а") { Scheme = "none" }));
        SchemeHub.Refuses("no concept \"99\"", () => _hub.Find(new SearchRequest("а") { Scheme = "own", Branch = "99" }));
        SchemeHub.Refuses("not a language tag", () => _hub.Find(new SearchRequest("а") { Language = "russian" }));
        SchemeHub.Refuses("over 500 characters", () => _hub.Find(new string('а', 501)));
    }

    [Theory]
    [InlineData("data/grnti/grnti-2015-10-26.txt")]
    [InlineData("data/skos/unesco-thesaurus.ttl.gz")]
    public void In_a_real_scheme_a_name_finds_itself_first(string path)
    {
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "real");
        _hub.Import(SchemeHub.Outside(path));
        var labels = new SchemeContent(_hub.Triples).Concepts.Values.SelectMany(concept => concept.Labels(Skos.PrefLabel));

        Assert.All(labels.Where((_, place) => place % 10 == 0), label => Assert.Equal(
            label.Lexical,
            _hub.Search(new(label.Lexical) { Scheme = "real", Limit = 1 }).Concepts[0].Match.Text,
            StringComparer.OrdinalIgnoreCase));
    }
}
