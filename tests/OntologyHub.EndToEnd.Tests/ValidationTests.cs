namespace OntologyHub.EndToEnd.Tests;

public sealed class ValidationTests : IDisposable
{
    private const string Prefixes = """
        @prefix sh: <http://www.w3.org/ns/shacl#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .

        """;

    private readonly Workspace _here = new();

    public ValidationTests()
    {
        _here.Variables["ONTOHUB_REPORT_LANGUAGE"] = "en";
        _here.Write("shapes.ttl", Prefixes + "<urn:S> sh:targetClass skos:Concept ; sh:path skos:notation ; sh:minCount 1 .");
        _here.Write("good.ttl", Prefixes + "<urn:a> a skos:Concept ; skos:notation '1' ; skos:prefLabel 'Химия'@ru .");
        _here.Write("bad.ttl", Prefixes + "<urn:b> a skos:Concept ; skos:prefLabel 'Физика'@ru, 'Оптика'@ru .");
    }

    public void Dispose() => _here.Dispose();

    [Fact]
    public async Task Files_are_validated_with_no_store_and_the_exit_code_tells()
    {
        var good = await _here.RunAsync("validate", "good.ttl", "--shapes", "shapes.ttl");
        var bad = await _here.RunAsync("validate", "good.ttl", "bad.ttl", "--shapes", "shapes.ttl", "--report-language", "ru");
        var standard = await _here.RunAsync("validate", "bad.ttl", "--shapes", "shapes.ttl", "--format", "ttl");

        Assert.Equal("The data conforms.\n", good.Succeeded().Output);
        Assert.Equal((1, 1), (bad.ExitCode, standard.ExitCode));
        Assert.Contains(
            "Нарушение: «Оптика» (<urn:b>), skos:notation\n      Требуется значение.", bad.Output, StringComparison.Ordinal);
        Assert.Contains(
            RdfReader.Parse(standard.Output, RdfSyntax.Turtle),
            triple => (triple.Predicate, triple.Object) == (new Iri("http://www.w3.org/ns/shacl#focusNode"), new Iri("urn:b")));
        Assert.DoesNotContain("@prefix foaf:", standard.Output, StringComparison.Ordinal);
        (await _here.PipeAsync("# Nothing", "validate", "-", "--shapes", "shapes.ttl")).Failed(1, "nothing to validate");
        Assert.False(Directory.Exists(_here.Store));
    }

    [Fact]
    public async Task A_file_is_validated_against_the_bundled_shapes_with_the_bundled_schemes_in_view()
    {
        _here.Write("leisure.ttl", "<urn:x> a <id/resource-type/database> ; <ontology/purpose> <id/purpose/leisure> .");
        var withoutStore = await _here.RunAsync("validate", "leisure.ttl", "--report-language", "en");
        (await _here.RunAsync("list")).Succeeded();
        var withStore = await _here.RunAsync("validate", "leisure.ttl", "--report-language", "en");

        Assert.Equal(1, withStore.ExitCode);
        Assert.Contains("«Database» (type:database) cannot have the purpose", withStore.Output, StringComparison.Ordinal);
        Assert.Equal(withStore.Output, withoutStore.Output);
    }

    [Theory]
    [InlineData("<urn:S> sh:targetNode 1 ; sh:pattern '(' .", "own.ttl: Shape <urn:S>: sh:pattern must be")]
    [InlineData("<urn:a> a skos:Concept .", "own.ttl: No shape has a target")]
    [InlineData("", "own.ttl")]
    public async Task Shapes_that_cannot_serve_get_an_error_that_names_their_file(string shapes, string mention)
    {
        _here.Write("own.ttl", Prefixes + shapes);

        (await _here.RunAsync("validate", "good.ttl", "--shapes", "own.ttl")).Failed(1, mention);
        (await _here.RunAsync("guard", "--graph", "urn:g", "--shapes", "own.ttl", "--empty")).Failed(1, mention);
    }

    [Fact]
    public async Task Outside_data_is_loaded_and_reported_on_unless_the_guard_is_asked_for()
    {
        (await _here.RunAsync("import", "bad.ttl", "--graph", "urn:g", "--guard")).Failed(1, "The write is refused");
        var loaded = (await _here.RunAsync("import", "bad.ttl", "--graph", "urn:g")).Succeeded();
        var whole = await _here.RunAsync("validate");

        Assert.Contains(
            "New in <urn:g>, where no guard applies and data is taken as it is: 1 violation",
            loaded.Error,
            StringComparison.Ordinal);
        Assert.Equal(1, whole.ExitCode);
        Assert.StartsWith("In <urn:g>: 1 violation", whole.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_dataset_of_many_graphs_gets_one_report()
    {
        _here.Write("many.trig", Prefixes + string.Concat(
            Enumerable.Range(0, 3000).Select(n => $"<urn:g{n}> {{ <urn:c{n}> skos:prefLabel 'a'@en, 'b'@en }}\n")));

        var report = Assert.Single(
            (await _here.RunAsync("import", "many.trig", "--format", "json")).Json.GetProperty("reports").EnumerateArray());

        Assert.Equal(3000, report.GetProperty("violations").GetInt32());
        Assert.EndsWith("In all: 3,000 violations.\n", (await _here.RunAsync("validate")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_guard_is_put_on_with_a_report_of_old_violations_is_restored_from_a_dump_and_can_be_lifted()
    {
        const string NewFault = "INSERT DATA { GRAPH <urn:g> { <urn:c> a skos:Concept } }";
        (await _here.RunAsync("import", "bad.ttl", "--graph", "urn:g", "--empty")).Succeeded();

        var guarded = (await _here.RunAsync("guard", "--graph", "urn:g", "--shapes", "shapes.ttl")).Succeeded();

        Assert.Contains("Already in <urn:g>", guarded.Error, StringComparison.Ordinal);
        Assert.Contains("urn:g", (await _here.RunAsync("guard")).Succeeded().Output, StringComparison.Ordinal);
        (await _here.RunAsync("import", "good.ttl", "--graph", "urn:g")).Succeeded();
        (await _here.RunAsync("update", NewFault, "--dry-run")).Failed(1, "<urn:c>, skos:notation");
        (await _here.RunAsync("export", "--output", "dump.nq")).Succeeded();
        (await _here.RunAsync("import", "dump.nq", "--data", "restored", "--empty")).Succeeded();
        (await _here.RunAsync("update", NewFault, "--data", "restored")).Failed(1, "The write is refused");
        (await _here.RunAsync("guard", "--graph", "urn:g", "--off")).Succeeded();
        Assert.Equal(1, (await _here.RunAsync("update", NewFault, "--format", "json")).Number("added"));
    }

    [Fact]
    public async Task The_examples_come_only_when_asked_for_and_once_and_conform()
    {
        string[] ask =
            ["query", "ASK { GRAPH <graph/examples> { ?s a type:scientific-resource } }", "--format", "json", "--infer"];
        Assert.False((await _here.RunAsync(ask)).Json.GetProperty("boolean").GetBoolean());

        Assert.Equal("The data conforms.\n", (await _here.RunAsync("validate", "--examples")).Succeeded().Output);

        Assert.True((await _here.RunAsync(ask)).Json.GetProperty("boolean").GetBoolean());
        Assert.False((await _here.RunAsync(ask[..^1])).Json.GetProperty("boolean").GetBoolean());
        (await _here.RunAsync("drop", "--graph", "http://localhost:8080/graph/examples")).Succeeded();
        Assert.False((await _here.RunAsync([.. ask, "--examples"])).Json.GetProperty("boolean").GetBoolean());
    }
}
