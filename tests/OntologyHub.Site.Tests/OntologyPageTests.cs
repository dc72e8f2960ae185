namespace OntologyHub.Site.Tests;

public sealed class OntologyPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_visitor_goes_from_the_diagram_to_a_class_a_property_a_module_and_the_matrix()
    {
        await using var hub = await TestHub.StartAsync(bundled: true, examples: true);
        await using var visitor = await chromium.VisitAsync(hub.Address, new() { Locale = "ru" });
        var (page, heading) = (visitor.Page, visitor.Page.Locator("h1"));
        await visitor.OpenAsync("ontology/");
        await visitor.InspectAsync("ontology");

        await page.Locator("svg a.class[href$='/Publication']").ClickAsync();
        await Expect(heading).ToHaveTextAsync("публикация");
        await visitor.InspectAsync("class");

        await page.Locator(".properties a[href$='/isbn']").ClickAsync();
        await Expect(visitor.Main).ToContainTextAsync("соответствует шаблону");
        await visitor.InspectAsync("property");

        await visitor.Link("Модель научной публикации").ClickAsync();
        await visitor.InspectAsync("module");

        await visitor.Link("Онтология").ClickAsync();
        await visitor.Link("Назначения и виды →").ClickAsync();
        await visitor.InspectAsync("purposes");
        await visitor.Link("Научные базы данных").ClickAsync();
        await Expect(heading).ToContainTextAsync("Научные базы данных");
    }
}
