namespace OntologyHub.Site.Tests;

public sealed class BrowsingTests(Chromium chromium, PublishedHub published) : IClassFixture<PublishedHub>
{
    [Fact]
    public async Task A_researcher_finds_a_rubric_by_keyboard_and_walks_the_tree()
    {
        string[] clipboard = ["clipboard-read", "clipboard-write"];
        await using var visitor = await VisitAsync("", new() { Locale = "ru", Permissions = clipboard });
        var (page, tree, heading) = (visitor.Page, visitor.Page.Locator("nav.tree"), visitor.Page.Locator("h1"));
        await visitor.InspectAsync("home");

        await page.Keyboard.PressAsync("/");
        await page.Keyboard.TypeAsync("физики твердого тела");
        await Expect(page.GetByRole(AriaRole.Option).First).ToContainTextAsync("29.19 Физика тверд");
        await visitor.InspectAsync("suggestions");
        await page.Keyboard.PressAsync("ArrowDown");
        await page.Keyboard.PressAsync("Enter");
        await Expect(heading).ToContainTextAsync("29.19 Физика тверд");
        await Expect(tree.Locator("[aria-current]")).ToBeInViewportAsync();
        await visitor.InspectAsync("concept");

        // The mark would not outlive a new page.
        await page.EvaluateAsync("window.stayed = true");
        await tree.Locator("[aria-current] a").FocusAsync();
        await page.Keyboard.PressAsync("ArrowLeft");
        await page.Keyboard.PressAsync("ArrowDown");
        await page.Keyboard.PressAsync("ArrowRight");
        await tree.GetByText("29.27.07").ClickAsync();
        await Expect(heading).ToContainTextAsync("29.27.07");
        await Expect(page.Locator(".paths li")).ToHaveTextAsync(["29 ФИЗИКА", "29.27 Физика плазмы"]);
        Assert.True(await page.EvaluateAsync<bool>("window.stayed"));

        await visitor.Button("Копировать IRI").ClickAsync();
        await Expect(visitor.Button("Скопировано")).ToBeVisibleAsync();
        var copied = await page.EvaluateAsync<string>("navigator.clipboard.readText()");
        Assert.Equal((await published.GetAsync()).BaseIri + "id/grnti/29.27.07", copied);
        await visitor.Link("Показать, кто, когда и зачем его менял").ClickAsync();
        await Expect(page.Locator("#detail #history")).ToContainTextAsync("редакция 2015");

        await page.Locator(".neighbours .above a").ClickAsync();
        await Expect(heading).ToHaveTextAsync("29.27 Физика плазмы");
        await page.GoBackAsync();
        await Expect(heading).ToContainTextAsync("29.27.07");
    }

    [Fact]
    public async Task An_excluded_rubric_is_found_by_its_old_code_and_leads_to_its_replacement()
    {
        await using var visitor = await VisitAsync("search?q=" + TestHub.Escape("источники тока"), new() { Locale = "ru" });
        await visitor.InspectAsync("search");

        await visitor.Page.Locator(".hits li", new() { HasText = "исключено" }).Locator("a").First.ClickAsync();

        await Expect(visitor.Page.Locator("#detail .notice")).ToContainTextAsync("Исключено в 1996");
        await visitor.InspectAsync("excluded");
        await visitor.Page.Locator("#detail .notice a").ClickAsync();
        await Expect(visitor.Page.Locator("h1")).ToContainTextAsync("44.41");
    }

    [Fact]
    public async Task A_thesaurus_is_read_in_one_language_under_an_interface_in_another()
    {
        await using var visitor = await VisitAsync("schemes?ui=kk");
        await visitor.InspectAsync("schemes");
        await visitor.Main.Locator("a[href$='schemes/unesco']").ClickAsync();
        await visitor.Link("Français").ClickAsync();
        await Expect(visitor.Link("Редакциялар")).ToBeVisibleAsync();
        await visitor.InspectAsync("scheme");

        var rows = visitor.Page.Locator("nav.tree .row");
        await visitor.Page.Locator("nav.tree .gap a").ClickAsync();
        await Expect(rows).ToHaveCountAsync(200);

        await visitor.Link("Топтар").ClickAsync();
        await visitor.InspectAsync("groups");
        await visitor.Link("А–Я").ClickAsync();
        await visitor.Link("E").ClickAsync();
        await visitor.InspectAsync("index");
        await visitor.Link("Écologie").First.ClickAsync();
        await Expect(visitor.Page.Locator("h1")).ToHaveTextAsync("Écologie");
        await Expect(visitor.Page.Locator("#detail")).ToContainTextAsync("Экология");
        await visitor.InspectAsync("thesaurus-concept");
    }

