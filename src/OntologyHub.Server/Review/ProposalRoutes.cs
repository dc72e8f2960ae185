using OntologyHub.Server.Schemes;
using OntologyHub.Store.Proposals;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Review;

internal static class ProposalRoutes
{
    private const string One = "/api/proposals/{proposal}";

    public static Parameter Number { get; } = new("proposal", "The proposal's number.");

    public static Parameter Status { get; } = new("status", $"{Choice.Names<ProposalStatus>()}. By default open.");

    public static Parameter From { get; } = new("from", "The number to begin with. By default, the newest.");

    public static ProposalStatus StatusOf(Parameters parameters) =>
        Choice.Parse<ProposalStatus>(Status.Name, parameters.First(Status.Name) ?? "open");

    public static string NameOf(ProposalStatus status) => status.ToString().ToLowerInvariant();

    public static void Map(RouteTable routes)
    {
        static Operation Private(string summary, params Parameter[] parameters) =>
            Reading(summary, parameters) with { Token = TokenUse.Always };

        routes.Get("/api/proposals", To(ListAsync), Private(
            "Lists the proposals that the account may see, the newest first.", Status, From, Limit));
        routes.Get(One, To(ShowAsync), Private("Gives a proposal, with its change as lines of N-Quads.", Number));
        routes.Map(
            HttpMethods.Post, One + "/approve", To(ApproveAsync), Private("Commits a proposal, unless it is stale.", Number));
        routes.Map(HttpMethods.Post, One + "/reject", To(RejectAsync),
            Private("Rejects a proposal. The body's members: reason.", Number) with { Accepts = [Responses.Json] });
        routes.Map(HttpMethods.Post, One + "/withdraw", To(WithdrawAsync), Private("Takes back one's own proposal.", Number));
    }

    private static ProposalDesk DeskOf(SchemeRequest request)
    {
        var desk = new ProposalDesk(request.Hub, request.Context.RequireAccount(request.Hub), request.Cancellation);

        // Other writes take it, so passing over it would surprise.
        return request.Parameters.Flag("dry-run")
            ? throw ProblemException.BadRequest("A decision has no dry run. GET the proposal to see whether it is stale.")
            : desk;
    }

    private static object Describe(Proposal proposal) => new
    {
        proposal.Id,
        Status = NameOf(proposal.Status),
        proposal.Time,
        proposal.Author,
        proposal.Message,
        proposal.BaseVersion,
        proposal.Graphs,
        proposal.Added,
        proposal.Removed,
        proposal.Closed,
        proposal.ClosedBy,
        proposal.Reason,
        proposal.Version,
    };

    private static Task ListAsync(SchemeRequest request)
    {
        var found = DeskOf(request).List(StatusOf(request.Parameters), request.Number(From.Name, long.MaxValue, long.MaxValue));
        return request.Context.SendJsonAsync(new { Proposals = found.Take(request.PageSize).Select(Describe).ToList() });
    }

    private static async Task ShowAsync(SchemeRequest request)
    {
        static IEnumerable<string> Lines(IEnumerable<Quad> quads) =>
            quads.Select(quad => $"{quad}").Order(StringComparer.Ordinal);

        var desk = DeskOf(request);
        var proposal = desk.Require(request.Segment(Number.Name));
        var change = request.Hub.Store.Proposals.ChangeOf(proposal);
        using var now = request.Hub.Store.Read();
        var (quads, clash) = (change.Quads(), desk.ClashOf(proposal, change, now));
        var forecast = proposal.Status == ProposalStatus.Open && clash is null ? desk.Foresee(change, request.Languages) : null;
        await request.Context.SendJsonAsync(new
        {
            Proposal = Describe(proposal),
            StaleSince = clash?.Version,
            forecast?.Reports,
            forecast?.Refusal,
            Additions = Lines(quads.Added),
            Removals = Lines(quads.Removed),
        });
    }

    private static Task ApproveAsync(SchemeRequest request) =>
        request.Context.SendJsonAsync(DeskOf(request).Approve(request.Segment(Number.Name), request.Languages));

    private static async Task RejectAsync(SchemeRequest request)
    {
        var (desk, id) = (DeskOf(request), request.Segment(Number.Name));
        desk.Reject(id, (await ConceptBody.ReadAsync(request.Context, ["reason"])).Text("reason"));
        await request.Context.SendJsonAsync(new { Proposal = Describe(desk.Require(id)) });
    }

    private static Task WithdrawAsync(SchemeRequest request)
    {
        var (desk, id) = (DeskOf(request), request.Segment(Number.Name));
        desk.Withdraw(id);
        return request.Context.SendJsonAsync(new { Proposal = Describe(desk.Require(id)) });
    }
}
