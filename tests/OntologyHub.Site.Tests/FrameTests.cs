namespace OntologyHub.Site.Tests;

public sealed class FrameTests(Chromium chromium)
{
    [Fact]
    public async Task The_language_of_the_interface_and_the_theme_are_remembered()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await using var visitor = await chromium.VisitAsync(hub.Address, new() { Locale = "ru" });
        await visitor.OpenAsync("dumps/");
        await Expect(visitor.Link("Схемы")).ToBeVisibleAsync();

        await visitor.Link("Қаз").ClickAsync();
        await visitor.Link("OntologyHub").ClickAsync();
        await Expect(visitor.Page.Locator("html")).ToHaveAttributeAsync("lang", "kk");
        await visitor.InspectAsync("home-kk");

        await visitor.Page.Locator("button.theme").ClickAsync();
        await visitor.Page.ReloadAsync();
        await Expect(visitor.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
    }
}
