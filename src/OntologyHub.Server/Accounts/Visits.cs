namespace OntologyHub.Server.Accounts;

internal static class Visits
{
    /// <summary>Null only for a request that is answered before the hub is open.</summary>
    public static Visit? Visit(this HttpContext context) => context.Features.Get<Visit>();

    /// <summary>Who is logged in, if anyone.</summary>
    public static Account? Reader(this HttpContext context) => context.Visit()?.Account;

    /// <summary>The request's own address from the hub's root on, as /login takes it.</summary>
    public static string OwnAddress(this HttpContext context) => context.RawPath() + context.Request.QueryString;

    /// <summary>Answers 303 with an address under the hub's root.</summary>
    public static void SeeOther(this HttpContext context, string address) => context.SeeOtherAt(context.Root() + address);

    /// <summary>Answers 303 with a link as a page would have it.</summary>
    public static void SeeOtherAt(this HttpContext context, string link)
    {
        context.Response.StatusCode = StatusCodes.Status303SeeOther;
        context.Response.Headers.Location = Addresses.ToAscii(link);
    }

    /// <summary>A page for those who are logged in. Anyone else is sent to log in, and then back.</summary>
    public static Func<HttpContext, Hub, Task> LoggedIn(Func<HttpContext, Hub, Account, Task> handle) => (context, hub) =>
    {
        if (context.Reader() is { } account)
        {
            return handle(context, hub, account);
        }

        context.SeeOther("login" + QueryString.Create(ReturnAddress.Name, context.OwnAddress()));
        return Task.CompletedTask;
    };
}
