using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Server.Udc;

/// <summary>The pages that decode and build a number. All their state is in the address.</summary>
internal static class UdcPageRoutes
{
    public static void Map(RouteTable routes)
    {
        routes.Get("/udc", DecodeAsync, Page.Operation(
            "A page that decodes a UDC number.", new Parameter("number", "The number, as it was typed.")));
        routes.Get("/udc/build", BuildAsync, Page.Operation(
            "A page that builds a UDC number.",
            new("part", "A class, an auxiliary or a sign that has been chosen.", Repeats: true),
            new("q", "A code, which is added to the parts, or words to search the tables for."),
            new("under", "The IRI of the class whose subclasses are offered.")));
    }

    private static async Task DecodeAsync(HttpContext context, Hub hub)
    {
        var typed = Parameters.OfForm(context.Request).First("number") ?? "";
        using var snapshot = hub.Store.Read();
        var number = string.IsNullOrWhiteSpace(typed) ? null : UdcNumber.Parse(typed);
        await Page.SendAsync<UdcPage>(context, UdcView.Of(context, hub, snapshot, number));
    }

    private static async Task BuildAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfForm(context.Request);
        var draft = UdcDraft.Of(context.Request.Query["part"]);
        var typed = parameters.First("q")?.Trim() is { Length: > 0 } text ? text : null;
        if (typed is not null && !char.IsLetter(typed[0]))
        {
            context.Response.StatusCode = StatusCodes.Status303SeeOther;
            context.Response.Headers.Location = draft.With(typed).Address(new Frame(context));
            return;
        }

        using var snapshot = hub.Store.Read();
        var offers = UdcOffers.Of(hub, snapshot, typed, parameters.First("under"), context);
        await Page.SendAsync<UdcBuildPage>(context, UdcView.Of(context, hub, snapshot, draft.Number), draft, offers);
    }
}
