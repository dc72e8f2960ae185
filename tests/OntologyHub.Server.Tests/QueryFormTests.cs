using System.Text.RegularExpressions;
using OntologyHub.Server.Hubs;
using OntologyHub.Server.Pages;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed partial class QueryFormTests
{
    [GeneratedRegex("""href="(?<link>[^"]+)" download="(?<file>[^"]+)["]""", RegexOptions.NonBacktracking)]
    private static partial Regex Download { get; }

    [Fact]
    public void Every_example_has_its_title_in_each_language() => Assert.All(
        BundledContent.Queries, example => Assert.NotEqual(example.Title, Words.Of("kk")!.Message(example.Title)));

    [Theory]
    [InlineData("SELECT * {\r\n ?s ?p '😀' <b> }", "строке 2, позиция 12", "после триплета", "<mark>&lt;b&gt;</mark> }")]
    [InlineData("ASK { ?s", "строке 1, позиция 9", "ожидается предикат, но текст закончился.", "?s<mark> </mark>")]
    public async Task A_syntax_error_is_translated_and_shown_at_its_place(string query, string place, string cause, string marked)
    {
        await using var hub = await StartAsync();
        var page = await hub.QueryAsync(query, "&ui=ru", Browser);
        Assert.Equal((BadRequest, Page.Policy), (page.Status, page.Headers["Content-Security-Policy"]));
        Assert.All([place, cause, marked], text => Assert.Contains(text, page.Text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("SELECT ?o", "results.csv", "text/csv")]
    [InlineData("CONSTRUCT { ?s ?p ?o }", "results.nt", "application/n-triples")]
    public async Task A_download_asks_what_the_posted_form_asked(string head, string file, string type)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("GRAPH <urn:g> { <urn:a> <urn:b> 'one' } GRAPH <urn:h> { <urn:a> <urn:b> 'two' }");
        var body = System.Text.Encoding.UTF8.GetBytes("query=" + Escape(head + " { ?s ?p ?o }"));
        var page = await hub.SendAsync(
            "POST", "sparql?default-graph-uri=urn:g", body, ("Content-Type", Form), ("Accept", Browser));

        var link = Download.Matches(page.Text).Single(match => match.Groups["file"].Value == file).Groups["link"].Value;
        var result = await hub.GetAsync(hub.Follow("sparql", WebUtility.HtmlDecode(link)), Browser);
        Assert.Equal(type, result.MediaType);
        Assert.Contains("one", result.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("two", result.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_editor_comes_with_its_licences()
    {
        if (!Assets.Has("yasgui.js"))
        {
            TestData.Missing("The build has no YASGUI. Install npm, go online and build again.");
        }

        await using var hub = await StartAsync();
        Assert.Contains("assets/yasgui-licences.txt", (await hub.GetAsync("sparql", Browser)).Text, StringComparison.Ordinal);
        var licences = (await hub.GetAsync("assets/yasgui-licences.txt")).Text;
        Assert.StartsWith("@zazuko/yasgui 4.6.2", licences, StringComparison.Ordinal);
        Assert.Contains("Marijn Haverbeke", licences, StringComparison.Ordinal);
    }
}
