namespace OntologyHub.EndToEnd.Tests;

public sealed class MapCommandTests : IDisposable
{
    private readonly Workspace _here = new();

    public void Dispose() => _here.Dispose();

    [Fact]
    public async Task A_table_is_imported_mined_merged_printed_audited_and_dropped()
    {
        (await _here.RunAsync("import", _here.Write("a.csv", "1;Земля\n1.1;Горы\n2;Музыка"), "--scheme", "a", "--empty"))
            .Succeeded();
        var table = _here.Write("table.csv", "1 Земля;экв.;7 Планета\n9;выше;7\n2;асс.;8 Музыка");

        var imported = await MapAsync("import", table, "--create-targets", "--format", "json");

        Assert.Equal((3, 1), (imported.Number("read"), imported.Number("leftOut")));
        Assert.Contains("2 related 8 (2)", (await MapAsync("map", "mine", _here.Write("records.csv", "a;b\n2;8\n2;8")))
            .Succeeded().Output, StringComparison.Ordinal);
        Assert.Contains("Rule 1", (await MapAsync("map", "merge", _here.Write("other.csv", "2;выше;8"))).Succeeded().Output,
            StringComparison.Ordinal);
        Assert.Contains("8,Музыка,ниже,2,2,Музыка", (await MapAsync("map", "table", "--reverse", "--format", "csv")).Output,
            StringComparison.Ordinal);
        Assert.Contains("a:2\tМузыка\tskos:broadMatch\tb:8", (await MapAsync("export", "--format", "sssom")).Output,
            StringComparison.Ordinal);
        Assert.Contains("a 1.1 ⊂ 1 —exact→ b 7", (await MapAsync("map", "translate", "1.1")).Output, StringComparison.Ordinal);
        Assert.Equal(1, (await MapAsync("map", "audit", table, "--strict")).ExitCode);
        (await MapAsync("drop")).Succeeded();
        (await MapAsync("export")).Failed(1, "There is no table");
    }

    [Fact]
    public async Task Suggestions_come_as_SSSOM_with_labels_and_confidence_and_are_scored()
    {
        (await _here.RunAsync("import", _here.Write("a.csv", "1;Земля\n2;Музыка"), "--scheme", "a", "--empty")).Succeeded();
        (await _here.RunAsync("import", _here.Write("b.csv", "7;Земли\n8;Музыка\n9;Музыка земли"), "--scheme", "b")).Succeeded();

        var rows = (await MapAsync("map", "suggest", "--top", "2", "--format", "sssom")).Succeeded().Output.TrimEnd().Split('\n')
            .Where(line => !line.StartsWith('#')).Select(line => line.Split('\t')).ToList();

        Assert.Equal(["object_id", "b:7", "b:9", "b:8", "b:9"], rows.Select(row => row[3]));
        Assert.Equal(["mapping_justification", "confidence", "comment"], rows[0][5..]);
        Assert.Equal(0.5, (await MapAsync("map", "evaluate", _here.Write("t.csv", "1;7\n2;9"), "--format", "json"))
            .Json.GetProperty("top1").GetDouble());
        (await _here.RunAsync("map", "suggest", "--from", "a")).Failed(2, "Name both schemes");
        (await MapAsync("import", _here.PathOf("t.csv"), "--force")).Failed(2, "--force is for a scheme");
    }

    private Task<Outcome> MapAsync(params string[] arguments) => _here.RunAsync([.. arguments, "--from", "a", "--to", "b"]);
}
