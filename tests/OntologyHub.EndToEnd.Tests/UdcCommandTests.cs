using System.Text.Json;

namespace OntologyHub.EndToEnd.Tests;

public sealed class UdcCommandTests
{
    [Fact]
    public async Task Parse_writes_a_line_of_JSON_for_each_number_and_fails_on_a_faulty_one()
    {
        using var workspace = new Workspace();

        var outcome = await workspace.PipeAsync(
            "УДК 004.356(470)\r\n\r\n9(с146)\r\n", "udc", "parse", "-", "--format", "json", "--report-language", "en");

        var lines = outcome.Output.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line)).ToList();
        Assert.Equal((1, 2), (outcome.ExitCode, lines.Count));
        Assert.Equal("УДК 004.356(470)", lines[0].GetProperty("input").GetString());
        Assert.Equal([true, false], lines.Select(line => line.GetProperty("valid").GetBoolean()));
        Assert.Equal([JsonValueKind.Null, JsonValueKind.String], lines.Select(line => line.GetProperty("error").ValueKind));
        Assert.Equal(
            ["main 004.356 Printers", "place (470) Russia"],
            lines[0].GetProperty("parts").EnumerateArray()
                .Select(part => $"{part.GetProperty("kind")} {part.GetProperty("notation")} {part.GetProperty("label")}"));
        var faulty = await workspace.RunAsync("udc", "parse", "54(470");
        Assert.StartsWith("54(470\n  ^ Position 3", faulty.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Build_and_match_need_no_store()
    {
        using var workspace = new Workspace();

        var built = await workspace.RunAsync("udc", "build", "539.2", "(470)", "-022.532");
        var found = await workspace.PipeAsync("621.37/.39\n621.36\n621.382:54\n", "udc", "match", "621.38", "-");

        Assert.Equal("539.2-022.532(470)\n", built.Succeeded().Output);
        Assert.Equal("621.37/.39\n621.382:54\n", found.Succeeded().Output);
        (await workspace.RunAsync("udc", "match", "54:", "54")).Failed(1, "position 4");
        Assert.False(Directory.Exists(workspace.Store));
    }

    [Fact]
    public async Task A_working_table_takes_back_what_it_lists()
    {
        using var workspace = new Workspace();
        const string Rows = "61:57\tBiomedicine\tNot for veterinary work\n94(470)\"19\"\tRussia, \"the short century\"\n";

        (await workspace.PipeAsync(Rows, "udc", "table", "add", "main", "-", "--empty")).Succeeded();
        Assert.Equal(Rows, (await workspace.RunAsync("udc", "table", "list", "main")).Succeeded().Output);
        (await workspace.PipeAsync("54\tChemistry\n66+\tMore\n", "udc", "table", "add", "main", "-")).Failed(1, "row 2");
        (await workspace.RunAsync("udc", "table", "remove", "main", "61:57")).Succeeded();

        Assert.Equal(1, (await workspace.RunAsync("udc", "table", "list", "main", "--format", "json")).Number("total"));
    }
}
