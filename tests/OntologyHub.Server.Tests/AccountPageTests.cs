using OntologyHub.Store;
using static OntologyHub.Server.Tests.FormClient;

namespace OntologyHub.Server.Tests;

public sealed class AccountPageTests
{
    [Fact]
    public async Task An_admin_adds_changes_and_removes_an_account_but_not_their_own()
    {
        await using var hub = await TestHub.StartAsync();
        var (root, accounts) = (await LogInAsync(hub, "root", Role.Admin), hub.Store.Accounts);
        var refused = await root.SubmitAsync("accounts", ("account", "anna"), ("role", "Editor"), ("password", "tiny-pw"));
        Assert.Equal((UnprocessableEntity, "anna"), (refused.Status, ValuesOf(refused, "account")[0]));
        Assert.DoesNotContain("tiny-pw", refused.Text, StringComparison.Ordinal);

        await root.SubmitAsync(refused, "accounts", ("scheme", "grnti, udc"), ("collection", "theses"), ("password", Password));
        await root.SubmitAsync("accounts?name=anna", ("role", "Reviewer"));
        Assert.Equal(Role.Reviewer, accounts.Find("anna")!.Role);
        Assert.Equal(["scheme/grnti", "scheme/udc", "collection/theses"], accounts.Find("anna")!.Scopes);
        Assert.Equal(SeeOther, (await new FormClient(hub).SubmitAsync("login", ("name", "anna"), ("password", Password))).Status);

        await root.SubmitAsync("accounts?name=anna", ("remove", "1"));
        await root.SubmitAsync("accounts?name=root", ("remove", "1"));
        Assert.Equal(["root", "tester"], accounts.List().Select(account => account.Name));
    }

    [Theory]
    [InlineData(Role.Reviewer)]
    [InlineData(Role.Admin, "scheme/own")]
    public async Task No_one_else_manages_accounts(Role role, params string[] scopes)
    {
        await using var hub = await TestHub.StartAsync();
        var anna = await LogInAsync(hub, "anna", role, scopes);
        Assert.Equal(Forbidden, (await anna.GetAsync("accounts")).Status);
        await anna.SubmitAsync(await anna.GetAsync("login"), "accounts", ("account", "eve"), ("role", "Admin"));
        Assert.Null(hub.Store.Accounts.Find("eve"));
    }

    [Fact]
    public async Task A_new_password_needs_the_old_one_and_ends_only_the_other_logins()
    {
        await using var hub = await TestHub.StartAsync();
        var (here, there) = (await LogInAsync(hub, "anna", Role.Editor), await LogInAsync(hub, "anna", Role.Editor));
        (string, string)[] next = [("new-password", "another password"), ("repeated-password", "another password")];
        Assert.Equal(UnprocessableEntity, (await here.SubmitAsync("password", [.. next, ("password", "guess")])).Status);
        Assert.Equal(OK, (await there.GetAsync("proposals")).Status);

        Assert.Equal(OK, (await here.SubmitAsync("password", [.. next, ("password", Password)])).Status);
        Assert.Equal((OK, SeeOther), ((await here.GetAsync("proposals")).Status, (await there.GetAsync("proposals")).Status));
        Assert.Equal(SeeOther, (await there.SubmitAsync("login", ("name", "anna"), ("password", "another password"))).Status);
    }
}
