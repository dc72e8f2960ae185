using System.Text.RegularExpressions;

namespace OntologyHub.Site.Tests;

/// <summary>A hub that is published under a sub-path, whether or not its proxy takes that off.</summary>
public sealed partial class SubPathTests(Chromium chromium)
{
    private const string Public = "https://hub.example/under/here/";

    [Theory]
    [InlineData("")]
    [InlineData("under/here/")]
    public async Task Every_kind_of_link_stays_under_it_and_works(string passedOn)
    {
        await using var hub = await StartAsync();
        var waiting = new Queue<string>(["", "dumps", "search?q=optics", "a/b/c/", "sparql?query=DESCRIBE%3Cid/own/1%3E"]);
        var seen = new HashSet<string>();
        while (waiting.TryDequeue(out var path))
        {
            var answer = await hub.GetAsync(passedOn + path, TestHub.Browser);
            Assert.True(answer.Status is OK or SeeOther || KindOf(path) == "a/b/c/", $"{answer.Status}: {path}");
            var links = answer.Status == SeeOther ? [answer.Headers["Location"]]
                : answer.MediaType == "text/html" ? Link().Matches(answer.Text).Select(link => link.Groups["target"].Value)
                : [];
            foreach (var target in links.Select(link => IriReference.Resolve(Public + path, WebUtility.HtmlDecode(link))))
            {
                Assert.StartsWith(Public, target, StringComparison.Ordinal);
                if (target[Public.Length..].Split('#')[0] is var next && seen.Add(KindOf(next)))
                {
                    waiting.Enqueue(next);
                }
            }
        }

        Assert.Superset(new HashSet<string> { "schemes/own/quality", "schemes/own/diff", "tree", "udc", "login" }, seen);
    }

    [Fact]
    public async Task Scripts_find_their_way_under_it()
    {
        await using var hub = await StartAsync();
        await using var visitor = await chromium.VisitAsync(hub.Address + "under/here/");
        var asked = new System.Collections.Concurrent.ConcurrentBag<string>();
        visitor.Page.Request += (_, request) => asked.Add(request.Url);
        await visitor.OpenAsync("schemes/own");

        await visitor.Button("Under Physics").ClickAsync();
        await visitor.Link("1.1 Optics").ClickAsync();
        await Expect(visitor.Page.Locator("#detail h1")).ToHaveTextAsync("1.1 Optics");
        await visitor.Page.GetByRole(AriaRole.Combobox, new() { Name = "Search this scheme" }).FillAsync("chem");
        await visitor.Page.GetByRole(AriaRole.Option, new() { Name = "Chemistry" }).ClickAsync();
        await Expect(visitor.Page.Locator("h1")).ToHaveTextAsync("2 Chemistry");
        await visitor.Link("1 Physics").ClickAsync();
        await Expect(visitor.Page.Locator("h1")).ToHaveTextAsync("1 Physics");
        await visitor.Link("Quality").ClickAsync();
        await Expect(visitor.Main).ToContainTextAsync("The checks find no error.");

        Assert.All(asked, url => Assert.StartsWith(hub.Address + "under/here/", url, StringComparison.Ordinal));
    }

    private static string KindOf(string path) => path.Split('?')[0];

    private static async Task<TestHub> StartAsync()
    {
        var hub = await TestHub.StartAsync(baseIri: Public);
        await hub.WriteAsync("POST", "api/schemes/own/import", "Code;Name\n1;Physics\n1.1;Optics\n2;Chemistry", "text/csv");
        await hub.InsertAsync("<ontology/> a owl:Ontology . hub:Thing a owl:Class");
        return hub;
    }

    [GeneratedRegex(
        """ (href|src|data-source)="(?<target>[^"]*)"(?! rel="nofollow"[^>]*>(↗|<code>))""",
        RegexOptions.ExplicitCapture,
        matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Link();
}
