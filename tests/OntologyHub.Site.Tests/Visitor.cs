using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace OntologyHub.Site.Tests;

/// <summary>One person's window. When it closes, its console must be clean and it must have asked no other host.</summary>
internal sealed class Visitor : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _complaints = [];
    private readonly string _root;

    public Visitor(IPage page, string root)
    {
        (Page, _root) = (page, root);
        page.PageError += (_, error) => _complaints.Enqueue(error);
        page.Dialog += (_, dialog) => _complaints.Enqueue("A dialog opened: " + dialog.Message);
        page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning"
                && !ExpectedStatuses.Any(status => message.Text.Contains($"a status of {status}", StringComparison.Ordinal)))
            {
                _complaints.Enqueue($"{message.Location}: {message.Text}");
            }
        };
        page.Request += (_, request) =>
        {
            if (new Uri(request.Url) is { Scheme: "http" or "https", IsLoopback: false })
            {
                _complaints.Enqueue("Another host was asked for " + request.Url);
            }
        };
    }

    public static ViewportSize Wide => new() { Width = 1360, Height = 860 };

    public static ViewportSize Narrow => new() { Width = 375, Height = 740 };

    public IPage Page { get; }

    /// <summary>The refusals that the test brings about. Chromium logs each of them.</summary>
    public ConcurrentBag<int> ExpectedStatuses { get; } = [];

    public ILocator Main => Page.Locator("main");

    public Task OpenAsync(string path) => Page.GotoAsync(_root + path);

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>
    /// Checks the page wide and light, then narrow and dark: axe finds nothing serious, and nothing sticks out sideways.
    /// Pictures of both go to the folder that ONTOHUB_TEST_SCREENSHOTS names.
    /// </summary>
    public async Task InspectAsync(string name)
    {
        await Page.WaitForLoadStateAsync();
        foreach (var (size, colours, suffix) in new[] { (Wide, ColorScheme.Light, "wide"), (Narrow, ColorScheme.Dark, "narrow") })
        {
            await Page.SetViewportSizeAsync(size.Width, size.Height);
            await Page.EmulateMediaAsync(new() { ColorScheme = colours });
            if (Environment.GetEnvironmentVariable("ONTOHUB_TEST_SCREENSHOTS") is { } folder)
            {
                var (file, top) = ($"{name}-{suffix}.png", new Clip { Width = size.Width, Height = 2 * size.Height });
                await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, file), FullPage = true, Clip = top });
            }

            var result = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations], Iframes = false });
            var serious = result.Violations.Where(violation => violation.Impact is "serious" or "critical")
                .Select(rule => $"{rule.Id}: {rule.Nodes[0].Html} {rule.Nodes[0].Any.FirstOrDefault()?.Message}")
                .ToList();
            Assert.True(serious.Count == 0, $"{name}, {suffix}:\n{string.Join('\n', serious)}");
            var width = await Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.True(width <= size.Width, $"{name} is {width} pixels wide in a window of {size.Width}.");
        }

        await Page.SetViewportSizeAsync(Wide.Width, Wide.Height);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(_complaints.IsEmpty, string.Join('\n', _complaints));
    }
}
