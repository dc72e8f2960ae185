using System.Diagnostics;
using OntologyHub.Shacl.Tests.Generated;

namespace OntologyHub.Shacl.Tests.Conformance;

/// <summary>Our reports beside those of Apache Jena's engine.</summary>
public sealed class JenaTests : IDisposable
{
    private const int JenaIsMissing = 3;

    private readonly TemporaryFolder _folder = new();

    [Fact]
    public async Task SkoHubs_cases_give_the_same_results_as_in_Jena()
    {
        var folder = TestData.Require("data/shacl/skohub");
        var cases = Directory.GetFiles(Path.Combine(folder, "tests"), "*.ttl", SearchOption.AllDirectories);
        var definitions = Path.Combine(folder, "skosClassAndPropertyDefinitions.ttl");
        string[][] jobs =
        [
            .. from file in cases
               let shapes = Path.Combine(folder, Path.GetFileName(Path.GetDirectoryName(file))!)
               from job in new string[][] { [shapes, file], [shapes, file, definitions] }
               select job,
        ];

        Assert.Equal(89, cases.Length);
        Assert.InRange(await CompareAsync(jobs), 100, int.MaxValue);
    }

    [Fact]
    public async Task Real_thesauri_give_the_same_results_as_in_Jena()
    {
        var shapes = TestData.Require("data/shacl/skohub/skos.shacl.ttl");

        Assert.Equal(95, await CompareAsync(
            [[shapes, TestData.Require("data/skos/stw-9.06.ttl.gz")],
            [shapes, TestData.Require("data/skos/unesco-thesaurus.ttl.gz")]]));
    }

    [Fact]
    public async Task Generated_shapes_give_the_same_results_as_in_Jena()
    {
        string[][] jobs =
        [
            .. Dice.Seeds(defaultRounds: 150).Select(seed =>
            {
                var generator = new ShapeGenerator(new Dice(seed), keepsToCommonGround: true);
                var data = string.Join('\n', Enumerable.Range(0, 45).Select(_ => generator.Triple()));
                return new[] { Write($"shapes-{seed}.ttl", generator.Shapes()), Write($"data-{seed}.ttl", data) };
            }),
        ];

        Assert.InRange(await CompareAsync(jobs), jobs.Length, int.MaxValue);
    }

    public void Dispose() => _folder.Dispose();

    private string Write(string name, string turtle)
    {
        var path = Path.Combine(_folder.Path, name);
        File.WriteAllText(path, ShaclStore.Prefixes + turtle);
        return path;
    }

    /// <summary>Each job is a file of shapes and files of data. Returns how many results there were in all.</summary>
    private async Task<int> CompareAsync(string[][] jobs)
    {
        string[] reports = [.. jobs.Select((_, number) => Path.Combine(_folder.Path, $"{number}.nt"))];
        await RunJenaAsync(jobs.Zip(reports, (job, report) => string.Join('\t', [report, .. job])));
        using var store = new ShaclStore();
        store.Add(jobs.SelectMany((job, number) =>
            job.Skip(1).SelectMany(file => ShaclStore.ReadFile(file, ShaclStore.Ex, ShaclStore.Name($"job/{number}")))));
        using var snapshot = store.Store.Read();
        var count = 0;
        foreach (var (number, job) in jobs.Index())
        {
            var ours = ShapesGraph.Parse(ShaclStore.ReadFile(job[0], ShaclStore.Ex))
                .Validate(snapshot, new() { Graphs = [ShaclStore.Name($"job/{number}")] }, ShaclStore.Cancellation);
            var expected = ReportRows.Of(ShaclStore.ReadFile(reports[number], ShaclStore.Ex), sharesBlankNodes: false);
            var actual = ReportRows.Of(ReportRows.TriplesOf(ours), sharesBlankNodes: false);
            Assert.True(
                expected.SequenceEqual(actual),
                $"{string.Join(' ', job)}: Jena has {expected.Count - 1} results, and we {ours.Count}.\nOnly Jena:\n"
                + $"{string.Join('\n', expected.Except(actual))}\nOnly we:\n{string.Join('\n', actual.Except(expected))}\n"
                + await File.ReadAllTextAsync(job[0], ShaclStore.Cancellation));
            count += ours.Count;
        }

        return count;
    }

    private static async Task RunJenaAsync(IEnumerable<string> jobs)
    {
        if (OperatingSystem.IsWindows())
        {
            TestData.Missing("Jena is run from Debian's packages.");
        }

        var start = new ProcessStartInfo(Path.Combine(TestData.Checkout, "benchmarks/peers/jena-shacl"), "1")
        {
            UseShellExecute = false,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var jena = Process.Start(start)!;
        var errors = jena.StandardError.ReadToEndAsync(ShaclStore.Cancellation);
        jena.BeginOutputReadLine();
        try
        {
            await jena.StandardInput.WriteLineAsync(string.Join('\n', jobs));
            jena.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended before it read them, and its exit code tells why.
        }

        await jena.WaitForExitAsync(ShaclStore.Cancellation);
        if (jena.ExitCode == JenaIsMissing)
        {
            TestData.Missing(await errors);
        }

        Assert.True(jena.ExitCode == 0, await errors);
    }
}
