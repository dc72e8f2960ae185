using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Correspondences;

namespace OntologyHub.Server.Concordances;

/// <summary>What the routes under <c>{from}/{to}</c> have in common.</summary>
internal static class PairRequest
{
    public static Parameter From { get; } = new("from", "The source scheme's id.");

    public static Parameter To { get; } = new("to", "The target scheme's id.");

    /// <param name="mustExist">False where a table may bring a scheme's classes.</param>
    public static SchemePair Pair(this SchemeRequest request, Snapshot snapshot, bool mustExist = true) => mustExist
        ? SchemePair.Require(
            snapshot, request.Hub.BaseIri, request.Segment(From.Name), request.Segment(To.Name), request.Cancellation)
        : SchemePair.Named(
            snapshot, request.Hub.BaseIri, request.Segment(From.Name), request.Segment(To.Name), request.Cancellation);

    public static Func<HttpContext, Hub, Task> Reads(
        Func<SchemeRequest, SchemePair, Task> answer) => SchemeRequest.To(async request =>
    {
        using var snapshot = request.Hub.Store.Read();
        request.Context.Response.Headers.Vary = "Accept, Accept-Language";
        await answer(request, request.Pair(snapshot));
    });

    public static string PathOf(string from, string to) => $"{Uri.EscapeDataString(from)}/{Uri.EscapeDataString(to)}";
}
