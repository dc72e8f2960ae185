using System.Text.Json;

namespace OntologyHub.Server.Tests;

/// <summary>/api/search and text:query.</summary>
public sealed class SearchTests : IAsyncLifetime
{
    private TestHub _hub = null!;

    public async ValueTask InitializeAsync()
    {
        _hub = await TestHub.StartAsync();
        await _hub.InsertAsync("""
            GRAPH <graph/own> {
                <id/own> a skos:ConceptScheme .
                <x:optics> a skos:Concept ; skos:notation '1' ; skos:prefLabel 'Оптика'@ru, 'Optics'@en-GB .
                <x:laser> a skos:Concept ; skos:notation '1.1' ; skos:broader <x:optics> ;
                    skos:prefLabel 'Лазеры'@ru ; skos:altLabel 'Квантовые генераторы'@ru .
                <x:old> a skos:Concept ; skos:notation '2' ; skos:prefLabel 'Свет' ;
                    owl:deprecated true ; dcterms:isReplacedBy <x:optics> .
            }
            GRAPH <x:books> {
                <x:one> dcterms:title 'Введение в оптику'@ru .
                <x:two> dcterms:title 'Теория квантового генератора'@ru .
                <x:three> dcterms:title 'Modern optics'@en .
            }
            GRAPH <x:copy> { <x:one> dcterms:title 'Введение в оптику'@ru }
            <x:loose> a skos:Concept ; skos:prefLabel 'Голография'@ru .
            """);
    }

    public ValueTask DisposeAsync() => _hub.DisposeAsync();

    [Fact]
    public async Task A_hit_has_its_scheme_match_and_replacement()
    {
        var answer = await _hub.GetAsync("api/search?q=2&lang=en");

        var expected = JsonSerializer.Deserialize<JsonElement>("""
            { "concepts": [{
                "scheme": "own",
                "concept": { "iri": "x:old", "notation": "2", "label": "Свет", "excluded": true },
                "match": { "kind": "exact", "property": "notation", "text": "2" },
                "replacedBy": [{ "iri": "x:optics", "notation": "1", "label": "Optics", "language": "en-GB", "excluded": false }]
              }],
              "more": false, "expansion": [] }
            """);
        Assert.True(JsonElement.DeepEquals(expected, answer.Json), answer.Text);
    }

    [Theory]
    [InlineData("голограф", "", "x:loose")]
    [InlineData("голограф", "&scheme=own", "")]
    [InlineData("1", "&scheme=own&branch=1.1", "x:laser")]
    [InlineData("1", "&limit=1", "x:optics")]
    [InlineData("optics", "&language=ru", "")]
    [InlineData("оптика", "&expand=narrower", "x:optics,x:laser")]
    [InlineData("", "", "")]
    public async Task The_parameters_shape_a_search(string text, string more, string expected)
    {
        var hits = (await _hub.GetAsync($"api/search?q={TestHub.Escape(text)}{more}")).Json.GetProperty("concepts");

        var found = hits.EnumerateArray().Select(hit => hit.GetProperty("concept").GetProperty("iri"));
        Assert.Equal(expected, string.Join(',', found));
    }

    [Theory]
    [InlineData("", BadRequest, "no \"q\"")]
    [InlineData("q=a&scheme=none", NotFound, "no scheme")]
    [InlineData("q=a&branch=1", BadRequest, "Name the scheme")]
    [InlineData("q=a&limit=many", BadRequest, "whole number")]
    [InlineData("q=a&expand=true", BadRequest, "synonyms, translations or narrower")]
    public async Task A_wrong_search_is_a_problem(string parameters, HttpStatusCode status, string mention) =>
        (await _hub.GetAsync("api/search?" + parameters)).IsProblem(status, mention);

