using System.Text.RegularExpressions;

namespace OntologyHub.Server.Tests;

/// <summary>Reads the pages that the server writes, whose markup is regular.</summary>
internal static class Html
{
    /// <summary>What the group named value matches, with its entities decoded.</summary>
    public static List<string> Matches(string pattern, string html) =>
        [.. Raw(pattern, html).Select(value => WebUtility.HtmlDecode(value))];

    /// <summary>The markup from one mark up to the next of another.</summary>
    public static string Between(this string html, string start, string end) =>
        Assert.Single(Raw($"{Regex.Escape(start)}(?<value>.*?){Regex.Escape(end)}", html).Take(1));

    /// <summary>The text of each element with a name, with a space for each tag in it.</summary>
    public static List<string> Texts(this string html, string element) =>
        [.. Raw($"<{element}( [^>]*)?>(?<value>.*?)</{element}>", html).Select(inner => WithoutMarkup(inner).Trim())];

    /// <summary>What a page says, with one space for any run of tags and spaces.</summary>
    public static string Words(this Answer page)
    {
        Assert.True(page.MediaType == "text/html", $"{page.Status}: {page.Text}");
        return WithoutMarkup(page.Text);
    }

    public static void Says(this Answer page, params string[] passages)
    {
        var words = page.Words();
        Assert.All(
            passages, passage => Assert.True(words.Contains(passage, StringComparison.Ordinal), $"No «{passage}» in:{words}"));
    }

    private static string WithoutMarkup(string html) =>
        WebUtility.HtmlDecode(Regex.Replace(html, @"(?:<[^>]*>|\s)+", " ", RegexOptions.None, TimeSpan.FromMinutes(1)));

    private static IEnumerable<string> Raw(string pattern, string html) =>
        Regex.Matches(html, pattern, RegexOptions.ExplicitCapture | RegexOptions.Singleline, TimeSpan.FromMinutes(1))
            .Select(match => match.Groups["value"].Value);
}
