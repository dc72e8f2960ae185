using System.Text.Json;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

/// <summary>The guard over HTTP, with shapes of the tests' own.</summary>
public sealed class GuardTests
{
    private const string Setting = """
        GRAPH <urn:shapes> {
          <urn:Book> sh:targetClass <urn:Book> ;
            sh:property [ sh:path dcterms:title ; sh:minCount 1 ; sh:message "Give a title."@en, "Укажите заглавие."@ru ],
              [ sh:path dcterms:creator ; sh:class foaf:Person ],
              [ sh:path dcterms:abstract ; sh:maxLength 3 ; sh:severity sh:Warning ] .
        }
        GRAPH <urn:shapes> { <urn:shapes> owl:imports <urn:more-shapes>, sh: }
        GRAPH <urn:more-shapes> { <urn:Part> sh:targetObjectsOf dcterms:hasPart ; sh:path dcterms:extent ; sh:minCount 1 }
        GRAPH <urn:people> { <urn:author> a foaf:Person }
        GRAPH <urn:books> {
          <urn:good> a <urn:Book> ; dcterms:title "Война" ; dcterms:creator <urn:author> .
          <urn:faulty> a <urn:Book> .
        }
        """;

    private const string Guard =
        "GRAPH <graph/guards> { <urn:books> sh:shapesGraph <urn:shapes> ; dcterms:requires <urn:people> }";

    [Theory]
    [InlineData("POST", "sparql", "INSERT DATA { <urn:aside> <urn:p> 1 . GRAPH <urn:books> { <urn:new> a <urn:Book> } }")]
    [InlineData("POST", "sparql", "DELETE WHERE { ?book dcterms:title ?title }")]
    [InlineData("POST", "sparql", "INSERT DATA { GRAPH <urn:g> { <urn:new> a <urn:Book> } } ; MOVE <urn:g> TO <urn:books>")]
    [InlineData("POST", "store?graph=urn:books", "<urn:new> a <urn:Book> .")]
    [InlineData("PUT", "store?graph=urn:books", "<urn:good> a <urn:Book> .")]
    public async Task A_write_that_adds_a_violation_is_refused_whole_by_every_route(string method, string path, string body)
    {
        await using var hub = await GuardedAsync();
        var version = hub.Version;

        var answer = await hub.WriteAsync(method, path, body, path == "sparql" ? "application/sparql-update" : "text/turtle");

        answer.IsProblem(UnprocessableEntity, "It would add 1 violation to <urn:books>");
        Assert.Equal("Give a title.", Assert.Single(ResultsOf(answer)).GetProperty("message").GetString());
        var standard = RdfReader.Parse(answer.Json.GetProperty("validationReport").GetString()!, RdfSyntax.Turtle);
        Assert.Contains(standard, triple => triple.Object == new Iri("http://www.w3.org/ns/shacl#MinCountConstraintComponent"));
        Assert.Equal(version, hub.Version);
    }

    [Fact]
    public async Task A_report_names_the_node_by_its_label_in_the_language_asked_for()
    {
        await using var hub = await GuardedAsync();

        var answer = await hub.WriteAsync(
            "POST",
            "sparql?lang=ru",
            "INSERT DATA { GRAPH <urn:books> { <urn:new> a <urn:Book> ; rdfs:label 'New'@en, 'Новая'@ru } }",
            "application/sparql-update");

        var result = Assert.Single(ResultsOf(answer));
        Assert.Equal(
            ["urn:new", "Новая", "dcterms:title", "Укажите заглавие."],
            "focusNode label path message".Split(' ').Select(name => result.GetProperty(name).GetString()));
    }

    [Fact]
    public async Task A_warning_passes_and_is_told()
    {
        await using var hub = await GuardedAsync();

        var answer = await hub.UpdateAsync("INSERT DATA { GRAPH <urn:books> { <urn:good> dcterms:abstract 'long' } }");

        Assert.Equal("Warning", Assert.Single(ResultsOf(answer)).GetProperty("severity").GetString());
        Assert.True(await hub.AskAsync("<urn:good> dcterms:abstract 'long'"));
    }

    [Theory]
    [InlineData("INSERT DATA { GRAPH <urn:books> { <urn:faulty> dcterms:creator <urn:author> } }")]
    [InlineData("INSERT DATA { GRAPH <urn:books> { <urn:new> a <urn:Book> } } ; "
        + "INSERT DATA { GRAPH <urn:books> { <urn:new> dcterms:title 1 } }")]
    [InlineData("INSERT DATA { GRAPH <urn:elsewhere> { <urn:new> a <urn:Book> } }")]
    [InlineData("DROP GRAPH <urn:books>")]
    [InlineData("DROP ALL")]
    public async Task Only_a_new_violation_in_the_final_state_of_a_guarded_graph_counts(string update)
    {
        await using var hub = await GuardedAsync();

        var answer = await hub.UpdateAsync(update);

        Assert.Equal(OK, answer.Status);
        Assert.Empty(ResultsOf(answer));
    }

    [Theory]
    [InlineData("DROP GRAPH <urn:people>")]
    [InlineData("INSERT DATA { GRAPH <urn:shapes> { <urn:Book> sh:property [ sh:path dcterms:title ; sh:maxLength 2 ] } }")]
    public async Task A_change_to_what_a_graph_depends_on_passes_and_tells_what_it_broke(string update)
    {
        await using var hub = await GuardedAsync();

        var answer = await hub.UpdateAsync(update);

        Assert.Equal(OK, answer.Status);
        Assert.Equal("urn:good", Assert.Single(ResultsOf(answer)).GetProperty("focusNode").GetString());
    }

