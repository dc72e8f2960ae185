using System.Text;
using OntologyHub.Store;

namespace OntologyHub.Site.Tests;

public sealed class UploadJourneyTests(Chromium chromium)
{
    [Fact]
    public async Task A_reviewer_imports_the_full_GRNTI_over_its_fragment_and_watches_the_progress()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await using var visitor = await OpenAsync(hub, Role.Reviewer, "upload?scheme=grnti", new() { Locale = "ru" });
        var page = visitor.Page;
        await page.Locator("#files").SetInputFilesAsync(RealSchemes.Grnti);
        await visitor.InspectAsync("upload");
        await visitor.Button("Загрузить и посмотреть").ClickAsync();
        await Expect(page.Locator(".figures .Added")).ToContainTextAsync("понятий добавлено", new() { Timeout = 120_000 });
        await visitor.InspectAsync("upload-grnti");
        Assert.False(await hub.AskAsync("grnti:29.19.04 skos:notation ?code"));

        // While another writer has its turn, the import has to wait.
        using (hub.Store.BeginWrite(TestContext.Current.CancellationToken))
        {
            await visitor.Button("Импортировать").ClickAsync();
            await Expect(page.Locator("#working [role=status]")).ToContainTextAsync("Сравнение");
            await visitor.InspectAsync("upload-progress");
        }

        await Expect(page.Locator(".notice.good")).ToContainTextAsync("Импортировано как редакция", new() { Timeout = 120_000 });
        await visitor.InspectAsync("upload-done");
        Assert.True(await hub.AskAsync("grnti:29.19.04 skos:broader grnti:29.19"));
    }

    [Fact]
    public async Task Without_scripts_an_editor_proposes_the_UNESCO_thesaurus()
    {
        await using var hub = await TestHub.StartAsync();
        await using var visitor = await OpenAsync(hub, Role.Editor, "upload", new() { JavaScriptEnabled = false, Locale = "en" });
        var page = visitor.Page;
        await page.Locator("#files").SetInputFilesAsync(RealSchemes.Unesco);
        using (hub.Store.BeginWrite(TestContext.Current.CancellationToken))
        {
            await visitor.Button("Upload and preview").ClickAsync();
            await Expect(page.Locator("#working")).ToContainTextAsync("→ unesco-thesaurus");
        }

        await Expect(visitor.Main).ToContainTextAsync("Read as SKOS", new() { Timeout = 120_000 });
        await visitor.Button("Propose the import").ClickAsync();
        await Expect(visitor.Link("Open the proposal")).ToBeVisibleAsync(new() { Timeout = 120_000 });
        Assert.Equal(0, hub.Version);
    }

    [Fact]
    public async Task The_columns_of_a_table_in_an_old_encoding_are_corrected_in_the_preview()
    {
        await using var hub = await TestHub.StartAsync(baseIri: "http://hub.example/under/");
        await using var visitor = await OpenAsync(hub, Role.Reviewer, "under/upload", new() { Locale = "en" });
        var page = visitor.Page;
        const string Table =
            "Рубрикатор института\nШифр;Наименование;Ещё\n1;Физика твёрдого тела;Solids\n1.1;Полупроводники;Chips\n";
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Table);
        await page.Locator("#files").SetInputFilesAsync(
            new FilePayload { Name = "рубрики.csv", MimeType = "text/csv", Buffer = bytes });
        await page.Locator("#target").FillAsync("own");
        await visitor.Button("Upload and preview").ClickAsync();
        await Expect(visitor.Main).ToContainTextAsync("рубрики.csv: Read as a table in Windows-1251.");
        await visitor.InspectAsync("upload-table");

        await page.GetByLabel("What column 3 holds").SelectOptionAsync("name");
        await page.GetByLabel("The language of column 3").FillAsync("en");
        await visitor.Button("Preview again").ClickAsync();
        await Expect(page.Locator(".sample-tree")).ToContainTextAsync("1.1 Chips");
        await visitor.Button("Import now").ClickAsync();
        await Expect(visitor.Link("Open the scheme")).ToBeVisibleAsync();
        Assert.StartsWith(hub.Address + "under/upload/", page.Url, StringComparison.Ordinal);
        Assert.True(await hub.AskAsync("<id/own/1.1> skos:prefLabel 'Chips'@en, 'Полупроводники'@ru"));
    }

    private async Task<Visitor> OpenAsync(TestHub hub, Role role, string path, BrowserNewContextOptions options)
    {
        FormClient.AddAccount(hub, "invented-user", role);
        var visitor = await chromium.VisitAsync(hub.Address, options);
        await visitor.OpenAsync(path);
        await visitor.Page.Locator("#name").FillAsync("invented-user");
        await visitor.Page.Locator("#password").FillAsync(FormClient.Password);
        await visitor.Page.Locator("#password").PressAsync("Enter");
        return visitor;
    }
}