    [Theory]
    [InlineData("?s { ?s text:query 'оптики' }", "x:one x:optics")]
    [InlineData("?s { ?s text:query ('оптика' 1) }", "x:optics")]
    [InlineData("?s { ?s text:query (dcterms:title 'оптика') }", "x:one")]
    [InlineData("?s { ?s text:query (skos:altLabel dcterms:title 'генератор') }", "x:laser x:two")]
    [InlineData("?s { ?s text:query ('optics оптика' 'lang:en') }", "x:optics x:three")]
    [InlineData("?s { ?s text:query ('optics свет' 'lang:none') }", "x:old")]
    [InlineData("?s { ?s text:query ('optics свет'@en-GB 'lang:none') }", "x:optics")]
    [InlineData("?s { (?s ?score) text:query 'оптика' FILTER(DATATYPE(?score) = xsd:float && ?score > 0) }", "x:one x:optics")]
    [InlineData("?l { (<x:one> ?score ?l) text:query ('оптика' 1 'highlight:') FILTER(LANG(?l) = 'ru') }", "Введение в ↦оптику↤")]
    [InlineData("?g { (?s ?score ?l ?g) text:query 'введение' }", "x:books x:copy")]
    [InlineData("?s { (?s ?score ?l ?g ?p) text:query 'генератор' FILTER(?p = skos:altLabel) }", "x:laser")]
    [InlineData("?s { GRAPH <x:books> { ?s text:query ('оптика' 1) } }", "x:one")]
    [InlineData("?s { GRAPH ?g { ?s text:query ('оптика голография' 1) } }", "x:one x:one x:optics")]
    [InlineData("?s FROM <x:copy> { ?s text:query 'оптика' }", "x:one")]
    [InlineData("?s { <x:laser> skos:altLabel ?q . ?s text:query (dcterms:title ?q) }", "x:two")]
    [InlineData("?s { ?s text:query (dcterms:title 'лазер' 'expand:synonyms') }", "x:two")]
    [InlineData("?s { ?s text:query (dcterms:title 'оптика' 'expand:translations') }", "x:one x:three")]
    [InlineData("?s { ?s text:query (dcterms:title 'optics' 'expand:all') }", "x:one x:three x:two")]
    [InlineData("?s { ?s text:query (dcterms:title 'свет' 'expand:translations') }", "x:one x:three")]
    public async Task The_forms_of_Jena_are_answered(string query, string expected) =>
        Assert.Equal(expected, await SelectAsync(query));

    [Theory]
    [InlineData("?s text:query (rdfs:label 10)", "no query string")]
    [InlineData("?s text:query ('a' 'colour:red')", "is not understood")]
    [InlineData("?s text:query ('a' 'highlight:q:1')", "no option of highlight")]
    [InlineData("?s text:query 'a AND (b'", "at character 7")]
    [InlineData("(?s 1) text:query 'a'", "must be variables")]
    [InlineData("?s text:query ?q", "has no value")]
    public async Task A_wrong_call_is_a_bad_request(string pattern, string mention) =>
        (await _hub.QueryAsync($"SELECT * {{ {pattern} }}")).IsProblem(BadRequest, mention);

    [Fact]
    public async Task An_update_finds_what_its_earlier_operations_wrote_and_not_what_they_removed()
    {
        await _hub.UpdateAsync("""
            INSERT DATA { <x:four> dcterms:title 'Задачи по оптике'@ru } ;
            DELETE WHERE { <x:one> ?p ?o } ;
            INSERT { ?s dcterms:subject <x:optics> } WHERE { ?s text:query (dcterms:title 'оптика') }
            """);

        Assert.Equal("x:four", await SelectAsync("?s { ?s dcterms:subject <x:optics> }"));
        Assert.Equal("x:four", await SelectAsync("?s { ?s text:query 'задача' }"));
    }

    [Fact]
    public async Task A_past_edition_is_searched_as_it_was()
    {
        await _hub.WriteAsync("POST", "api/schemes/own/editions?name=first");
        await _hub.UpdateAsync("""
            DELETE DATA { GRAPH <graph/own> { <x:laser> skos:prefLabel 'Лазеры'@ru } } ;
            INSERT DATA { GRAPH <graph/own> { <x:laser> skos:prefLabel 'Мазеры'@ru } }
            """);
        const string Query = "?l { (?s ?score ?l) text:query 'лазер мазер' }";

        Assert.Equal("Мазеры", await SelectAsync(Query));
        Assert.Equal("Лазеры", await SelectAsync(Query, "&edition=own/first"));
        Assert.Contains("Лазеры", (await _hub.GetAsync("api/search?q=1.1&edition=own/first")).Text, StringComparison.Ordinal);
    }

    private async Task<string> SelectAsync(string query, string more = "")
    {
        var answer = await _hub.QueryAsync("SELECT " + query, more, "text/csv");
        Assert.True(answer.Status == OK, answer.Text);
        return string.Join(' ', answer.Text.Split("\r\n")[1..^1].Order(StringComparer.Ordinal));
    }
}
