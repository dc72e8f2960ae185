using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace OntologyHub.Server.Pages;

/// <summary>Renders Razor pages on the server.</summary>
internal static class Page
{
    public const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>Describes a route that gives a page.</summary>
    public static Operation Operation(string summary, params Parameter[] parameters) => new(summary)
    {
        Parameters =
        [
            .. parameters,
            new(Frame.LanguageParameter, "The language of labels. Overrides Accept-Language."),
            new(InterfaceLanguage.Name, "The language of the interface: ru, kk or en. A cookie remembers it."),
        ],
        Produces = [Responses.Html],
    };

    /// <summary>Sends a page, under <see cref="Policy"/> unless the route has set another.</summary>
    /// <param name="models">The page and its parts take them with <c>@inject</c>, as a parameter's type must be public.</param>
    public static async Task SendAsync<TPage>(HttpContext context, params object[] models)
        where TPage : IComponent
    {
        var services = new Services([.. models, new Frame(context), context.Wording(), Encoder]);
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        // A page as one string would be a large object, and those bring on full collections.
        await using var html = new StringWriter(CultureInfo.InvariantCulture);
        await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<TPage>()).WriteHtmlTo(html));
        InterfaceLanguage.Remember(context);
        context.Response.Headers.TryAdd("Content-Security-Policy", Policy);
        context.Response.Headers["Referrer-Policy"] = "same-origin";
        context.Response.Headers.Vary = "Accept, Accept-Language, Cookie";
        await context.SendAsync(Responses.Html, body =>
        {
            using var text = new StreamWriter(body, bufferSize: 1 << 13, leaveOpen: true);
            text.Write(html.GetStringBuilder());
        });
    }

    private sealed class Services(object[] instances) : IServiceProvider
    {
        public object? GetService(Type serviceType) => Array.Find(instances, serviceType.IsInstanceOfType);
    }
}
