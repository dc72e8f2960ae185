using OntologyHub.Server.Pages;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class UdcPageTests
{
    [Fact]
    public async Task Parts_lead_to_their_concepts_and_a_borrowed_caption_says_so()
    {
        await using var hub = await StartAsync(bundled: true);
        var page = await hub.GetAsync("udc?lang=en&number=" + Escape("УДК 004.652 + 54(999)"), Browser);
        page.Says(
            "004.652+54(999)",
            "004.652 Not loaded. The nearest class above it: 004.65 Database management systems main class",
            "(999) Not in the loaded tables. auxiliary of place");
        Assert.Contains("href=\"./page/id/udc/004.65?lang=en\"", page.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_fault_is_marked_in_what_was_typed_even_with_no_tables()
    {
        await using var hub = await StartAsync();
        var page = await hub.GetAsync("udc?ui=ru&number=" + Escape("54𝒜<b>"), Browser);
        page.Says("Позиция 3:", "Полных таблиц УДК здесь нет");
        Assert.DoesNotContain("<b>", page.Text, StringComparison.Ordinal);
        Assert.Contains("54<mark>𝒜</mark><b>", WebUtility.HtmlDecode(page.Text), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_fault_of_a_short_number_is_translated()
    {
        await using var hub = await StartAsync();
        string[] pieces =
            ["", "5", "6211", ".", ".3", "/", "/4", "(", ")", "[", "]", "\"", "+", ",", "-", "=", "*", "я", "#", " 7"];
        foreach (var number in
            from first in pieces from second in pieces from start in new[] { "", "5" } select start + first + second)
        {
            var error = (await hub.GetAsync("api/udc/parse?number=" + Escape(number))).Json.GetProperty("error").GetString();
            if (error?.Split(": ", 2)[1] is { } fault)
            {
                Assert.NotEqual(fault, Words.Of("kk")!.Message(fault));
            }
        }
    }

    [Theory]
    [InlineData("part=336.22&part=(470)&part=(07)", "336.22(07)(470)")]
    [InlineData("part=54&part=%2B", "54 Copy The number is well formed")]
    [InlineData("part=54&part=(470", "Position 1: This ( is not closed.")]
    [InlineData("part=:&part=54", "The sign : has no class before it.")]
    [InlineData("part=821.161.1&q=Pushkin", "Add «Pushkin» as a name in letters")]
    public async Task The_builder_shows_the_number_or_what_is_wrong(string parts, string expected)
    {
        await using var hub = await StartAsync();
        (await hub.GetAsync("udc/build?" + parts, Browser)).Says(expected);
    }

    [Fact]
    public async Task A_typed_code_joins_the_parts()
    {
        await using var hub = await StartAsync();
        (await hub.DereferenceAsync("udc/build?part=54&part=%2B&q=66", Browser)).Says("54+66");
    }
}
