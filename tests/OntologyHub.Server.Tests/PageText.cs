using System.Text.RegularExpressions;

namespace OntologyHub.Server.Tests;

internal static partial class PageText
{
    [GeneratedRegex(@"(?:<[^>]*>|\s)+", RegexOptions.NonBacktracking)]
    private static partial Regex Markup { get; }

    /// <summary>What a page says, with one space for any run of tags and spaces.</summary>
    public static string Words(this Answer page)
    {
        Assert.True(page.MediaType == "text/html", $"{page.Status}: {page.Text}");
        return WebUtility.HtmlDecode(Markup.Replace(page.Text, " "));
    }

    public static void Says(this Answer page, params string[] passages)
    {
        var words = page.Words();
        Assert.All(
            passages, passage => Assert.True(words.Contains(passage, StringComparison.Ordinal), $"No «{passage}» in:{words}"));
    }
}
