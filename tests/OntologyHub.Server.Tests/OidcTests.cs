using OntologyHub.Store;

namespace OntologyHub.Server.Tests;

public sealed class OidcTests
{
    [Theory]
    [InlineData("u-17", false, null, null)]
    [InlineData("anna@example.org", true, null, null)]
    [InlineData("anna@example.org", false, null, "with the identity u-17")]
    [InlineData("another", true, null, "with the identity anna@example.org")]
    [InlineData("u-17", true, "signature", "did not confirm")]
    [InlineData("u-17", true, "iss", "did not confirm")]
    [InlineData("u-17", true, "aud", "did not confirm")]
    [InlineData("u-17", true, "nonce", "did not confirm")]
    [InlineData("u-17", true, "cookies", "did not confirm")]
    public async Task A_sound_answer_logs_in_the_account_that_has_the_identity(
        string identity, bool isVerified, string? fault, string? refusal)
    {
        using var provider = new MockProvider { IsEmailVerified = isVerified, Fault = fault };
        await using var hub = await TestHub.StartAsync(provider: provider.Options);
        hub.Store.Accounts.TryAdd("anna", Role.Editor, oidcIdentity: identity);
        var client = new FormClient(hub);
        Assert.Contains(
            "signin-oidc?return=history", (await client.GetAsync("login?return=history")).Text, StringComparison.Ordinal);

        using var visit = await hub.Client.GetAsync((await client.GetAsync("signin-oidc?return=history")).Headers["Location"]);
        client = fault == "cookies" ? new FormClient(hub) : client;
        var answer = await client.GetAsync(visit.Headers.Location!.OriginalString[hub.Address.Length..]);

        Assert.Contains(
            refusal ?? "./history", answer.Headers.GetValueOrDefault("Location", answer.Text), StringComparison.Ordinal);
        Assert.Equal(refusal is null ? OK : SeeOther, (await client.GetAsync("proposals")).Status);
    }

    [Fact]
    public async Task A_provider_that_fails_is_a_bad_gateway_and_passwords_still_work()
    {
        using var broken = new LoopbackServer(_ => new LoopbackResponse(500));
        await using var hub = await TestHub.StartAsync(provider: new(new Uri(broken.Address), "hub", ClientSecret: null));
        Assert.Equal(BadGateway, (await new FormClient(hub).GetAsync("signin-oidc")).Status);
        await FormClient.LogInAsync(hub, "anna", Role.Editor);
    }

    [Fact]
    public async Task With_no_provider_none_is_offered()
    {
        await using var hub = await TestHub.StartAsync();
        Assert.DoesNotContain("signin-oidc", (await new FormClient(hub).GetAsync("login")).Text, StringComparison.Ordinal);
        (await hub.GetAsync("signin-oidc")).IsProblem(NotFound, "no OpenID Connect provider");
    }
}
