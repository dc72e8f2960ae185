using System.Globalization;
using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Review;
using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Auditing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using static OntologyHub.Server.Concordances.PairRequest;

namespace OntologyHub.Server.Concordances;

/// <param name="Scheme">That whose tables are listed, or null for all.</param>
internal sealed record MapList(IReadOnlyList<ConcordanceSummary> Tables, IReadOnlyList<string> Schemes, string? Scheme);

/// <summary>The pages of concordances: their list, the workbench, the audit and the printed forms.</summary>
internal static class MapPageRoutes
{
    private const string Path = "/map/{from}/{to}";

    public static void Map(RouteTable routes)
    {
        routes.Get("/map", ListAsync, Page.Operation(
            "The list of concordances. With from and to, it leads to their workbench.",
            new("scheme", "Only this scheme's."), From, To));
        routes.Get(Path, Reads(BenchAsync), Page.Operation(
            "The workbench.", From, To, new("source", "The rubric to map."), new("target", "A target to consider.")));
        routes.Map(HttpMethods.Post, Path, PostedForm.To(DecideAsync), PostedForm.Operation(
            "Accepts, retypes, rejects or removes a pair.", From, To));
        routes.Get(Path + "/audit", Reads(AuditAsync), Page.Operation("A table's coverage by branch, and its faults.", From, To));
        routes.Get(Path + "/print", Reads((request, pair) => Page.SendAsync<PrintPage>(request.Context, ViewOf(request, pair))),
            Page.Operation(
            "The forms in which a table can be printed and downloaded.", From, To));
    }

    private static PairView ViewOf(SchemeRequest request, SchemePair pair) => new(request.Context, request.Hub, pair);

    private static async Task ListAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfForm(context.Request);
        if (parameters.First(From.Name) is { } from && parameters.First(To.Name) is { } to)
        {
            context.SeeOtherAt(
                new Frame(context).To($"map/{PathOf(Scheme.Named(hub.BaseIri, from).Id, Scheme.Named(hub.BaseIri, to).Id)}"));
            return;
        }

        using var snapshot = hub.Store.Read();
        var scheme = parameters.First("scheme");
        var tables = ConcordanceSummary.OfAll(snapshot, hub.BaseIri, Negotiation.Languages(context.Request))
            .FindAll(table => scheme is null || table.From == scheme || table.To == scheme);
        await Page.SendAsync<MapListPage>(
            context, new MapList(tables, [.. Scheme.All(snapshot, hub.BaseIri).Select(one => one.Id)], scheme));
    }

    private static Task BenchAsync(SchemeRequest request, SchemePair pair)
    {
        var (view, parameters) = (ViewOf(request, pair), request.Parameters);
        var bench = new Workbench(view, parameters.First("source"), parameters.First("target"))
        {
            Proposal = parameters.First("proposal") is { } number && number.All(char.IsAsciiDigit) ? number : null,
        };
        return Page.SendAsync<WorkbenchPage>(request.Context, view, view.Labels, bench);
    }

    private static Task AuditAsync(SchemeRequest request, SchemePair pair) =>
        Page.SendAsync<AuditPage>(request.Context, ViewOf(request, pair), new TableAudit(pair, request.Languages).OfStored());

    private static async Task DecideAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        var (request, source, target) =
            (new SchemeRequest(context, hub), fields.First("source") ?? "", fields.First("target") ?? "");
        try
        {
            var edit = new PairEdit(Choice.Parse<PairAct>("act", fields.First("act") ?? "add"), source, target)
            {
                Type = fields.First("type") is { } type ? TypeWords.Require(type) : null,
                Method = fields.Has("suggested") ? Methods.Similarity : null,
            };
            using var transaction = hub.Store.BeginWrite(request.Cancellation);
            using var before = transaction.Read();
            var pair = request.Pair(before);
            var result = hub.Writes.Submit(
                transaction, account, edit.Apply(transaction, pair, account.Name).Message,
                new WriteChecks(context.MessageLanguages()));
            context.SeeOtherAt(new Frame(context).To(
                $"map/{PathOf(pair.From.Scheme.Id, pair.To.Scheme.Id)}",
                ("source", source),
                ("proposal", result.Proposal?.ToString(CultureInfo.InvariantCulture))));
        }
        catch (Exception error) when (Problem.Of(error) is { } problem)
        {
            using var snapshot = hub.Store.Read();
            var view = ViewOf(request, request.Pair(snapshot));
            var reasons = (problem.Reports ?? []).SelectMany(report => report.Results).Select(result => result.Message);
            context.Response.StatusCode = problem.Status;
            await Page.SendAsync<WorkbenchPage>(context, view, view.Labels, new Workbench(view, source, null)
            {
                Problem = string.Join(' ', reasons.Distinct().DefaultIfEmpty(problem.Detail)),
                Typed = fields.Has("typed") ? target : null,
            });
        }
    }
}
