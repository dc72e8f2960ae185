using System.Globalization;
using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;
using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Server.Review;

/// <param name="Newest">The store's version.</param>
internal sealed record CommitList(IReadOnlyList<CommitSummary> Commits, long Newest);

/// <param name="IsCut">The commit is so large that only its beginning was read.</param>
internal sealed record CommitScreen(CommitSummary Commit, ChangeView Change, bool IsCut, long Newest)
{
    public Problem? Problem { get; init; }

    /// <summary>The later commit that stands in the way of undoing this one.</summary>
    public long? Obstacle { get; init; }

    public string? Reason { get; init; }

    /// <summary>A forced undo found nothing that later commits have not built on.</summary>
    public bool HasNothingLeft { get; init; }

    public long? UndoneIn { get; init; }

    public bool MayUndo { get; init; }
}

/// <summary>The store's commits, and the undoing of one.</summary>
internal static class HistoryRoutes
{
    public const int PageSize = 50;

    private const int MostRead = 20_000;

    public static void Map(RouteTable routes)
    {
        Parameter version = new("version", "The commit's number.");
        routes.Get("/history", ListAsync, Page.Operation(
            "The commits, the newest first.", new Parameter("from", "The version to begin with.")));
        routes.Get("/history/{version}", (context, hub) => ShowAsync(context, hub, screen => screen), Page.Operation(
            "What a commit changed.", version, ChangeView.Offset));
        routes.Map(HttpMethods.Post, "/history/{version}", PostedForm.To(UndoAsync), PostedForm.Operation(
            "Undoes a commit, or proposes that.", version));
    }

    private static CommitSummary Require(HttpContext context, Hub hub) =>
        $"{context.Request.RouteValues["version"]}" is var text
        && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var version)
        && hub.Store.History.Find(version) is { } commit
            ? commit
            : throw ProblemException.NotFound($"There is no version \"{text}\". /history lists them.");

    private static async Task ListAsync(HttpContext context, Hub hub)
    {
        using var now = hub.Store.Read();
        var from = Math.Min(now.Version, new SchemeRequest(context, hub).Number("from", long.MaxValue, long.MaxValue));
        await Page.SendAsync<HistoryPage>(context, new CommitList(hub.Store.History.Commits(from, PageSize), now.Version));
    }

    private static async Task ShowAsync(HttpContext context, Hub hub, Func<CommitScreen, CommitScreen> complete)
    {
        var commit = Require(context, hub);
        using var now = hub.Store.Read();
        var change = hub.Store.History.Beginning(commit.Version, MostRead, context.RequestAborted);
        var view = new ChangeReader(context, hub, now, change).Read(ChangeView.OffsetOf(context, hub));
        var isCut = Math.Max(commit.Added, commit.Removed) > MostRead;
        var reader = context.Reader();

        // The page is public, and finding the version reads the journal from this commit on.
        var undoneIn = reader is not null && UndoOffer.IsUndone(change, now)
            ? new LaterChanges(hub.Store, now, commit.Version, context.RequestAborted).UndoneIn
            : null;
        await Page.SendAsync<CommitPage>(context, complete(new CommitScreen(commit, view, isCut, now.Version)
        {
            UndoneIn = undoneIn,
            MayUndo = reader is not null && undoneIn is null && UndoOffer.IsAllowed(hub, reader, change, now),
        }));
    }

    private static Task UndoAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        var (version, reason) = (Require(context, hub).Version, fields.First("reason")?.Trim());
        var (obstacle, problem) = ((long?)null, (Problem?)null);
        try
        {
            if (TryUndo(out obstacle) is { } result)
            {
                var page = result.Proposal is { } id ? $"proposals/{id}" : $"history/{result.Version}";
                context.SeeOtherAt(new Frame(context).To(page));
                return Task.CompletedTask;
            }
        }
        catch (Exception error) when (Problem.Of(error) is { } refusal)
        {
            problem = refusal;
        }

        context.Response.StatusCode = problem?.Status ?? StatusCodes.Status409Conflict;
        return ShowAsync(context, hub, screen => screen.UndoneIn is not null ? screen : screen with
        {
            Problem = problem,
            Obstacle = obstacle,
            HasNothingLeft = problem is null && obstacle is null,
            Reason = reason,
        });

        WriteResult? TryUndo(out long? later)
        {
            using var transaction = hub.Store.BeginWrite(context.RequestAborted);
            using var now = transaction.Read();
            later = fields.Has("force") ? null : new LaterChanges(hub.Store, now, version, context.RequestAborted).Clash?.Version;
            if (later is not null)
            {
                return null;
            }

            var message = Reversal.Apply(hub.Store, transaction, hub.BaseIri, version, force: true).Message(reason);
            return transaction.Preview().Version == transaction.BaseVersion
                ? null
                : hub.Writes.Submit(transaction, account, message, new WriteChecks(context.MessageLanguages()));
        }
    }
}
