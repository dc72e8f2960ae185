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
    [
        .. Raw($"<{element}( [^>]*)?>(?<value>.*?)</{element}>", html)
            .Select(inner => Regex.Replace(inner, @"(\s|<[^>]*>)+", " ", RegexOptions.ExplicitCapture, TimeSpan.FromMinutes(1)))
            .Select(text => WebUtility.HtmlDecode(text).Trim()),
    ];

    private static IEnumerable<string> Raw(string pattern, string html) =>
        Regex.Matches(html, pattern, RegexOptions.ExplicitCapture | RegexOptions.Singleline, TimeSpan.FromMinutes(1))
            .Select(match => match.Groups["value"].Value);
}
