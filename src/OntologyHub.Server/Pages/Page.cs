using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace OntologyHub.Server.Pages;

/// <summary>What every page knows of its request.</summary>
/// <param name="Root">The hub's root, relative to the page.</param>
internal sealed record Frame(string Root);

/// <summary>Renders Razor pages on the server.</summary>
internal static class Page
{
    private const string Policy =
        "default-src 'none'; style-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    /// <param name="model">The page takes it with <c>@inject</c>, as the type of a parameter would have to be public.</param>
    public static async Task SendAsync<TPage>(HttpContext context, object model)
        where TPage : IComponent
    {
        var services = new Services([model, new Frame(context.Root()), Encoder]);
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var html = await renderer.Dispatcher.InvokeAsync(
            async () => (await renderer.RenderComponentAsync<TPage>()).ToHtmlString());
        context.Response.Headers.ContentSecurityPolicy = Policy;
        context.Response.Headers["Referrer-Policy"] = "no-referrer";
        context.Response.Headers.Vary = "Accept, Accept-Language";
        await context.SendTextAsync(Responses.Html, html);
    }

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long number, string noun) => $"{Number(number)} {noun}{(number == 1 ? "" : "s")}";

    private sealed class Services(object[] instances) : IServiceProvider
    {
        public object? GetService(Type serviceType) => Array.Find(instances, serviceType.IsInstanceOfType);
    }
}
