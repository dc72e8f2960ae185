namespace OntologyHub.EndToEnd.Tests;

public sealed class SearchCommandTests : IDisposable
{
    private const string Table = """
        код;название;примечание
        29;Физика;
        29.31;Оптика;Включая газовые лазеры
        47;Электроника;
        47.33;Мазеры (Исключено с 1996. Перенесено в 47.35);
        47.35;Лазеры;
        """;

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public async Task A_line_tells_what_matched_and_where_an_old_code_leads()
    {
        await ImportAsync();

        Assert.Equal(
            "grnti  47.35 Лазеры\ngrnti  29.31 Оптика  [scopeNote: Включая газовые лазеры]\n", await SearchAsync("лазерами"));
        Assert.Equal("47.33 Мазеры  (excluded; use 47.35 Лазеры)\n", await SearchAsync("47.33", "--scheme", "grnti"));
        Assert.Equal("47.35 Лазеры\n", await SearchAsync("лазер", "--scheme", "grnti", "--branch", "47"));
        Assert.Equal("", await SearchAsync("лазер", "--language", "en"));
        var json = (await _workspace.RunAsync("search", "физика", "--expand", "all", "--limit", "1", "--format", "json")).Json;
        Assert.True(json.GetProperty("more").GetBoolean());
        Assert.Equal("Оптика", json.GetProperty("expansion")[0].GetProperty("text").GetString());
    }

    [Fact]
    public async Task The_command_and_a_running_server_find_what_the_other_has_just_written()
    {
        await ImportAsync();
        var token = await _workspace.NewTokenAsync();
        using var server = await ServerProcess.StartAsync(_workspace);
        Assert.Empty(await server.SelectAsync("SELECT ?s { ?s text:query 'радио' }"));

        await server.UpdateAsync("INSERT DATA { GRAPH <graph/grnti> { <id/grnti/29.31> skos:altLabel 'Свет'@ru } }", token);
        (await _workspace.RunAsync(
            "update", "INSERT { GRAPH <graph/grnti> { ?s skos:altLabel 'Радио'@ru } } WHERE { ?s text:query 'электроники' }"))
            .Succeeded();

        Assert.Equal("grnti  29.31 Оптика  [altLabel: Свет]\n", await SearchAsync("свет"));
        Assert.Contains("Электроника", await server.Client.GetStringAsync("api/search?q=радио"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, "TEXT is empty", " ")]
    [InlineData(2, "--branch needs --scheme", "a", "--branch", "29")]
    [InlineData(2, "--limit is \"0\"", "a", "--limit", "0")]
    [InlineData(2, "--expand is \"wider\"", "a", "--expand", "wider")]
    [InlineData(1, "no scheme \"none\"", "a", "--scheme", "none")]
    public async Task A_wrong_call_says_what_to_do(int exitCode, string mention, params string[] arguments) =>
        (await _workspace.RunAsync(["search", "--empty", .. arguments])).Failed(exitCode, mention);

    private async Task ImportAsync() =>
        (await _workspace.RunAsync("import", _workspace.Write("grnti.csv", Table), "--scheme", "grnti", "--empty")).Succeeded();

    private async Task<string> SearchAsync(params string[] arguments) =>
        (await _workspace.RunAsync(["search", .. arguments])).Succeeded().Output;
}