    [Theory]
    [InlineData("INSERT DATA { GRAPH <urn:shapes> { <urn:Book> sh:minLength 'x' } }", "Shape <urn:Book>: sh:minLength must be")]
    [InlineData("CLEAR GRAPH <urn:more-shapes>", "needs the shapes in <urn:more-shapes>")]
    [InlineData("DROP GRAPH <urn:shapes>", "needs the shapes in <urn:shapes>")]
    [InlineData("INSERT DATA { GRAPH <graph/guards> { <urn:people> sh:shapesGraph <urn:nowhere> } }", "<urn:nowhere>")]
    public async Task A_guard_cannot_be_left_without_sound_shapes(string update, string mention)
    {
        await using var hub = await GuardedAsync();

        (await hub.UpdateAsync(update)).IsProblem(UnprocessableEntity, mention);
    }

    [Fact]
    public async Task An_old_violation_at_a_blank_node_is_still_old_when_its_file_comes_again_changed()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync(Setting);
        const string Faulty = """
            @prefix dcterms: <http://purl.org/dc/terms/> .
            <urn:a> a <urn:Book> ; dcterms:title "А" ; dcterms:hasPart [ dcterms:title "Часть" ] ; dcterms:creator [] .
            """;
        await hub.WriteAsync("PUT", "store?graph=urn:books", Faulty);
        await hub.InsertAsync(Guard);

        var edited = await hub.WriteAsync("PUT", "store?graph=urn:books", Faulty.Replace("А", "Б", StringComparison.Ordinal));
        var worse = await hub.WriteAsync("PUT", "store?graph=urn:books", Faulty + "<urn:a> dcterms:hasPart [] .");

        Assert.Equal(OK, edited.Status);
        worse.IsProblem(UnprocessableEntity, "1 violation");
    }

    [Fact]
    public async Task A_guard_outlives_its_graph_and_no_other_graph_can_declare_one()
    {
        await using var hub = await GuardedAsync();
        await hub.UpdateAsync("DROP GRAPH <urn:books>");
        await hub.InsertAsync("GRAPH <urn:own> { <urn:own> sh:shapesGraph <urn:shapes> . <urn:a> a <urn:Book> }");

        Assert.Equal(
            UnprocessableEntity, (await hub.WriteAsync("PUT", "store?graph=urn:books", "<urn:b> a <urn:Book> .")).Status);
    }

    [Fact]
    public async Task An_upload_is_reported_on_and_refused_only_if_it_asks_for_the_guard()
    {
        await using var hub = await StartAsync(bundled: true);
        const string TwoNames = "<urn:c> <http://www.w3.org/2004/02/skos/core#prefLabel> 'a'@en, 'b'@en .";

        (await hub.WriteAsync("PUT", "store?graph=urn:strict&guard=true", TwoNames)).IsProblem(
            UnprocessableEntity, "<urn:strict>");
        var taken = await hub.WriteAsync("PUT", "store?graph=urn:strict", TwoNames);

        Assert.Equal(Created, taken.Status);
        Assert.Equal("urn:c", Assert.Single(ResultsOf(taken)).GetProperty("focusNode").GetString());
    }

    [Fact]
    public async Task A_scientific_database_is_found_by_inference_and_one_for_leisure_is_refused()
    {
        await using var hub = await StartAsync(bundled: true);
        await hub.InsertAsync(
            "GRAPH <graph/guards> { <urn:g> sh:shapesGraph <graph/shapes> ; dcterms:requires <graph/bundled> }");
        await hub.InsertAsync("GRAPH <urn:g> { <urn:a> a type:database ; hub:purpose purpose:scientific }");

        foreach (var name in new[] { "научная база данных", "научный ир" })
        {
            var query = $"ASK {{ <urn:a> a/rdfs:label ?name FILTER (LCASE(STR(?name)) = '{name}') }}";
            Assert.True((await hub.QueryAsync(query, "&infer=true")).Json.GetProperty("boolean").GetBoolean(), name);
        }

        Assert.False(await hub.AskAsync("<urn:a> a type:scientific-resource"));
        var refusal =
            await hub.UpdateAsync("INSERT DATA { GRAPH <urn:g> { <urn:b> a type:database ; hub:purpose purpose:leisure } }");
        refusal.IsProblem(UnprocessableEntity, "1 violation");
        Assert.Contains("«для досуга»", refusal.Text, StringComparison.Ordinal);
        (await hub.WriteAsync("POST", "sparql?infer=true", "INSERT { ?s a ?t } WHERE { ?s a ?t }", "application/sparql-update"))
            .IsProblem(BadRequest, "cannot use inference");
    }

    private static IEnumerable<JsonElement> ResultsOf(Answer answer) =>
        answer.Json.GetProperty("reports").EnumerateArray().SelectMany(report => report.GetProperty("results").EnumerateArray());

    private static async Task<TestHub> GuardedAsync()
    {
        var hub = await StartAsync();
        await hub.InsertAsync(Setting);
        await hub.InsertAsync(Guard);
        return hub;
    }
}
