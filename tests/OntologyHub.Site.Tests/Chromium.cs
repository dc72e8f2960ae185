using OntologyHub.Site.Tests;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace OntologyHub.Site.Tests;

/// <summary>The machine's own Chromium, started once for all the tests that ask for it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string? Program = Environment.GetEnvironmentVariable("ONTOHUB_TEST_BROWSER")
        ?? (from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in new[] { "chromium", "chromium-browser", "google-chrome" }
            select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> _started = new(StartAsync);

    /// <summary>Opens a window with cookies of its own.</summary>
    /// <param name="root">The address of the hub's root.</param>
    internal async Task<Visitor> VisitAsync(string root, BrowserNewContextOptions? options = null)
    {
        if (Program is null)
        {
            TestData.Missing("Chromium is not on the PATH. Install it, or name it in ONTOHUB_TEST_BROWSER.");
        }

        options ??= new BrowserNewContextOptions();
        options.Locale ??= "en-GB";
        options.ViewportSize ??= Visitor.Wide;
        var context = await (await _started.Value).Browser.NewContextAsync(options);
        return new Visitor(await context.NewPageAsync(), root);
    }

    public async ValueTask DisposeAsync()
    {
        if (_started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await _started.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        // A busy machine may be slow, and a test that passes never waits this long.
        SetDefaultExpectTimeout(30_000);
        var driver = await Playwright.CreateAsync();
        string[] offline = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = offline }));
    }
}
