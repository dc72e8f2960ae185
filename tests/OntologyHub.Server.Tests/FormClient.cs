using System.Text;
using System.Text.RegularExpressions;
using OntologyHub.Server.Accounts;
using OntologyHub.Store;

namespace OntologyHub.Server.Tests;

/// <summary>A reader with no browser: it keeps cookies, and sends a page's form as the page has filled it in.</summary>
internal sealed partial class FormClient(TestHub hub)
{
    public const string Password = "an invented password";

    private static readonly Lazy<string> Hash = new(() => Passwords.Hash("", Password));

    public Dictionary<string, string> Cookies { get; } = [];

    public string Language { get; set; } = "en";

    /// <summary>Adds an account with <see cref="Password"/>, and gives a token of it.</summary>
    public static string AddAccount(TestHub hub, string name, Role role, params string[] scopes)
    {
        hub.Store.Accounts.TryAdd(name, role, Hash.Value, scopes);
        return hub.Store.Accounts.CreateToken(name)!;
    }

    public static async Task<FormClient> LogInAsync(TestHub hub, string name, Role role, params string[] scopes)
    {
        AddAccount(hub, name, role, scopes);
        var client = new FormClient(hub);
        Assert.Equal(SeeOther, (await client.SubmitAsync("login", ("name", name), ("password", Password))).Status);
        return client;
    }

    /// <summary>The fields of the page's own forms. Those of the masthead are left out.</summary>
    public static List<(string Name, string Value)> FieldsOf(Answer page) =>
    [
        .. from control in Control().Matches(page.Text[page.Text.IndexOf("<main", StringComparison.Ordinal)..])
           let tag = control.Groups["tag"].Value
           let content = control.Groups["content"].Value
           where Attribute(tag, "name") is not null
               && (Attribute(tag, "type") is not ("checkbox" or "radio") || tag.Contains(" checked", StringComparison.Ordinal))
           select (Attribute(tag, "name"), control.Groups["kind"].Value switch
           {
               "textarea" => WebUtility.HtmlDecode(content),
               "select" => Attribute(Selected().Match(content).Value, "value") ?? "",
               _ => Attribute(tag, "value") ?? "",
           }),
    ];

    public static string TextOf(Answer page) => WebUtility.HtmlDecode(page.Text);

    public static List<string> ValuesOf(Answer page, string name) =>
        [.. FieldsOf(page).Where(field => field.Name == name && field.Value != "").Select(field => field.Value)];

    /// <summary>The text of the messages and the hint that describe a field.</summary>
    public static string NotesAt(Answer page, string name)
    {
        var tag = Control().Matches(page.Text).First(control => Attribute(control.Groups["tag"].Value, "name") == name).Value;
        return Attribute(tag, "aria-describedby") is { } id
            ? WebUtility.HtmlDecode(page.Text.Split($"<div id=\"{id}\">")[1].Split("</div>")[0])
            : "";
    }

    public Task<Answer> GetAsync(string path) => SendAsync("GET", path, body: null);

    public async Task<Answer> SubmitAsync(string path, params (string Name, string Value)[] typed) =>
        await SubmitAsync(await GetAsync(path), path, typed);

    /// <param name="typed">They take the place of the page's fields of the same names.</param>
    public Task<Answer> SubmitAsync(Answer page, string path, params (string Name, string Value)[] typed) =>
        PostAsync(path, [.. FieldsOf(page).Where(field => !typed.Any(own => own.Name == field.Name)).Distinct(), .. typed]);

    public Task<Answer> PostAsync(string path, params (string Name, string Value)[] fields) => SendAsync(
        "POST",
        path,
        string.Join('&', fields.Select(field => $"{TestHub.Escape(field.Name)}={TestHub.Escape(field.Value)}")),
        ("Content-Type", TestHub.Form));

    public async Task<Answer> SendAsync(string method, string path, string? body, params (string Name, string? Value)[] headers)
    {
        var cookies = string.Join("; ", Cookies.Select(cookie => $"{cookie.Key}={cookie.Value}"));
        (string Name, string? Value)[] usual = [("Accept", TestHub.Browser), ("Accept-Language", Language), ("Cookie", cookies)];
        var answer = await hub.SendAsync(
            method, path, body is null ? null : Encoding.UTF8.GetBytes(body), [.. headers.Concat(usual).DistinctBy(h => h.Name)]);
        foreach (Match cookie in SetCookie().Matches(answer.Headers.GetValueOrDefault("Set-Cookie", "")))
        {
            Cookies[cookie.Groups["name"].Value] = cookie.Groups["value"].Value;
        }

        return answer;
    }

    private static string? Attribute(string tag, string name) => tag.Split($" {name}=\"") is [_, var rest, ..]
        ? WebUtility.HtmlDecode(rest.Split('"')[0])
        : null;

    [GeneratedRegex(
        "(?<tag><(?<kind>input)[^>]*>)|(?<tag><(?<kind>textarea|select)[^>]*>)(?<content>.*?)</(?:textarea|select)>",
        RegexOptions.Singleline,
        Timeout.Infinite)]
    private static partial Regex Control();

    [GeneratedRegex("<option[^>]* selected[^>]*>", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Selected();

    [GeneratedRegex("(?:^|, )(?<name>[^=;, ]+)=(?<value>[^;]*)", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex SetCookie();
}
