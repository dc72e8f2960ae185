using OntologyHub.Store;

namespace OntologyHub.Site.Tests;

/// <summary>What an invented editor or reviewer does in their window.</summary>
internal static class Staff
{
    public static ILocator Field(this Visitor visitor, string label) =>
        visitor.Page.Locator("input, textarea, select").And(visitor.Page.GetByLabel(label, new() { Exact = true }));

    /// <summary>On the login page.</summary>
    public static async Task TypePasswordAsync(this Visitor visitor, string name, string password = FormClient.Password)
    {
        await visitor.Page.Locator("#name").FillAsync(name);
        await visitor.Page.Locator("#password").FillAsync(password);
        await visitor.Page.Locator("#password").PressAsync("Enter");
    }

    public static async Task JoinAsync(this Visitor visitor, TestHub hub, string name, Role role, string path)
    {
        FormClient.AddAccount(hub, name, role);
        await visitor.OpenAsync("login?return=" + TestHub.Escape(path));
        await visitor.TypePasswordAsync(name);
        await Expect(visitor.Page.Locator(".account summary")).ToContainTextAsync(name);
    }

    public static async Task PickAsync(this Visitor visitor, ILocator picker, string typed, string option)
    {
        await picker.FillAsync(typed);
        await visitor.Page.GetByRole(AriaRole.Option, new() { Name = option }).First.ClickAsync();
    }

    public static async Task ChooseFromMenuAsync(this Visitor visitor, string item)
    {
        await visitor.Page.Locator(".account summary").ClickAsync();
        await visitor.Page.Locator(".account").GetByText(item).ClickAsync();
    }
}
