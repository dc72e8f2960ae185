using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Udc;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Udc;

/// <summary>Decoding, building and matching. Each answers with what the command of its name writes as JSON.</summary>
internal static class UdcRoutes
{
    public const string Path = "/api/udc";

    public static void Map(RouteTable routes)
    {
        Parameter number = new("number", "A UDC number, as it was typed. A plus in it is written %2B.");
        routes.Get(Path + "/parse", To(ParseAsync), Reading(
            "Splits a number into its parts, with their captions. A faulty number has \"valid\": false.", number, Language));
        routes.Get(Path + "/build", To(BuildAsync), Reading(
            "Puts a number together from its parts, and decodes it.",
            new("part", "A class, an auxiliary, or one of the signs + (written %2B), : and ::.", Repeats: true),
            new("keep-order", "true leaves the auxiliaries as they are given, and not in the customary order."),
            Language));
        routes.Get(Path + "/match", To(MatchAsync), Reading(
            "Tells whether a search by parts finds a number.", new("query", "A number or a part to search by."), number));
        WorkingTableRoutes.Map(routes);
    }

    private static Task ParseAsync(SchemeRequest request) => DecodeAsync(request, UdcNumber.Parse(Required(request, "number")));

    private static Task BuildAsync(SchemeRequest request)
    {
        var parts = request.Context.Request.Query["part"].OfType<string>().Where(part => part != "").ToList();
        return parts.Count == 0 || parts.Exists(string.IsNullOrWhiteSpace)
            ? throw ProblemException.BadRequest("Give a \"part\" for each class, auxiliary and sign. Write a plus as %2B.")
            : DecodeAsync(request, UdcBuilder.Build(parts, request.Parameters.Flag("keep-order")));
    }

    private static Task MatchAsync(SchemeRequest request)
    {
        var (query, input) = (UdcQuery.Parse(Required(request, "query")), Required(request, "number"));
        return request.Context.SendJsonAsync(new { input, Found = query.Finds(UdcNumber.Parse(input)) });
    }

    private static async Task DecodeAsync(SchemeRequest request, UdcNumber number)
    {
        using var snapshot = request.Hub.Store.Read();
        request.Context.Response.Headers.Vary = "Accept-Language";
        await request.Context.SendJsonAsync(new UdcDecoder(snapshot, request.Hub.BaseIri, request.Languages).Decode(number));
    }

    private static string Required(SchemeRequest request, string name) => request.Parameters.Single(name)
        ?? throw ProblemException.BadRequest($"The request needs \"{name}\", as in ?{name}=621.382.");
}
