using OntologyHub.Store;

namespace OntologyHub.Site.Tests;

public sealed class EditingTests(Chromium chromium)
{
    [Fact]
    public async Task An_editor_of_GRNTI_is_refused_then_rejected_then_approved_and_the_change_is_undone()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        await hub.ImportAsync("grnti", RealSchemes.Grnti);
        FormClient.AddAccount(hub, "anna", Role.Editor, "scheme/grnti");
        await using var anna = await chromium.VisitAsync(hub.Address);
        await using var boris = await chromium.VisitAsync(hub.Address);
        Array.ForEach([403, 422], anna.ExpectedStatuses.Add);
        boris.ExpectedStatuses.Add(400);

        await anna.OpenAsync("page/id/grnti/29.19");
        await anna.Link("Log in").ClickAsync();
        await anna.TypePasswordAsync("anna", "mistyped");
        await Expect(anna.Main).ToContainTextAsync("The name or the password is wrong.");
        await anna.InspectAsync("login");
        await anna.TypePasswordAsync("anna");

        await ProposeTwoChangesAsync(anna);
        await boris.JoinAsync(hub, "boris", Role.Reviewer, "");
        await boris.ChooseFromMenuAsync("Proposals");
        await Expect(boris.Page.Locator(".entries li")).ToHaveCountAsync(2);
        await boris.Page.Locator(".account summary").ClickAsync();
        await boris.InspectAsync("proposals");
        await boris.OpenAsync("proposals/2");
        await boris.Button("Reject").ClickAsync();
        await Expect(boris.Main).ToContainTextAsync("A rejection needs a reason");
        await boris.Field("The reason, if you reject it").FillAsync("The printed table has the short name.");
        await boris.Button("Reject").ClickAsync();
        await Expect(boris.Page.Locator(".byline")).ToContainTextAsync("Rejected");
        await anna.Page.ReloadAsync();
        await Expect(anna.Main).ToContainTextAsync("The printed table has the short name.");

        await boris.OpenAsync("proposals/1");
        await Expect(boris.Page.Locator(".diff").First).ToContainTextAsync("Квантовая электроника");
        await boris.InspectAsync("proposal");
        await boris.Button("Approve").ClickAsync();
        await Expect(boris.Page.Locator(".byline")).ToContainTextAsync("Approved");
        Assert.True(await hub.AskAsync("<id/grnti/29.19.97> skos:broader <id/grnti/29.19> ; skos:related ?other"));

        await UndoAsync(boris, "(proposal 1, approved by boris)");
        Assert.False(await hub.AskAsync("<id/grnti/29.19.97> ?p ?o"));

