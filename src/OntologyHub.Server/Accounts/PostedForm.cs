using System.Text;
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
    public static Func<HttpContext, Hub, Task> To(Func<HttpContext, Hub, Account, Parameters, Task> handle) => async (context, hub) =>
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
    };

    /// <summary>For a form that needs no login.</summary>
    public static async Task<(Parameters Fields, bool IsVouched)> ReadAsync(HttpContext context)
    {
        var request = context.Request;
        if (request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site")
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "The form was sent from another site. Nothing was changed.");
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
}

/// <summary>A form that could not be taken yet, on its way through the login page.</summary>
/// <param name="Address">Where it was sent, from the hub's root on.</param>
internal sealed record KeptForm(string Address, Parameters Sent)
{
    public const string Name = "kept";

    /// <summary>A password is never written into a page.</summary>
    public IEnumerable<(string Name, string Value)> Fields => Sent.Pairs.Where(
        pair => pair.Name != Visit.TokenField && !pair.Name.EndsWith("password", StringComparison.Ordinal));

    public string Packed =>
        string.Join('&', Fields.Select(pair => $"{Uri.EscapeDataString(pair.Name)}={Uri.EscapeDataString(pair.Value)}"));

    public static KeptForm Unpack(string address, string packed)
    {
        var fields = new Parameters();
        fields.AddEncoded(Encoding.UTF8.GetBytes(packed));
        return new KeptForm(address, fields);
    }
}
