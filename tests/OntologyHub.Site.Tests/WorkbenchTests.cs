using System.Text;
using OntologyHub.Store;

namespace OntologyHub.Site.Tests;

public sealed class WorkbenchTests(Chromium chromium)
{
    [Fact]
    public async Task A_reviewer_accepts_retypes_and_rejects_by_keyboard_and_goes_on_to_the_next_rubric()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await hub.UpdateAsync("DROP GRAPH <graph/grnti-rgnf>");
        await using var boris = await chromium.VisitAsync(hub.Address);
        await boris.JoinAsync(hub, "boris", Role.Reviewer, "map/grnti/rgnf?source=02.21&lang=ru");
        var (keys, stated, chosen) = (boris.Page.Keyboard, boris.Page.Locator(".pair.stated"), boris.Page.Locator(".pair:focus"));

        await Expect(chosen).ToContainTextAsync("Логика. Философия языка");
        await keys.PressAsync("Enter");
        await Expect(stated).ToContainTextAsync("broader target");
        await keys.PressAsync("ArrowUp");
        await keys.PressAsync("1");
        await Expect(stated.Locator(".badge")).ToHaveTextAsync("equivalent");
        Assert.True(await hub.AskAsync("<id/grnti/02.21> skos:exactMatch <id/rgnf/03-120>"));

        await keys.PressAsync("ArrowDown");
        var refused = await chosen.Locator(".about .notation").InnerTextAsync();
        await Expect(boris.Page.Locator(".targets [aria-current]")).ToContainTextAsync(refused.Trim());
        await keys.PressAsync("x");
        await Expect(boris.Main).ToContainTextAsync("Rejected: 1");
        await Expect(boris.Page.Locator(".pair", new() { HasText = refused })).ToHaveCountAsync(0);
        await boris.InspectAsync("workbench");

        await chosen.Or(stated).First.PressAsync("n");
        await Expect(boris.Page.Locator("h2.source")).ToContainTextAsync("02.31");
        await boris.Page.Locator(".targets .tree a", new() { HasText = "Исторические науки" }).First.ClickAsync();
        await Expect(boris.Main).ToContainTextAsync("Your choice");
    }

    [Fact]
    public async Task A_table_is_uploaded_audited_and_printed()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await using var boris = await chromium.VisitAsync(hub.Address);
        await boris.JoinAsync(hub, "boris", Role.Reviewer, "map?ui=ru");
        await boris.InspectAsync("tables");
        await boris.Link("Таблица соответствия рубрик ГРНТИ рубрикам РГНФ").ClickAsync();
        await boris.Link("Печать и выгрузка").ClickAsync();
        await boris.InspectAsync("table-print");
        await boris.Main.GetByText("Загрузить файл").ClickAsync();
        await boris.Page.SetInputFilesAsync("#files", new FilePayload
        {
            Name = "таблица.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes("ГРНТИ;связь;РГНФ\n29;асс.;03-130\n02.22;экв.;03-120"),
        });
        await boris.Button("Загрузить и посмотреть").ClickAsync();
        await Expect(boris.Main).ToContainTextAsync("Ближайшая рубрика — «02.21 Логика»");
        await boris.InspectAsync("table-upload");
        await boris.Page.Locator("button[value=import]").ClickAsync();
        await boris.Link("Открыть сопоставление").ClickAsync();
        await boris.Link("Охват и проверка").ClickAsync();
        await boris.Page.GetByText("Исключённые коды").ClickAsync();
        await boris.InspectAsync("table-audit");
        await boris.OpenAsync("page/id/rgnf/03-110");
        await boris.InspectAsync("derived");
        await boris.OpenAsync("api/concordances/grnti/rgnf/table?format=html");
        await Expect(boris.Page.Locator("td", new() { HasText = "29 Физика" })).ToHaveCSSAsync("vertical-align", "top");
    }
}
