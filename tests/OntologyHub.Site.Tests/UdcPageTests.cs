namespace OntologyHub.Site.Tests;

public sealed class UdcPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_number_is_decoded_as_it_is_typed_and_built_from_suggestions()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await using var visitor = await chromium.VisitAsync(hub.Address);
        var page = visitor.Page;
        await visitor.OpenAsync("udc");

        await page.Locator("#number").PressSequentiallyAsync("004.652 : 336.22(470");
        await Expect(page.Locator("#fault mark")).ToHaveTextAsync("(");
        await Expect(page.Locator("#fault")).ToContainTextAsync("(470");
        await visitor.InspectAsync("udc-fault");
        await page.Keyboard.TypeAsync(")");
        await Expect(page.Locator(".standard .udc")).ToHaveTextAsync("004.652:336.22(470)");
        await visitor.Link("Рус").ClickAsync();
        await Expect(page.Locator(".udc-parts li").First).ToContainTextAsync("Ближайший вышестоящий класс: 004.65");
        await visitor.InspectAsync("udc");

        await visitor.Link("Составить индекс").ClickAsync();
        await visitor.Link("Добавить (470)").ClickAsync();
        await page.Locator(".combobox #q").PressSequentiallyAsync("налоги");
        await page.GetByRole(AriaRole.Option).Filter(new() { HasText = "336.22 " }).First.ClickAsync();
        await Expect(page.Locator(".standard .udc")).ToHaveTextAsync("336.22(470)");
        await visitor.InspectAsync("udc-build");
    }

    [Fact]
    public async Task Without_scripts_a_number_is_built_by_search_by_the_tree_and_by_code()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await using var visitor = await chromium.VisitAsync(hub.Address, new() { JavaScriptEnabled = false });
        var (page, number) = (visitor.Page, visitor.Page.Locator(".standard .udc"));
        await visitor.OpenAsync("udc/build");

        await page.Locator("#q").FillAsync("chemistry");
        await visitor.Button("Find or add").ClickAsync();
        await visitor.Link("Add 54").ClickAsync();
        await visitor.Link("+ both subjects").ClickAsync();
        await page.Locator(".udc-offers li", new() { Has = visitor.Link("Add 6") }).GetByRole(AriaRole.Link).First.ClickAsync();
        await visitor.Link("Add 66").ClickAsync();
        await page.Locator("#q").FillAsync("(075)");
        await visitor.Button("Find or add").ClickAsync();
        await Expect(number).ToHaveTextAsync("[54+66](075)");

        await visitor.Link("Remove 54").ClickAsync();
        await Expect(number).ToHaveTextAsync("66(075)");
    }
}
