namespace OntologyHub.Rdf.Tests;

public sealed class RemoteAccessTests
{
    private static readonly LoopbackResponse Text = LoopbackResponse.Ok("text/turtle; charset=utf-8", "body");

    [Theory]
    [InlineData("http://a.example", "http://A.example:80/x", true)]
    [InlineData("http://a.example", "http://a.example.evil/", false)]
    [InlineData("http://a.example", "http://a.example@evil.example/", false)]
    [InlineData("http://a.example", "http://a.example:81/", false)]
    [InlineData("http://a.example", "https://a.example/", false)]
    [InlineData("http://a.example/data", "http://a.example/data?x=..", true)]
    [InlineData("http://a.example/data", "http://a.example/data/мир%2Fa", true)]
    [InlineData("http://a.example/data", "http://a.example/database", false)]
    [InlineData("http://a.example/data/", "http://a.example/data/../x", false)]
    [InlineData("http://a.example/data/", "http://a.example/data/%2e%2E/x", false)]
    [InlineData("http://a.example/data/", "http://a.example/data/..%2fx", false)]
    [InlineData("http://a.example/data/", "http://a.example/data/..%5cx", false)]
    [InlineData("http://a.example/data/", "http://a.example/data/%252e%252e/x", false)]
    [InlineData("http://a.example/data/", "http://a.example/data/..;/x", false)]
    public void A_prefix_is_compared_by_its_parts_without_any_request(string prefix, string address, bool isAdmitted) =>
        Assert.Equal(isAdmitted, new AllowedPrefix(prefix).Admits(AllowedPrefix.ParseHttp(address)!));

    [Theory]
    [InlineData("")]
    [InlineData("a.example")]
    [InlineData("/data")]
    [InlineData("ftp://a.example/")]
    public void A_prefix_must_be_an_http_url(string prefix) => Assert.Throws<ArgumentException>(() => new RemoteAccess([prefix]));

    [Fact]
    public void Nothing_is_allowed_by_default()
    {
        using var server = new LoopbackServer(_ => Text);
        var fault = Failure(RemoteAccess.None, server.Address);
        Assert.True(fault.Refused);
        Assert.Contains("--allow-remote", fault.Message, StringComparison.Ordinal);
        Assert.Empty(server.Requests);
    }

    [Theory]
    [InlineData(302, "POST", "мир & co")]
    [InlineData(303, "GET", null)]
    public void A_form_follows_a_redirect_except_see_other(int status, string method, string? query)
    {
        using var server = new LoopbackServer(
            request => request.Path == "/new" ? Text : LoopbackResponse.Redirect("new", status));
        using var document = new RemoteAccess([server.Address])
            .PostForm(server.Address, [new("query", "мир & co")], "text/turtle");
        using var reader = new StreamReader(document.Content);
        Assert.Equal((server.Address + "new", "text/turtle", "body"), (document.Iri, document.MediaType, reader.ReadToEnd()));
        Assert.Equal((method, query), (server.Requests.Last().Method, server.Requests.Last().Parameter("query")));
    }

    [Fact]
    public void A_redirect_cannot_leave_the_allowed_prefixes()
    {
        using var other = new LoopbackServer(_ => Text);
        using var server = new LoopbackServer(_ => LoopbackResponse.Redirect(other.Address));
        Assert.True(Failure(new RemoteAccess([server.Address]), server.Address).Refused);
        Assert.Empty(other.Requests);
    }

    [Fact]
    public void A_file_opens_only_when_allowed_and_never_by_redirect()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.Combine("мир #1%41.ttl"), "body");
        var iri = IriReference.FromFilePath(folder.Combine("мир #1%41.ttl"));
        using var server = new LoopbackServer(_ => LoopbackResponse.Redirect(new Uri(iri).AbsoluteUri));
        var access = new RemoteAccess([server.Address]) { AllowLocalFiles = true };
        using var document = access.Get(iri, "*/*");
        Assert.Equal((4, "text/turtle"), (document.Content.Length, document.MediaType));
        Assert.True(Failure(RemoteAccess.None, iri).Refused);
        Assert.True(Failure(access, server.Address).Refused);
    }

    [Theory]
    [InlineData("missing", "404")]
    [InlineData("loop", "redirects more than")]
    [InlineData("broken", "cannot be read")]
    [InlineData("large", "limit of 10 bytes")]
    public void A_failure_names_its_cause(string path, string cause)
    {
        using var server = new LoopbackServer(request => request.Path switch
        {
            "/loop" => LoopbackResponse.Redirect("loop"),
            "/broken" => Text with { BreaksOff = true },
            "/large" => Text with { Body = new byte[11] },
            _ => new LoopbackResponse(404),
        });
        var fault = Failure(new RemoteAccess([server.Address]) { MaxBytes = 10 }, server.Address + path);
        Assert.False(fault.Refused);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_time_limit_covers_the_body()
    {
        using var server = new LoopbackServer(_ => Text with { Stalls = true });
        var fault = Failure(new RemoteAccess([server.Address]) { Timeout = TimeSpan.FromSeconds(1) }, server.Address);
        Assert.Contains("within 1 s", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Cancellation_covers_the_body()
    {
        using var server = new LoopbackServer(_ => Text with { Stalls = true });
        using var cancellation = new CancellationTokenSource();
        using var document = new RemoteAccess([server.Address]).Get(server.Address, "*/*", cancellation.Token);
        cancellation.CancelAfter(50);
        Assert.Throws<OperationCanceledException>(() => document.Content.CopyTo(Stream.Null));
    }

    private static RemoteAccessException Failure(RemoteAccess access, string iri) => Assert.Throws<RemoteAccessException>(() =>
    {
        using var document = access.Get(iri, "*/*");
        document.Content.CopyTo(Stream.Null);
    });
}
