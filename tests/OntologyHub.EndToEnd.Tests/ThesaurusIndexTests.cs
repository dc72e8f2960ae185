using System.IO.Compression;

namespace OntologyHub.EndToEnd.Tests;

public sealed class ThesaurusIndexTests : IDisposable
{
    private static readonly string[] Print = ["export", "--scheme", "resource-type", "--format", "gost"];

    private readonly Workspace _here = new();

    public void Dispose() => _here.Dispose();

    [Fact]
    public async Task A_scheme_is_exported_as_an_index_or_as_its_graph()
    {
        var index = (await _here.RunAsync(Print)).Succeeded().Output;
        Assert.Contains(
            "База данных\n    К: ИР\n    ВР: Информационные продукты\n    Нз: научное\n", index, StringComparison.Ordinal);

        (await _here.RunAsync([.. Print, "--index", "hierarchical", "--detail", "compounds", "--language", "en", "-o", "a.zip"]))
            .Succeeded();
        await using var zip = await ZipFile.OpenReadAsync(_here.PathOf("a.zip"));
        using var text = new StreamReader(await zip.GetEntry("a.txt")!.OpenAsync());
        Assert.Contains("\n. Database\n. . Advertising databases\n", await text.ReadToEndAsync(), StringComparison.Ordinal);

        var graph = (await _here.RunAsync("export", "--scheme", "purpose")).Succeeded().Output;
        Assert.Contains("\"для досуга\"@ru", graph, StringComparison.Ordinal);
        Assert.DoesNotContain("Словарь", graph, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_wrong_call_says_what_to_give()
    {
        (await _here.RunAsync("export", "--format", "gost")).Failed(2, "--scheme resource-type");
        (await _here.RunAsync([.. Print, "--detail", "3"])).Failed(2, "names, synonyms, hierarchy");
        (await _here.RunAsync("export", "--index", "alphabetical")).Failed(2, "Add --format gost");
        (await _here.RunAsync([.. Print, "--graph", "default"])).Failed(2, "not both");
        (await _here.RunAsync("export", "--scheme", "ipc", "--format", "gost")).Failed(1, "There is no scheme");
    }
}
