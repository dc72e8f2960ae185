using System.Text;

namespace OntologyHub.Server.Tests;

/// <summary>A hub with the schemes "own" and "other", and ways to write to it under any account's token.</summary>
internal static class SmallScheme
{
    public const string Concepts = "api/schemes/own/concepts";
    public const string Table = "Код;Название\n1;Физика\n1.1;Оптика\n1.2;Акустика\n2;Химия\n3;Биология\n";

    public static async Task<TestHub> StartAsync(bool bundled = false)
    {
        var hub = await TestHub.StartAsync(bundled: bundled);
        foreach (var scheme in new[] { "own", "other" })
        {
            var answer = await hub.WriteAsync("POST", $"api/schemes/{scheme}/import?language=ru", Table, "text/csv");
            Assert.True(answer.Status == OK, answer.Text);
        }

        return hub;
    }

    public static Task<Answer> SendAsAsync(
        this TestHub hub, string token, string method, string path, string body = "", string type = "application/json") =>
        hub.SendAsync(method, path, Encoding.UTF8.GetBytes(body), ("Content-Type", type), ("Authorization", "Bearer " + token));

    public static Task<Answer> UpdateAsAsync(this TestHub hub, string token, string update) =>
        hub.SendAsAsync(token, "POST", "sparql", update, "application/sparql-update");

    public static Task<Answer> RenameAsync(this TestHub hub, string token, string code, string name) =>
        hub.SendAsAsync(token, "PATCH", $"{Concepts}/{code}", $$"""{"texts": {"prefLabel": {"ru": "{{name}}"} } }""");
}
