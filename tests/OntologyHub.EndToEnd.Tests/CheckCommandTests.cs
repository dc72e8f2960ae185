namespace OntologyHub.EndToEnd.Tests;

public sealed class CheckCommandTests
{
    [Fact]
    public async Task Warnings_pass_and_many_findings_are_cut_short()
    {
        using var workspace = new Workspace();
        var table = "код;название\n" + string.Concat(Enumerable.Range(1, 30).Select(code => $"{code};Cистема {code}\n"));
        (await workspace.RunAsync("import", workspace.Write("own.csv", table), "--scheme", "own", "--empty")).Succeeded();

        var brief = (await workspace.RunAsync("check", "own")).Succeeded().Output;
        var whole = (await workspace.RunAsync("check", "own", "--only", "mixed-alphabets")).Succeeded().Output;

        Assert.Contains("  1 \"Cистема 1\": In its prefLabel", brief, StringComparison.Ordinal);
        Assert.Contains("For 25 more findings, add --only mixed-alphabets.", brief, StringComparison.Ordinal);
        Assert.Equal(30, whole.Split('\n').Count(line => line.Contains("has the Latin C", StringComparison.Ordinal)));
        Assert.Equal(30, (await workspace.RunAsync("check", "own", "--format", "json")).Number("warnings"));
    }

    [Fact]
    public async Task An_error_fails_a_graph_or_a_scheme_but_not_its_earlier_edition()
    {
        using var workspace = new Workspace();
        const string Graph = "http://localhost:8080/graph/own";
        var table = workspace.Write("own.csv", "code,name\n1,Physics\n1.1,Optics\n");
        (await workspace.RunAsync("import", table, "--scheme", "own", "--edition", "first", "--empty")).Succeeded();
        (await workspace.RunAsync("update", $"INSERT DATA {{ GRAPH <{Graph}> {{ <id/own/1> skos:broader <id/own/1.1> }} }}"))
            .Succeeded();

        var (scheme, graph) = (await workspace.RunAsync("check", "own"), await workspace.RunAsync("check", "--graph", Graph));

        Assert.Equal(1, scheme.ExitCode);
        Assert.StartsWith("Error cycle, 1 finding.", scheme.Output, StringComparison.Ordinal);
        Assert.Equal(scheme, graph);
        (await workspace.RunAsync("check", "own", "--edition", "first")).Succeeded();
        (await workspace.RunAsync("check")).Failed(2, "either a scheme's id or --graph");
        (await workspace.RunAsync("check", "own", "--only", "cycles")).Failed(2, "The checks are");
        (await workspace.RunAsync("check", "other")).Failed(1, "There is no scheme");
        (await workspace.RunAsync("check", "--graph", "urn:none")).Failed(1, "There is no graph");
    }
}
