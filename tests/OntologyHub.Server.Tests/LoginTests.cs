using OntologyHub.Server.Accounts;
using OntologyHub.Store;
using static OntologyHub.Server.Tests.FormClient;

namespace OntologyHub.Server.Tests;

public sealed class LoginTests
{
    [Fact]
    public async Task A_login_makes_pages_private_until_the_logout_and_a_stranger_gets_no_cookie()
    {
        await using var hub = await TestHub.StartAsync();
        var stranger = await new FormClient(hub).GetAsync("dumps/");
        Assert.Contains("login?return=dumps%2F", stranger.Text, StringComparison.Ordinal);
        Assert.False(stranger.Headers.ContainsKey("Set-Cookie"));
        Assert.Empty(hub.Store.Accounts.ProtectionKeys());

        var anna = await LogInAsync(hub, "anna", Role.Editor);
        Assert.Equal("private, no-cache", (await anna.GetAsync("dumps/")).Headers["Cache-Control"]);
        Assert.Equal(Forbidden, (await anna.PostAsync("logout")).Status);
        Assert.True(await IsLoggedInAsync(anna));
        Assert.Equal(SeeOther, (await anna.SubmitAsync(await anna.GetAsync("login"), "logout")).Status);
        Assert.False(await IsLoggedInAsync(anna));
    }

    [Theory]
    [InlineData("anna", "not the password")]
    [InlineData("nobody", Password)]
    [InlineData("tester", "")]
    public async Task A_wrong_name_or_password_is_refused_in_the_same_words(string name, string password)
    {
        await using var hub = await TestHub.StartAsync();
        AddAccount(hub, "anna", Role.Editor);
        var client = new FormClient(hub);
        var answer = await client.SubmitAsync("login", ("name", name), ("password", password));
        Assert.Contains("The name or the password is wrong.", answer.Text, StringComparison.Ordinal);
        Assert.False(await IsLoggedInAsync(client));
    }

    [Fact]
    public async Task After_ten_guesses_even_the_right_password_must_wait()
    {
        await using var hub = await TestHub.StartAsync();
        AddAccount(hub, "anna", Role.Editor);
        var client = new FormClient(hub);
        for (var guess = 0; guess < 10; guess++)
        {
            Assert.Equal(Forbidden, (await client.SubmitAsync("login", ("name", "anna"), ("password", "guess"))).Status);
        }

        var answer = await client.SubmitAsync("login", ("name", "anna"), ("password", Password));
        Assert.Equal((TooManyRequests, "300"), (answer.Status, answer.Headers["Retry-After"]));
        await LogInAsync(hub, "boris", Role.Editor);
    }

    [Fact]
    public async Task A_new_password_and_a_removal_end_a_login_at_once()
    {
        await using var hub = await TestHub.StartAsync();
        var (anna, boris) = (await LogInAsync(hub, "anna", Role.Admin), await LogInAsync(hub, "boris", Role.Admin));
        hub.Store.Accounts.SetPasswordHash("anna", Passwords.Hash("anna", "another password"));
        Assert.Equal((false, true), (await IsLoggedInAsync(anna), await IsLoggedInAsync(boris)));
        hub.Store.Accounts.Remove("boris");
        AddAccount(hub, "boris", Role.Admin);
        Assert.False(await IsLoggedInAsync(boris));
    }

    [Fact]
    public async Task Another_server_of_the_store_knows_the_login()
    {
        await using var hub = await TestHub.StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Editor);
        await using var other = await HubServer.StartAsync(new(new(hub.Store.Folder)) { Addresses = [new("127.0.0.1", 0)] });
        using var request = new HttpRequestMessage(HttpMethod.Get, other.Addresses[0]);
        request.Headers.Add("Cookie", string.Join("; ", anna.Cookies.Select(cookie => $"{cookie.Key}={cookie.Value}")));
        request.Headers.Add("Accept", TestHub.Browser);
        using var answer = await hub.Client.SendAsync(request);
        Assert.Contains("Log out", await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("page/id/x?lang=ru", "page/id/x?lang=ru")]
    [InlineData("//other.example/", "")]
    [InlineData("\\\\other.example/", "")]
    [InlineData("page/../../other", "")]
    [InlineData("%2e%2E/other", "")]
    [InlineData(".\t./other", "")]
    public void The_return_address_stays_within_the_hub(string given, string expected) =>
        Assert.Equal(expected, ReturnAddress.Checked(given));

    [Fact]
    public async Task Under_https_the_cookie_is_secure_and_its_path_is_the_folder_of_the_login_page()
    {
        await using var hub = await TestHub.StartAsync(baseIri: "https://example.org/hub/");
        AddAccount(hub, "anna", Role.Editor);
        var answer = await new FormClient(hub).SubmitAsync("hub/login?return=dumps/", ("name", "anna"), ("password", Password));
        Assert.Equal("./dumps/", answer.Headers["Location"]);
        Assert.Equal(["secure", "samesite=lax", "httponly"], answer.Headers["Set-Cookie"].Split("; ")[1..]);
    }

    [Fact]
    public async Task A_cookie_writes_only_with_its_own_antiforgery_token_and_in_its_present_role()
    {
        await using var hub = await TestHub.StartAsync();
        var (anna, boris) = (await LogInAsync(hub, "anna", Role.Reviewer), await LogInAsync(hub, "boris", Role.Reviewer));
        async Task<HttpStatusCode> InsertAsync(FormClient? tokenOf, int value) => (await anna.SendAsync(
            "POST",
            "sparql",
            $"update=INSERT DATA {{ <a> <b> {value} }}",
            ("Content-Type", TestHub.Form),
            (Visit.TokenHeader, tokenOf is null ? null : FieldsOf(await tokenOf.GetAsync("login"))[0].Value))).Status;

        Assert.Equal((Unauthorized, Unauthorized), (await InsertAsync(tokenOf: null, 1), await InsertAsync(boris, 1)));
        Assert.Equal(OK, await InsertAsync(anna, 1));
        hub.Store.Accounts.SetRights("anna", Role.Editor, []);
        Assert.Equal((Accepted, 1), (await InsertAsync(anna, 2), hub.Version));
    }

    [Fact]
    public async Task The_login_page_says_how_to_make_the_first_admin_and_needs_its_token()
    {
        await using var hub = await TestHub.StartAsync();
        var client = new FormClient(hub);
        Assert.DoesNotContain("--role admin", (await client.GetAsync("login")).Text, StringComparison.Ordinal);
        hub.Store.Accounts.Remove("tester");
        Assert.Contains("--role admin", (await client.GetAsync("login")).Text, StringComparison.Ordinal);

        AddAccount(hub, "anna", Role.Admin);
        Assert.Equal(Forbidden, (await client.PostAsync("login", ("name", "anna"), ("password", Password))).Status);
    }

    private static async Task<bool> IsLoggedInAsync(FormClient client) =>
        (await client.GetAsync("dumps/")).Text.Contains("Log out", StringComparison.Ordinal);
}
