using System.IO.Compression;

namespace OntologyHub.EndToEnd.Tests;

public sealed class ImportExportTests : IDisposable
{
    private readonly Workspace _here = new() { Variables = { ["ONTOHUB_EMPTY"] = "1" } };

    public void Dispose() => _here.Dispose();

    [Fact]
    public async Task Exact_terms_survive_export_and_import_in_every_syntax()
    {
        var source = Path.Combine(AppContext.BaseDirectory, "exact-terms.nt");
        Assert.Equal(16, (await _here.RunAsync("import", source, "--format", "json")).Number("added"));
        string[] files = ["a.ttl", "a.trig.gz", "a.nt.zip", "a.nq", "a.rdf.gz", "a.jsonld"];
        Assert.Equal(RdfSyntax.All.Count, files.Length);
        foreach (var file in files)
        {
            Assert.Equal("", (await _here.RunAsync("export", "--graph", "default", "--output", file)).Succeeded().Output);
            (await _here.RunAsync("import", file, "--graph", "urn:x:" + file)).Succeeded();
        }

        var triples = RdfReader.Parse(await File.ReadAllTextAsync(source), RdfSyntax.NTriples);
        var copies = files.SelectMany(file => triples.Select(triple => triple with { Graph = new Iri("urn:x:" + file) }));
        Isomorphism.AssertIsomorphic(triples.Concat(copies), await ExportAsync(RdfSyntax.NQuads));
        Assert.Equal(16, (await ExportAsync(RdfSyntax.NTriples, "--format", "nt")).Count);

        await using var zip = await ZipFile.OpenReadAsync(_here.PathOf("a.nt.zip"));
        Assert.Equal("a.nt", Assert.Single(zip.Entries).Name);
        Assert.Equal(0x1F, (await File.ReadAllBytesAsync(_here.PathOf("a.rdf.gz")))[0]);
    }

    [Fact]
    public async Task Relative_iris_take_the_document_base_or_give_a_warning()
    {
        var file = _here.Write("a.ttl", "<#c1> a <#C> .");
        Assert.Contains("--document-base", (await _here.RunAsync("import", file)).Error, StringComparison.Ordinal);
        Assert.Empty((await _here.RunAsync("import", file, "--document-base", "http://e/a")).Succeeded().Error);
        Assert.Contains("<http://e/a#c1>", (await _here.RunAsync("export")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_fault_in_any_file_is_placed_and_changes_nothing()
    {
        (await _here.PipeAsync("<a> <b> 0 .", "import", "-")).Succeeded();
        string[] files = [_here.Write("good.ttl", "<a> <b> 1 ."), _here.Write("плохой.ttl", "<a> <b> 2 .\n<a> dc:title 3 .")];
        (await _here.RunAsync(["import", "--replace", .. files])).Failed(1, "плохой.ttl, line 2, column 5: ");
        (await _here.RunAsync("import", "--replace", _here.Write("empty.ttl", ""))).Failed(1, "no triples");
        Assert.Equal(
            new Quad(new Iri("http://localhost:8080/a"), new Iri("http://localhost:8080/b"), new Literal("0", Xsd.Integer)),
            Assert.Single(await ExportAsync(RdfSyntax.NQuads)));
    }

    [Fact]
    public async Task Replacing_named_graphs_leaves_the_unnamed_one()
    {
        (await _here.PipeAsync("<urn:g> { <a> <b> 1 } <a> <b> 1 .", "import", "-")).Succeeded();
        var replaced = await _here.PipeAsync("<urn:g> { <a> <b> 2 }", "import", "-", "--replace", "--format", "json");
        Assert.Equal((1, 1), (replaced.Number("added"), replaced.Number("removed")));
    }

    [Fact]
    public async Task Replace_clears_the_target_and_the_named_graphs_and_no_other()
    {
        await _here.PipeAsync("<urn:g> { <a> <b> 1 } <urn:h> { <a> <b> 1 } <urn:kept> { <a> <b> 1 } <a> <b> 1 .", "import", "-");
        string[] replace =
            ["import", _here.Write("new.trig", "[] <b> 2 . <urn:h> { <a> <b> 1, 2, 2 }"), "--graph", "urn:g", "--replace"];
        var trial = await _here.RunAsync([.. replace, "--dry-run"]);
        Assert.Equal("Read 4 triples. Would add 2 and remove 1. Nothing was changed.\n", trial.Output);
        var first = await _here.RunAsync([.. replace, "--format", "json"]);
        Assert.Equal(
            (4, 2, 1, 2), (first.Number("read"), first.Number("added"), first.Number("removed"), first.Number("version")));
        var again = await _here.RunAsync([.. replace, "--format", "json"]);
        Assert.Equal((0, 0, 2), (again.Number("added"), again.Number("removed"), again.Number("version")));

        (await _here.RunAsync("drop", "--graph", "urn:g")).Succeeded();
        (await _here.RunAsync("drop", "--graph", "urn:g")).Failed(1, "no graph <urn:g>");
        var graphs = (await _here.RunAsync("list", "--format", "json")).Json.GetProperty("graphs").EnumerateArray()
            .Select(graph => $"{graph.GetProperty("graph")} {graph.GetProperty("triples")}");
        Assert.Equal(["default 1", "urn:h 2", "urn:kept 1"], graphs);
    }

    [Fact]
    public async Task An_export_that_fails_leaves_the_old_file()
    {
        await _here.PipeAsync("<a> <http://x.example/1> 1 .", "import", "-");
        (await _here.RunAsync("export", "--output", _here.Write("old.rdf", "old"))).Failed(1, "http://x.example/1");
        Assert.Equal("old", await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(_here.PathOf(".")))));
    }

    [Fact]
    public async Task A_closed_pipe_ends_an_export_quietly()
    {
        await _here.PipeAsync($"<a> <b> {string.Join(',', Enumerable.Range(0, 15_000))} .", "import", "-");
        using var export = _here.Start([.. _here.Ontohub, "export"]);
        Assert.NotNull(await export.StandardOutput.ReadLineAsync());
        export.StandardOutput.Close();
        await export.WaitForExitAsync();
        Assert.Equal((0, ""), (export.ExitCode, await export.StandardError.ReadToEndAsync()));
    }

    private async Task<QuadList> ExportAsync(RdfSyntax expected, params string[] options) =>
        RdfReader.Parse((await _here.RunAsync(["export", .. options])).Succeeded().Output, expected);
}