        await anna.OpenAsync("edit/udc/add");
        await Expect(anna.Main).ToContainTextAsync("limited to scheme/grnti");
        await anna.ChooseFromMenuAsync("Log out");
        await Expect(anna.Link("Log in")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Two_reviewers_of_the_UNESCO_thesaurus_meet_in_a_conflict_and_one_outlasts_her_login()
    {
        const string Talent = "edit/unesco/edit?concept=concept1000";
        await using var hub = await TestHub.StartAsync(bundled: true);
        await hub.ImportAsync("unesco", RealSchemes.Unesco);
        await using var anna = await chromium.VisitAsync(hub.Address, new() { Locale = "ru" });
        await using var boris = await chromium.VisitAsync(hub.Address);
        Array.ForEach([403, 409], anna.ExpectedStatuses.Add);
        await anna.JoinAsync(hub, "anna", Role.Reviewer, Talent);
        await boris.JoinAsync(hub, "boris", Role.Reviewer, Talent);

        await anna.Field("Синонимы, Русский").First.FillAsync("Дарование");
        await anna.Field("Синонимы, Русский").Nth(1).FillAsync("Божья искра");
        await boris.Field("Definition, English").FillAsync("A natural aptitude.");
        await boris.Button("Save").ClickAsync();
        await Expect(boris.Page.Locator("h1")).ToHaveTextAsync("Talent");

        await anna.Button("Сохранить").ClickAsync();
        await Expect(anna.Page.Locator(".notice ins")).ToContainTextAsync("A natural aptitude.");
        await anna.InspectAsync("form-conflict");
        await anna.Page.Context.ClearCookiesAsync();
        await anna.Button("Сохранить").ClickAsync();
        await anna.TypePasswordAsync("anna");
        await Expect(anna.Button("Отправить снова")).ToBeVisibleAsync();
        await anna.InspectAsync("resend");
        await anna.Button("Отправить снова").ClickAsync();
        await Expect(anna.Page.Locator("h1")).ToHaveTextAsync("Талант");
        Assert.True(
            await hub.AskAsync("?c skos:altLabel 'Дарование'@ru, 'Божья искра'@ru ; skos:definition 'A natural aptitude.'@en"));

        await boris.Link("Merge").ClickAsync();
        await boris.PickAsync(boris.Field("Merge into"), "aptitud", "Aptitude");
        await boris.InspectAsync("form-merge");
        await boris.Button("Merge").ClickAsync();
        await Expect(boris.Main).ToContainTextAsync("A natural aptitude.");
    }

    [Fact]
    public async Task A_publication_is_made_in_its_generated_form_after_a_login_at_the_provider()
    {
        using var provider = new MockProvider();
        await using var hub = await TestHub.StartAsync(bundled: true, examples: true, provider: provider.Options);
        hub.Store.Accounts.TryAdd("anna", Role.Reviewer, oidcIdentity: "anna@example.org");
        await using var anna = await chromium.VisitAsync(hub.Address);
        anna.ExpectedStatuses.Add(422);
        await anna.OpenAsync("login?return=page/ontology/Publication");
        await anna.InspectAsync("login-provider");
        await anna.Link("Log in with 127.0.0.1").ClickAsync();
        await anna.Link("Add a resource of this class").ClickAsync();

        await anna.Field("title, English").FillAsync("An invented book");
        await anna.Field("ISBN").FillAsync("123");
        await anna.PickAsync(anna.Field("creator"), "alpha imag", "Alpha Imaginary");
        await anna.Button("Save").ClickAsync();
        await Expect(anna.Page.Locator(".field-error")).ToContainTextAsync("An ISBN has 10 or 13 characters");
        await anna.InspectAsync("form-generated");
        await anna.Button("Save anyway").ClickAsync();
        await Expect(anna.Page.Locator("h1")).ToHaveTextAsync("An invented book");
        Assert.True(await hub.AskAsync("?book hub:isbn '123' ; dcterms:creator <id/person/example-alpha>"));

        await anna.Link("Edit").ClickAsync();
        await anna.Field("creator").First.FillAsync("");
        await anna.Button("Save").ClickAsync();
        await Expect(anna.Page.Locator("h1")).ToHaveTextAsync("An invented book");
        Assert.False(await hub.AskAsync("?book hub:isbn '123' { ?book dcterms:creator ?anyone } UNION { ?link hub:from ?book }"));
    }

    [Fact]
    public async Task An_admin_adds_an_account_and_changes_a_password()
    {
        await using var hub = await TestHub.StartAsync();
        await using var root = await chromium.VisitAsync(hub.Address);
        await root.JoinAsync(hub, "root", Role.Admin, "");
        await root.ChooseFromMenuAsync("Accounts");
        await root.Field("Account name").FillAsync("anna");
        await root.Field("Limit to these schemes").FillAsync("grnti");
        await root.Button("Save").ClickAsync();
        await root.Link("anna").ClickAsync();
        await Expect(root.Field("Limit to these schemes")).ToHaveValueAsync("grnti");
        await root.InspectAsync("accounts");

        await root.ChooseFromMenuAsync("Change the password");
        await root.Field("Present password").FillAsync(FormClient.Password);
        await root.Field("New password").FillAsync("another password");
        await root.Field("The same again").FillAsync("another password");
        await root.Button("Save").ClickAsync();
        await Expect(root.Main).ToContainTextAsync("The password is changed");
        await root.InspectAsync("password");
    }

    [Fact]
    public async Task Under_a_sub_path_and_without_scripts_a_concept_is_excluded_and_the_cookie_stays_there()
    {
        await using var hub = await TestHub.StartAsync(baseIri: "https://hub.example/under/here/");
        await hub.WriteAsync("POST", "api/schemes/own/import", "Code;Name\n1;Physics\n2;Chemistry", "text/csv");
        await using var anna = await chromium.VisitAsync(hub.Address + "under/here/", new() { JavaScriptEnabled = false });
        await anna.JoinAsync(hub, "anna", Role.Reviewer, "page/id/own/2");

        await anna.Link("Exclude").ClickAsync();
        await anna.Field("What to use instead").FillAsync("1");
        await anna.Button("Exclude").ClickAsync();
        await Expect(anna.Link("Restore")).ToBeVisibleAsync();

        Assert.StartsWith(hub.Address + "under/here/page/", anna.Page.Url, StringComparison.Ordinal);
        var login =
            (await anna.Page.Context.CookiesAsync()).Single(cookie => !cookie.Name.EndsWith("-form", StringComparison.Ordinal));
        Assert.Equal(("/under/here", true), (login.Path, login.Secure));
    }

    private static async Task UndoAsync(Visitor reviewer, string message)
    {
        await reviewer.ChooseFromMenuAsync("History of the hub");
        await Expect(reviewer.Page.Locator("h1")).ToHaveTextAsync("History of the hub");
        await reviewer.InspectAsync("commits");
        await reviewer.Page.GetByText(message).ClickAsync();
        await reviewer.Button("Undo this change").ClickAsync();
        await Expect(reviewer.Page.Locator("h1")).ToContainTextAsync("Undo version");
        await reviewer.InspectAsync("commit");
    }

    private static async Task ProposeTwoChangesAsync(Visitor editor)
    {
        await editor.Link("Add a narrower concept").ClickAsync();
        await editor.Field("The concept's code").FillAsync("29.19.2");
        await editor.Field("Preferred name, Русский").FillAsync("Метаматериалы");
        await editor.PickAsync(editor.Field("Related concepts"), "квантовая электрон", "Квантовая электроника");
        await editor.Button("Propose").ClickAsync();
        await Expect(editor.Field("The concept's code")).ToHaveAttributeAsync("aria-invalid", "true");
        await editor.InspectAsync("form-refused");
        await editor.Field("The concept's code").FillAsync("29.19.97");
        await editor.Field("The concept's code").PressAsync("Enter");
        await Expect(editor.Main).ToContainTextAsync("Nothing is changed until a reviewer approves");

        await editor.OpenAsync("edit/grnti/edit?concept=29.19.29");
        await editor.Field("Preferred name, Русский").FillAsync("Сверхпроводники и их свойства");
        await editor.Button("Propose").ClickAsync();
        await Expect(editor.Page.Locator("ins b")).ToHaveTextAsync("и их свойства");
    }
}