    [Fact]
    public async Task Editions_are_compared_browsed_checked_and_downloaded()
    {
        await using var visitor = await VisitAsync("schemes/unesco/editions");
        await visitor.InspectAsync("editions");
        await visitor.Page.GetByLabel("Earlier").SelectOptionAsync("2016");
        await visitor.Button("Compare").ClickAsync();
        await visitor.InspectAsync("diff");
        await visitor.Page.Locator(".chips a", new() { HasText = "added" }).ClickAsync();
        await Expect(visitor.Page.Locator("dl .badge:not(.good)")).ToHaveCountAsync(0);
        var added = await visitor.Page.Locator("dl dt a").First.InnerTextAsync();

        await visitor.Link("Changes").ClickAsync();
        await visitor.InspectAsync("changes");
        await visitor.Link("Quality").ClickAsync();
        await visitor.InspectAsync("quality");

        await visitor.Link("Editions").ClickAsync();
        await visitor.Link("Browse").Last.ClickAsync();
        await Expect(visitor.Page.GetByRole(AriaRole.Status)).ToContainTextAsync("unesco/2016");
        await visitor.Main.GetByRole(AriaRole.Link, new() { Name = "Downloads" }).ClickAsync();
        await visitor.InspectAsync("downloads");
        var file = await visitor.Page.RunAndWaitForDownloadAsync(() => visitor.Link("CSV").ClickAsync());
        var table = await File.ReadAllTextAsync(await file.PathAsync());
        Assert.Equal("unesco.csv", file.SuggestedFilename);
        Assert.Contains("Экология", table, StringComparison.Ordinal);
        Assert.DoesNotContain(added, table, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_site_is_read_without_scripts_and_prints_without_its_frame()
    {
        await using var visitor = await VisitAsync("", new() { JavaScriptEnabled = false, Locale = "ru" });
        await visitor.Page.GetByRole(AriaRole.Searchbox).FillAsync("29");
        await visitor.Button("Найти").ClickAsync();
        await visitor.Link("ФИЗИКА").First.ClickAsync();
        await visitor.Page.Locator("nav.tree").GetByText("Физика плазмы").ClickAsync();
        await Expect(visitor.Page.Locator("nav.tree").GetByText("29.27.07")).ToBeVisibleAsync();
        await Expect(visitor.Button("Копировать IRI")).ToBeHiddenAsync();

        await visitor.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(visitor.Page.Locator(".masthead")).ToBeHiddenAsync();
        await Expect(visitor.Page.Locator("nav.tree")).ToBeHiddenAsync();
        await Expect(visitor.Page.Locator("#detail dl").First).ToContainTextAsync("29.27.07");
    }

    [Theory]
    [InlineData("descriptor", "id/resource-type/database")]
    [InlineData("correspondences", "id/grnti/02.15")]
    [InlineData("resource", "id/concordance/grnti-rgnf")]
    [InlineData("excluded-list", "schemes/grnti/changes?show=excluded")]
    [InlineData("concept-history", "schemes/grnti/history?concept=29.19")]
    [InlineData("dumps", "dumps/")]
    [InlineData("not-found", "id/none")]
    public async Task A_page_is_accessible_and_fits_a_phone(string name, string path)
    {
        await using var visitor = await chromium.VisitAsync((await published.GetAsync()).Address, new() { Locale = "ru" });
        if (name == "not-found")
        {
            visitor.ExpectedStatuses.Add(404);
        }

        await visitor.OpenAsync(path);
        await visitor.InspectAsync(name);
    }

    private async Task<Visitor> VisitAsync(string path, BrowserNewContextOptions? options = null)
    {
        var visitor = await chromium.VisitAsync((await published.GetAsync()).Address, options);
        await visitor.OpenAsync(path);
        return visitor;
    }
}
