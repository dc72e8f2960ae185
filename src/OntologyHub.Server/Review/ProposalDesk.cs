using System.Globalization;
using OntologyHub.Store.Proposals;
using OntologyHub.Vocabularies.Upkeep;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace OntologyHub.Server.Review;

/// <summary>What approving a proposal would bring now.</summary>
/// <param name="Reports">The validation results that would not refuse it.</param>
internal sealed record Forecast(IReadOnlyList<ReadableReport> Reports, Problem? Refusal);

/// <summary>What one account can see of the proposals and do with them, the same for pages and the API.</summary>
internal sealed class ProposalDesk(Hub hub, Account account, CancellationToken cancellation)
{
    /// <summary>A forecast needs the writer's turn, and a page must not wait for the end of someone's import.</summary>
    private static readonly TimeSpan LongestForecast = TimeSpan.FromSeconds(10);

    public bool MayReview(Proposal proposal) => account.Role != Role.Editor && IsWithinLimits(proposal);

    public bool IsOwn(Proposal proposal) => proposal.Author == account.Name;

    public IEnumerable<Proposal> List(ProposalStatus status, long from = long.MaxValue) =>
        hub.Store.Proposals.List(status, from).Where(MaySee);

    public Proposal Require(string id) =>
        long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && hub.Store.Proposals.Find(number) is { } proposal && MaySee(proposal)
            ? proposal
            : throw ProblemException.NotFound($"There is no proposal \"{id}\" that the account {account.Name} may see.");

    /// <summary>What has made an open proposal stale, if anything has.</summary>
    public Clash? ClashOf(Proposal proposal, DetachedWrite change, Snapshot now) =>
        proposal.Status == ProposalStatus.Open ? new Staleness(hub, change, now, cancellation).FirstClash() : null;

    /// <summary>Tries an approval, and commits nothing. Null if that takes too long.</summary>
    public Forecast? Foresee(DetachedWrite change, IReadOnlyList<string> languages)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(LongestForecast);
        IReadOnlyList<ReadableReport> reports = [];
        try
        {
            using var transaction = hub.Store.BeginWrite(patience.Token);
            Apply(change, transaction);
            var checks = new WriteChecks(languages, CoversUnguarded: true)
            {
                CoversClassShapes = graph => Scheme.OfGraph(hub.BaseIri, graph) is null,
            };
            reports = hub.Writes.Preview(transaction, checks).Reports;
            RequireUpkeep(change, transaction);
            return new Forecast(reports, Refusal: null);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }
        catch (Exception error) when (Problem.Of(error) is { } refusal)
        {
            return new Forecast(reports, refusal);
        }
    }

    public WriteResult Approve(string id, IReadOnlyList<string> languages)
    {
        using var transaction = hub.Store.BeginWrite(cancellation);
        var proposal = RequireReviewer(RequireOpen(id));
        var change = hub.Store.Proposals.ChangeOf(proposal);
        using (var now = transaction.Read())
        {
            if (ClashOf(proposal, change, now) is { } clash)
            {
                throw new ProblemException(
                    Status409Conflict,
                    $"The proposal is stale: version {clash.Version} has since changed {clash.Subject}. "
                    + "Reject it, so that its author can make it again.");
            }
        }

        Apply(change, transaction);
        return hub.Writes.Approve(transaction, proposal, account, new WriteChecks(languages, CoversUnguarded: true)
        {
            OnReports = _ => RequireUpkeep(change, transaction),
        });
    }

    public void Reject(string id, string? reason) => Close(id, ProposalStatus.Rejected, reason, proposal =>
    {
        RequireReviewer(proposal);
        if (string.IsNullOrWhiteSpace(reason))
        {
            throw ProblemException.BadRequest("A rejection needs a reason, so that the author knows what to mend.");
        }
    });

    public void Withdraw(string id) => Close(id, ProposalStatus.Withdrawn, reason: null, proposal =>
    {
        if (!IsOwn(proposal))
        {
            throw new ProblemException(Status403Forbidden, "Only its author can withdraw a proposal. A reviewer can reject it.");
        }
    });

    private bool IsWithinLimits(Proposal proposal) => proposal.Graphs.All(graph => hub.Rights.Covers(account, graph));

    private bool MaySee(Proposal proposal) => IsOwn(proposal) || IsWithinLimits(proposal);

    private Proposal RequireReviewer(Proposal proposal) => MayReview(proposal)
        ? proposal
        : throw new ProblemException(Status403Forbidden, "Only a reviewer or an admin of what it changes can decide a proposal.");

    /// <summary>To be asked in the writer's turn, so that of two reviewers only one decides.</summary>
    private Proposal RequireOpen(string id) => Require(id) is var proposal && proposal.Status == ProposalStatus.Open
        ? proposal
        : throw new ProblemException(Status409Conflict, $"{proposal.ClosedBy} has closed this proposal already.");

    private void Close(string id, ProposalStatus status, string? reason, Action<Proposal> check)
    {
        using var transaction = hub.Store.BeginWrite(cancellation);
        var proposal = RequireOpen(id);
        check(proposal);
        ProposalBook.Close(transaction, proposal.Id, status, account.Name, reason?.Trim());
        transaction.Commit(account.Name, "");
    }

    /// <summary>An import, which alone has settings, may bring in its files' faults. Any later edit makes it stale.</summary>
    private void RequireUpkeep(DetachedWrite change, WriteTransaction transaction)
    {
        if (change.Settings.Count == 0)
        {
            UpkeepRules.Require(transaction, hub.BaseIri);
        }
    }

    /// <summary>An edition names the version that its commit makes, which is later now than when it was proposed.</summary>
    private void Apply(DetachedWrite change, WriteTransaction transaction)
    {
        var (planned, actual) = (Number(change.BaseVersion + 1), Number(transaction.BaseVersion + 1));
        var (storeVersion, quads) = (new Iri(hub.BaseIri + "ontology/storeVersion"), change.Quads());
        using var changes = transaction.NewChangeset();
        foreach (var quad in quads.Removed)
        {
            changes.Removals.Add(quad);
        }

        foreach (var quad in quads.Added)
        {
            var isEdition = change.Settings.Count > 0 && quad.Predicate == storeVersion && quad.Object == planned;
            changes.Additions.Add(isEdition ? quad with { Object = actual } : quad);
        }

        foreach (var (graph, exists) in change.Graphs())
        {
            changes.SetExistence(graph, exists);
        }

        transaction.Apply(changes);
        foreach (var (name, value) in change.Settings)
        {
            var isEdition = name.EndsWith("/" + planned.Lexical, StringComparison.Ordinal);
            transaction.SetSetting(isEdition ? name[..^planned.Lexical.Length] + actual.Lexical : name, value);
        }

        static Literal Number(long version) => new(version.ToString(CultureInfo.InvariantCulture), Xsd.Integer);
    }
}
