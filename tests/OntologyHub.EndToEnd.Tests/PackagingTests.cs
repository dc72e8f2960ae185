namespace OntologyHub.EndToEnd.Tests;

public sealed class PackagingTests
{
    /// <summary>One test, because the two share a release build, which is most of their time.</summary>
    [Fact]
    public async Task The_publish_step_of_the_Dockerfile_and_the_installed_tool_both_serve_the_ontology()
    {
        using var here = new Workspace();
        here.Variables["DOTNET_NOLOGO"] = "1";
        var dockerfile = await File.ReadAllLinesAsync(Path.Combine(TestData.Checkout, "Dockerfile"));
        var step = dockerfile.Single(line => line.StartsWith("RUN dotnet publish ", StringComparison.Ordinal)).Split(' ')[2..];
        CopyBuildContext(here);

        string[] quiet = ["--disable-build-servers", "-p:NuGetAudit=false", "-p:RunAnalyzers=false"];
        async Task Dotnet(string[] arguments) => (await here.ExecuteAsync([Workspace.Dotnet, .. arguments])).Succeeded();
        await Dotnet([.. step.Select(word => word == "/app" ? here.PathOf("app") : word), .. quiet]);
        await Dotnet(["pack", "src/OntologyHub.Cli", "--no-build", "--output", "package", .. quiet]);
        await Dotnet(["tool", "install", "OntologyHub", "--tool-path", "tool", "--source", "package"]);
        Directory.Delete(here.PathOf("src"), recursive: true);
        Directory.Delete(here.PathOf("ontologies"), recursive: true);

        // The launcher looks for the runtime only in the usual places.
        here.Variables["DOTNET_ROOT"] = Path.GetFullPath(
            "../../..", System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory());
        foreach (var folder in new[] { "app", "tool" })
        {
            here.Ontohub = [here.PathOf(Path.Combine(folder, "ontohub"))];
            using var server = await ServerProcess.StartAsync(here, "--data", folder + "-data");
            var page = await server.Client.GetStringAsync("id/resource-type/database?format=html&lang=en");
            Assert.Contains("<h1>", page, StringComparison.Ordinal);
            Assert.Contains("font", await server.Client.GetStringAsync("assets/site.css"), StringComparison.Ordinal);
            Assert.Contains("/sparql", await server.Client.GetStringAsync("openapi/v1.json"), StringComparison.Ordinal);
        }
    }

    /// <summary>
    /// Copies what .dockerignore lets through, so that a file that the build needs and it leaves out is noticed.
    /// </summary>
    private static void CopyBuildContext(Workspace here)
    {
        var rules = File.ReadAllLines(Path.Combine(TestData.Checkout, ".dockerignore"));
        var left = rules.Where(rule => rule.StartsWith("**/", StringComparison.Ordinal)).Select(rule => rule[3..]).ToList();
        var files = rules.Where(rule => rule.StartsWith('!'))
            .Select(rule => Path.Combine(TestData.Checkout, rule[1..]))
            .Where(Path.Exists)
            .SelectMany(path => File.Exists(path) ? [path] : Directory.GetFiles(path, "*", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(TestData.Checkout, path))
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Intersect(left).Any());
        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(here.PathOf(file))!);
            File.Copy(Path.Combine(TestData.Checkout, file), here.PathOf(file));
        }
    }
}
