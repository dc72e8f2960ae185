using Microsoft.AspNetCore.Http.Features;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Accounts;

/// <summary>The one way to read a form that changes something. The form holds a <see cref="FormToken"/>.</summary>
internal static class PostedForm
{
    private const string MediaType = "application/x-www-form-urlencoded";
    private const int MostBytes = 4 << 20;

    public static Operation Operation(string summary, params Parameter[] parameters) => Page.Operation(summary, parameters) with
    {
        Accepts = [MediaType],
        Statuses = [StatusCodes.Status200OK, StatusCodes.Status303SeeOther],
        Token = TokenUse.Form,
    };

    /// <summary>
    /// Calls a handler with the account and the fields. If the login or the token has run out, the reader gets a page that
    /// keeps the fields and sends them again.
    /// </summary>
    public static Func<HttpContext, Hub, Task> To(Func<HttpContext, Hub, Account, Parameters, Task> handle) =>
        (context, hub) => HandleAsync(context, hub, handle);

    /// <summary>For a form that needs no login.</summary>
    public static async Task<(Parameters Fields, bool IsVouched)> ReadAsync(HttpContext context)
    {
        var request = context.Request;
        if (request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site")
        {
            throw new ProblemException(
                StatusCodes.Status403Forbidden, "The form was sent from another site. Nothing was changed.");
        }

        if (request.ContentType?.StartsWith(MediaType, StringComparison.OrdinalIgnoreCase) != true)
        {
            throw new ProblemException(StatusCodes.Status415UnsupportedMediaType, $"The Content-Type must be {MediaType}.");
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostBytes;
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, context.RequestAborted);
        var fields = new Parameters();
        fields.AddEncoded(body.ToArray());
        return (fields, await context.Visit()!.VouchAsync(fields.First(Visit.TokenField)));
    }

    private static async Task HandleAsync(
        HttpContext context, Hub hub, Func<HttpContext, Hub, Account, Parameters, Task> handle)
    {
        if (context.Reader() is null && !Negotiation.PrefersHtml(context.Request))
        {
            throw new ProblemException(
                StatusCodes.Status401Unauthorized, "This form needs a login and its antiforgery token. Programs use /api.");
        }

        var (fields, isVouched) = await ReadAsync(context);
        if (isVouched && context.Reader() is { } account)
        {
            await handle(context, hub, account, fields);
            return;
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        var kept = new KeptForm(ReturnAddress.Checked(context.OwnAddress()), fields);
        await (context.Reader() is null
            ? Page.SendAsync<LoginPage>(context, new LoginScreen(kept.Address) { Kept = kept })
            : Page.SendAsync<ResendPage>(context, kept));
    }
}
