using System.Text;

namespace OntologyHub.EndToEnd.Tests;

/// <summary>A librarian's work with a rubricator, on the command line.</summary>
public sealed class SchemeCommandTests : IDisposable
{
    private const string Table =
        "Рубрикатор;\r\nКод;Название\r\n29;Физика\r\n29.19;Твёрдые тела\r\n29.31;Оптика\r\n2;Философия\r\n";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public async Task A_table_as_Excel_saves_it_is_imported_kept_up_and_imported_again()
    {
        _workspace.Write("грнти.csv", Table, CodePagesEncodingProvider.Instance.GetEncoding(1251));
        var import = await _workspace.RunAsync("import", "грнти.csv", "--scheme", "grnti", "--empty", "--edition", "2024");
        Assert.Contains("Read as a table in Windows-1251", import.Succeeded().Error, StringComparison.Ordinal);
        Assert.Contains("2 as 02", import.Error, StringComparison.Ordinal);

        await RunAsync("concept", "add", "grnti", "--code", "29.33", "--name", "Лазеры", "--name", "Lasers@en");
        await RunAsync("concept", "exclude", "grnti", "Оптика", "--replaced-by", "29.33", "--message", "Решение совета");
        _workspace.Write("next.csv", Table.Replace("Твёрдые тела", "Кристаллы", StringComparison.Ordinal));
        await RunAsync("import", "next.csv", "--scheme", "grnti", "--edition", "2025");

        Assert.Equal("  29.19 Кристаллы\n  29.33 Лазеры\n", await RunAsync("concept", "list", "grnti", "29"));
        Assert.Equal(
            "  29.19 Твёрдые тела\n  29.31 Оптика\n", await RunAsync("concept", "list", "grnti", "29", "--edition", "2024"));
        Assert.Matches("use +29.33 Лазеры", await RunAsync("concept", "show", "grnti", "29.31"));
        Assert.Contains("Решение совета", await RunAsync("concept", "history", "grnti", "29.31"), StringComparison.Ordinal);
        Assert.Equal(
            """
            added     29.33 Лазеры
            renamed   29.19 Кристаллы: prefLabel@ru Твёрдые тела → Кристаллы
            excluded  29.31 Оптика: use 29.33 Лазеры; Решение совета
            Concepts: 1 added, 1 renamed, 1 excluded.

            """,
            await RunAsync("diff", "2024", "2025", "--scheme", "grnti"));
        Assert.Matches("true", await RunAsync("query", "ASK { ?s ?p 'Твёрдые тела'@ru }", "--edition", "grnti/2024"));
    }

    [Fact]
    public async Task A_revert_undoes_an_edit_and_a_dry_run_makes_none()
    {
        await ImportAsync();
        var before = await RunAsync("export", "--scheme", "grnti", "--format", "csv");

        await RunAsync("concept", "merge", "grnti", "29.19", "--into", "29.31", "--dry-run");
        await RunAsync("concept", "move", "grnti", "29", "--code", "30");
        Assert.Contains("30.19", await RunAsync("concept", "list", "grnti", "30"), StringComparison.Ordinal);
        await RunAsync("revert", "2");

        Assert.Equal(before, await RunAsync("export", "--scheme", "grnti", "--format", "csv"));
        Assert.Equal(3, (await _workspace.RunAsync("history", "--format", "json")).Json.GetProperty("commits").GetArrayLength());
    }

    [Fact]
    public async Task An_exported_workbook_imports_with_no_change_and_a_scheme_can_be_dropped()
    {
        await ImportAsync();

        await RunAsync("export", "--scheme", "grnti", "--output", "out.xlsx");

        Assert.Contains("is as it was", await RunAsync("import", "out.xlsx", "--scheme", "grnti"), StringComparison.Ordinal);
        await RunAsync("edition", "create", "grnti", "2030");
        Assert.Contains("2030", await RunAsync("edition", "list", "grnti"), StringComparison.Ordinal);
        await RunAsync("drop", "--scheme", "grnti");
        (await _workspace.RunAsync("concept", "list", "grnti")).Failed(1, "no scheme \"grnti\"");
    }

    [Fact]
    public async Task A_wrong_call_and_bad_input_have_their_own_exit_codes()
    {
        _workspace.Write("a.csv", Table + "29.1.1;Опечатка\r\n");

        (await _workspace.RunAsync("import", "a.csv", "--scheme", "person")).Failed(2, "cannot be a scheme's id");
        (await _workspace.RunAsync("import", "a.csv", "--scheme", "a", "--separator", ";;")).Failed(2, "one character");
        (await _workspace.RunAsync("import", "a.csv", "--merge")).Failed(2, "--scheme");
        (await _workspace.RunAsync("import", "a.csv", "--scheme", "grnti", "--strict", "--empty")).Failed(1, "a.csv, row 7");
    }

    private async Task<string> RunAsync(params string[] arguments) => (await _workspace.RunAsync(arguments)).Succeeded().Output;

    private Task<string> ImportAsync() => RunAsync("import", _workspace.Write("a.csv", Table), "--scheme", "grnti", "--empty");
}
