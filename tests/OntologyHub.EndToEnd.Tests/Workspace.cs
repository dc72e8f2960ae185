using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace OntologyHub.EndToEnd.Tests;

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Succeeded().Output);

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}.\n{Error}\n{Output}");
        return this;
    }

    /// <summary>Asserts a clean failure: the exit code, a message with no stack trace, and no results.</summary>
    public void Failed(int exitCode, string mention)
    {
        Assert.Contains(mention, Error, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.Equal((exitCode, ""), (ExitCode, Output));
    }

    public long Number(string name) => Json.GetProperty(name).GetInt64();
}

/// <summary>A temporary folder in which real processes run. The store is the default one, ./ontohub-data.</summary>
internal sealed class Workspace : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly TemporaryFolder _folder = new();

    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    /// <summary>Only so that a process that hangs fails its test, and not the whole run.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(10);

    /// <summary>The program and first arguments that run ontohub.</summary>
    public string[] Ontohub { get; set; } = [Dotnet, Path.Combine(AppContext.BaseDirectory, "ontohub.dll")];

    public Dictionary<string, string> Variables { get; } = [];

    public string Store => PathOf("ontohub-data");

    public string PathOf(string name) => _folder.Combine(name);

    public string Write(string name, string text, Encoding? encoding = null)
    {
        File.WriteAllText(PathOf(name), text, encoding ?? Utf8);
        return name;
    }

    public Task<Outcome> RunAsync(params string[] arguments) => ExecuteAsync([.. Ontohub, .. arguments]);

    public Task<Outcome> PipeAsync(string input, params string[] arguments) => ExecuteAsync([.. Ontohub, .. arguments], input);

    public async Task<Outcome> ExecuteAsync(string[] command, string input = "")
    {
        using var process = Start(command);
        try
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
            await process.StandardInput.WriteAsync(input);
            process.StandardInput.Close();
            await process.WaitForExitAsync().WaitAsync(Patience);
            return new Outcome(process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill();
        }
    }

    public Process Start(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = _folder.Path,
            UseShellExecute = false,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("ONTOHUB_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    /// <summary>Adds an account, and gives a token for it.</summary>
    public async Task<string> NewTokenAsync()
    {
        (await RunAsync("user", "add", "tester", "--role", "admin")).Succeeded();
        return (await RunAsync("token", "create", "tester")).Succeeded().Output.TrimEnd('\n');
    }

    public void Dispose() => _folder.Dispose();
}
