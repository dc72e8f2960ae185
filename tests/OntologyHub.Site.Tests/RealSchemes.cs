namespace OntologyHub.Site.Tests;

/// <summary>Puts published schemes into a hub.</summary>
internal static class RealSchemes
{
    public static string Grnti => TestData.Require("data/grnti/grnti-2015-10-26.txt");

    public static string Unesco => TestData.Require("data/skos/unesco-thesaurus.ttl.gz");

    public static async Task ImportAsync(this TestHub hub, string scheme, string file, string options = "")
    {
        var path = $"api/schemes/{scheme}/import?filename={TestHub.Escape(Path.GetFileName(file))}{options}";
        var answer = await hub.WriteAsync("POST", path, await File.ReadAllBytesAsync(file), "application/octet-stream");
        Assert.True(answer.Status == OK, answer.Text);
    }
}
