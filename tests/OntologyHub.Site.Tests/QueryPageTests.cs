using OntologyHub.Server.Pages;

namespace OntologyHub.Site.Tests;

public sealed class QueryPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_visitor_queries_two_real_schemes_and_downloads_shares_and_follows_the_result()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await hub.ImportAsync("grnti", RealSchemes.Grnti);
        await hub.ImportAsync("unesco", RealSchemes.Unesco);
        await using var visitor = await OpenEditorAsync(hub, new() { Permissions = ["clipboard-read", "clipboard-write"] });
        var (page, rows) = (visitor.Page, visitor.Page.Locator("#results tbody tr:visible"));

        await visitor.Link("The top GRNTI rubrics in Russian and English").ClickAsync();
        await Expect(rows.First).ToContainTextAsync("grnti:");
        await Expect(page.Locator(".parseErrorIcon")).ToHaveCountAsync(0);
        await visitor.InspectAsync("query");
        await page.GetByLabel("Filter the rows").FillAsync("кибернетика");
        await Expect(rows).ToHaveCountAsync(1);

        await RunAsync(page, "SELECT ?c ?name { GRAPH <graph/unesco> { ?c skos:prefLabel ?name FILTER (LANG(?name) = 'ru') } }");
        await Expect(page.Locator("#results h2")).ToHaveTextAsync("The first 1,000 rows");
        var download = await page.RunAndWaitForDownloadAsync(() => visitor.Link("CSV").ClickAsync());
        Assert.Equal("results.csv", download.SuggestedFilename);
        Assert.InRange(
            (await File.ReadAllLinesAsync(await download.PathAsync(), TestContext.Current.CancellationToken)).Length, 4000, 5000);

        await page.GoBackAsync();
        await Expect(Editor(page)).ToContainTextAsync("The top GRNTI rubrics");

        await RunAsync(page, "SELECT ?below { grnti:29.19 skos:narrowerTransitive ?below } ORDER BY ?below");
        await Expect(page.Locator("#results h2")).ToHaveTextAsync("0 rows");
        await page.GetByLabel("Use inference").CheckAsync();
        await visitor.Button("Show the plan").ClickAsync();
        await Expect(page.Locator(".plan")).ToContainTextAsync("skos:narrowerTransitive");
        await visitor.InspectAsync("query-plan");

        await visitor.Button("Copy a link to this query").ClickAsync();
        await page.GotoAsync(await page.EvaluateAsync<string>("navigator.clipboard.readText()"));
        await Expect(Editor(page)).ToContainTextAsync("narrowerTransitive");
        await visitor.Link("grnti:29.19.22").ClickAsync();
        await Expect(page.Locator("h1")).ToContainTextAsync("Nanoscale objects");
    }

    [Fact]
    public async Task The_editor_completes_the_terms_of_the_store_by_name_and_by_label()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await hub.InsertAsync(
            "<urn:x> <http://example.org/onlyUsed> 1 . <urn:y> a owl:Class ; rdfs:label '<b>ёж</b> ушастый'@ru");
        await using var visitor = await OpenEditorAsync(hub, new() { Locale = "ru" });
        var (page, offers) = (visitor.Page, visitor.Page.Locator(".CodeMirror-hint"));

        await TypeAsync(page, "PREFIX ex: <http://example.org/> SELECT * { ?s a ");
        await page.Keyboard.TypeAsync("hub:Publ");
        await Expect(offers.First).ToHaveTextAsync("hub:Publicationпубликация");
        await Expect(offers.Filter(new() { HasText = "hub:publicationDate" })).ToHaveCountAsync(0);
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.TypeAsync(", ушаст");
        await Expect(offers).ToHaveTextAsync(["<urn:y><b>ёж</b> ушастый"]);
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.TypeAsync(" ; ex:o");
        await Expect(offers).ToHaveTextAsync(["ex:onlyUsed"]);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#query"))
            .ToHaveValueAsync("PREFIX ex: <http://example.org/> SELECT * { ?s a hub:Publication, <urn:y> ; ex:onlyUsed");

        await page.Keyboard.PressAsync("Tab");
        await Expect(visitor.Button("Выполнить")).ToBeFocusedAsync();
        await visitor.OpenAsync("dumps/");
        await visitor.OpenAsync("sparql");
        await Expect(Editor(page)).ToContainTextAsync("ex:onlyUsed");
    }

    [Fact]
    public async Task An_error_is_marked_in_the_editor_and_results_stay_text_and_can_be_sorted()
    {
        await using var hub = await TestHub.StartAsync(baseIri: "http://hub.example/under/");
        await using var visitor = await OpenEditorAsync(hub, new() { Locale = "ru" }, "under/");
        var page = visitor.Page;
        visitor.ExpectedStatuses.Add(400);

        await RunAsync(page, "SELECT * {\n  ?s ?p '😀' . ?s nope:x ?o\n}");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("префикс «nope:» не объявлен");
        await Expect(page.Locator(".CodeMirror .fault")).ToHaveTextAsync("nope:x");
        await page.Locator(".parseErrorIcon").HoverAsync(new() { Force = true });
        await visitor.InspectAsync("query-error");

        await RunAsync(
            page, "SELECT * { VALUES (?n ?x) { (10 <javascript:alert(1)>) (-2.5 '<img src=x onerror=alert(1)>') (9 1) } }");
        await Expect(page.Locator("#results")).ToContainTextAsync("<img src=x onerror=alert(1)>");
        await Expect(page.Locator("a[href^='javascript' i], #results img, .fault")).ToHaveCountAsync(0);
        await visitor.Button("n").ClickAsync();
        await Expect(page.Locator("#results td:first-child .text")).ToHaveTextAsync(["-2.5", "9", "10"]);
        Assert.StartsWith(hub.Address + "under/sparql?query=", page.Url, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Without_scripts_the_plain_form_serves()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await using var visitor = await chromium.VisitAsync(hub.Address, new() { JavaScriptEnabled = false, Locale = "kk" });
        await visitor.OpenAsync("sparql");
        await visitor.Page.Locator("#query").FillAsync("ASK { hub:Person a owl:Class }");
        await visitor.Button("Орындау").ClickAsync();
        await Expect(visitor.Page.Locator("#results h2")).ToHaveTextAsync("Жауап: иә");
    }

    private static ILocator Editor(IPage page) => page.Locator(".CodeMirror-code");

    private static async Task TypeAsync(IPage page, string text)
    {
        await Editor(page).ClickAsync();
        await page.EvaluateAsync(
            """
            text => {
              const editor = document.querySelector(".CodeMirror").CodeMirror;
              editor.setValue(text);
              editor.execCommand("goDocEnd");
            }
            """,
            text);
    }

    private static async Task RunAsync(IPage page, string query)
    {
        await TypeAsync(page, query);
        await page.Keyboard.PressAsync("Control+Enter");
    }

    private async Task<Visitor> OpenEditorAsync(TestHub hub, BrowserNewContextOptions options, string subPath = "")
    {
        if (!Assets.Has("yasgui.js"))
        {
            TestData.Missing("The build has no YASGUI. Install npm, go online and build again.");
        }

        var visitor = await chromium.VisitAsync(hub.Address + subPath, options);
        await visitor.OpenAsync("sparql");
        await Expect(Editor(visitor.Page)).ToBeVisibleAsync();
        return visitor;
    }
}
