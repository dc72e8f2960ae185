using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;
using OntologyHub.Store.Proposals;

namespace OntologyHub.Server.Review;

/// <param name="Next">The number with which the next page begins.</param>
internal sealed record ProposalList(ProposalStatus Status, IReadOnlyList<Proposal> Proposals, long? Next);

internal sealed record ProposalScreen(Proposal Proposal, ChangeView Change, bool MayReview, bool IsOwn)
{
    public long? StaleSince { get; init; }

    public TermView? StaleSubject { get; init; }

    /// <summary>Null for a proposal that is closed or stale, or if the hub is too busy to tell.</summary>
    public Forecast? Forecast { get; init; }

    public Problem? Problem { get; init; }

    /// <summary>What the reviewer typed, if the decision was not taken.</summary>
    public string? Reason { get; init; }
}

internal static class ProposalPageRoutes
{
    private const int PageSize = 50;

    public static void Map(RouteTable routes)
    {
        routes.Get("/proposals", Visits.LoggedIn(ListAsync), Page.Operation(
            "The queue of proposals.", ProposalRoutes.Status, ProposalRoutes.From));
        routes.Get(
            "/proposals/{proposal}",
            Visits.LoggedIn((context, hub, account) => ShowAsync(context, hub, account)),
            Page.Operation("A proposal and what it would change.", ProposalRoutes.Number, ChangeView.Offset));
        routes.Map(HttpMethods.Post, "/proposals/{proposal}", PostedForm.To(DecideAsync), PostedForm.Operation(
            "Approves, rejects or withdraws a proposal.", ProposalRoutes.Number));
    }

    private static string IdOf(HttpContext context) => $"{context.Request.RouteValues[ProposalRoutes.Number.Name]}";

    private static Task ListAsync(HttpContext context, Hub hub, Account account)
    {
        var request = new SchemeRequest(context, hub);
        var status = ProposalRoutes.StatusOf(request.Parameters);
        var found = new ProposalDesk(hub, account, context.RequestAborted)
            .List(status, request.Number(ProposalRoutes.From.Name, long.MaxValue, long.MaxValue)).Take(PageSize + 1).ToList();
        return Page.SendAsync<ProposalsPage>(
            context, new ProposalList(status, [.. found.Take(PageSize)], found.ElementAtOrDefault(PageSize)?.Id));
    }

    private static async Task ShowAsync(
        HttpContext context, Hub hub, Account account, Problem? problem = null, string? reason = null)
    {
        var desk = new ProposalDesk(hub, account, context.RequestAborted);
        var proposal = desk.Require(IdOf(context));
        var change = hub.Store.Proposals.ChangeOf(proposal);
        using var now = hub.Store.Read();
        var (labels, clash) = (new Labels(context, hub, now), desk.ClashOf(proposal, change, now));
        var view = new ChangeReader(context, hub, now, change.Quads()).Read(ChangeView.OffsetOf(context, hub), change.Graphs());
        await Page.SendAsync<ProposalPage>(
            context,
            new ProposalScreen(proposal, view, desk.MayReview(proposal), desk.IsOwn(proposal))
            {
                StaleSince = clash?.Version,
                StaleSubject = clash?.Subject is Iri subject ? labels.Link(subject) : null,
                Forecast = proposal.Status == ProposalStatus.Open && clash is null
                    ? desk.Foresee(change, context.MessageLanguages())
                    : null,
                Problem = problem,
                Reason = reason,
            });
    }

    private static Task DecideAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        var (desk, id) = (new ProposalDesk(hub, account, context.RequestAborted), IdOf(context));
        try
        {
            switch (fields.First("decision"))
            {
                case "approve":
                    desk.Approve(id, context.MessageLanguages());
                    break;
                case "reject":
                    desk.Reject(id, fields.First("reason"));
                    break;
                case "withdraw":
                    desk.Withdraw(id);
                    break;
                default:
                    throw ProblemException.BadRequest("\"decision\" must be approve, reject or withdraw.");
            }
        }
        catch (Exception error) when (Problem.Of(error) is { } problem)
        {
            context.Response.StatusCode = problem.Status;
            return ShowAsync(context, hub, account, problem, fields.First("reason"));
        }

        context.SeeOtherAt(new Frame(context).To($"proposals/{id}"));
        return Task.CompletedTask;
    }
}
