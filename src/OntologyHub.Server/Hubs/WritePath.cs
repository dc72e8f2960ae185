using System.Text;
using OntologyHub.Shacl;
using OntologyHub.Shacl.Guarding;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Proposals;

namespace OntologyHub.Server.Hubs;

/// <summary>What a write changed, and what its writer should know.</summary>
/// <param name="Reports">The validation results that it added, none of which refused it.</param>
internal sealed record WriteResult(
    long Version, long Added, long Removed, IReadOnlyList<string> Notes, IReadOnlyList<ReadableReport> Reports)
{
    /// <summary>Set when nothing was committed, and the change waits for a reviewer under this number.</summary>
    public long? Proposal { get; init; }

    /// <summary>The HTTP status, given the one that a commit has.</summary>
    public int Status(int ofCommit = StatusCodes.Status200OK) => Proposal is null ? ofCommit : StatusCodes.Status202Accepted;
}

/// <summary>How a write is checked, and how its writer is told.</summary>
/// <param name="CoversUnguarded">Graphs with no guard are checked too, only to be reported on.</param>
/// <param name="MostResults">How many are listed for one graph.</param>
internal sealed record WriteChecks(IReadOnlyList<string> Languages, bool CoversUnguarded = false, int MostResults = 100)
{
    /// <summary>
    /// False for an import, which may be a dump that brings guards together with the old violations under them.
    /// </summary>
    public bool EnforcesNewGuards { get; init; } = true;

    /// <summary>Picks the graphs that are also checked against <see cref="ClassShapes"/>, only to be reported on.</summary>
    public Func<Term?, bool>? CoversClassShapes { get; init; }

    /// <summary>Sees the results that do not refuse the write, and may stop it by throwing.</summary>
    public Action<IReadOnlyList<ReadableReport>>? OnReports { get; init; }
}

/// <summary>The one way by which a write ends: what follows from it is added, and it is checked and committed.</summary>
internal sealed class WritePath(string baseIri, GuardBook guards, PrefixCache prefixes, Rights rights, ProposalBook proposals)
{
    /// <summary>A proposal is held in memory whole when it is shown and when it is approved.</summary>
    private const int LargestProposal = 500_000;

    public Consequences Consequences { get; } = new(baseIri);

    /// <summary>Ends an account's write and its transaction: a reviewer's is committed, and an editor's proposed.</summary>
    /// <exception cref="ProblemException">The account may not change one of the graphs.</exception>
    /// <exception cref="RefusedWriteException">It would add a violation to a guarded graph.</exception>
    /// <exception cref="ShapesException">It would leave a guard without well-formed shapes.</exception>
    public WriteResult Submit(WriteTransaction transaction, Account author, string message, WriteChecks? checks = null)
    {
        var graphs = rights.Require(author, transaction);
        return author.Role == Role.Editor && graphs.Count > 0
            ? Propose(transaction, author, message, graphs, checks)
            : CommitAsOperator(transaction, author.Name, message, checks);
    }

    /// <summary>Commits a proposal's change, under its proposer's name and by its approver's rights.</summary>
    public WriteResult Approve(WriteTransaction transaction, Proposal proposal, Account approver, WriteChecks checks)
    {
        var result = Preview(transaction, approver, checks);
        long? version = result.Version > transaction.BaseVersion ? result.Version : null;
        ProposalBook.Close(transaction, proposal.Id, ProposalStatus.Approved, approver.Name, reason: null, version);
        transaction.Commit(proposal.Author, $"{proposal.Message} (proposal {proposal.Id}, approved by {approver.Name})");
        return result;
    }

    /// <summary>Commits with no look at roles, for one who has the store's files. A route calls <see cref="Submit"/>.</summary>
    public WriteResult CommitAsOperator(WriteTransaction transaction, string author, string message, WriteChecks? checks = null)
    {
        var result = Preview(transaction, checks);
        transaction.Commit(author, message);
        return result;
    }

    /// <summary>The dry run of <see cref="Submit"/>.</summary>
    public WriteResult Preview(WriteTransaction transaction, Account author, WriteChecks? checks = null)
    {
        rights.Require(author, transaction);
        return Preview(transaction, checks);
    }

    /// <summary>All that <see cref="CommitAsOperator"/> does, but for the commit.</summary>
    public WriteResult Preview(WriteTransaction transaction, WriteChecks? checks = null)
    {
        var notes = Consequences.AddTo(transaction);
        var reports = Check(transaction, checks ?? new WriteChecks([]), notes);
        checks?.OnReports?.Invoke(reports);
        var (version, added, removed) = transaction.Preview();
        return new WriteResult(version, added, removed, notes, reports);
    }

    private static Occasion OccasionOf(Finding finding) => finding.Kind switch
    {
        FindingKind.Guarded => finding.Refuses ? Occasion.Refusal : Occasion.GuardedWrite,
        FindingKind.Dependant => Occasion.DependencyChanged,
        _ => Occasion.UnguardedWrite,
    };

    /// <summary>What follows from the change is checked with it but not kept, as approval works that out afresh.</summary>
    private WriteResult Propose(
        WriteTransaction transaction, Account author, string message, IReadOnlyList<string> graphs, WriteChecks? checks)
    {
        if (transaction.Preview() is var size && size.Added + size.Removed > LargestProposal)
        {
            throw new ProblemException(
                StatusCodes.Status413PayloadTooLarge,
                $"A proposal can change {LargestProposal} triples at most. Send it in parts, or ask a reviewer to make it.");
        }

        var own = transaction.Detach();
        var result = Preview(transaction, checks);
        transaction.Dispose();
        return result with { Version = own.BaseVersion, Proposal = proposals.Add(own, author.Name, message, graphs) };
    }

    private List<Finding> AdviseByClass(Guard guard, PendingWrite write, Term? graph)
    {
        try
        {
            return new ClassShapes(guards, write).For(graph) is { } shapes ? guard.Advise(shapes, graph) : [];
        }
        catch (ShapesException)
        {
            // They guard nothing here, so a fault in them must not stop a write.
            return [];
        }
    }

    private List<ReadableReport> Check(WriteTransaction transaction, WriteChecks checks, List<string> notes)
    {
        using var write = transaction.Inspect(notes);
        List<Finding> findings;
        try
        {
            var guard = new Guard(guards.Stored, write, checks.MostResults, transaction.Cancellation);
            findings = guard.Check(checks.EnforcesNewGuards);
            if (checks.CoversUnguarded && !findings.Exists(finding => finding.Refuses))
            {
                findings.AddRange(guard.Advise(guards.BundledShapes, exempt: guards.RuleGraphs(write.After)));
                findings.AddRange(write.ChangedGraphs().Where(graph => checks.CoversClassShapes?.Invoke(graph) == true)
                    .SelectMany(graph => AdviseByClass(guard, write, graph)));
            }
        }
        catch (ShapesException error)
        {
            throw new ShapesException($"{new ReportWording([]).Refusal} {error.Message}", error);
        }

        if (findings.Count == 0)
        {
            return [];
        }

        var isRefused = findings.Exists(finding => finding.Refuses);
        var reader = new ReportReader(write.After, prefixes.Of(write.After), checks.Languages);
        var reports = findings.FindAll(finding => finding.Refuses || !isRefused)
            .ConvertAll(finding => reader.Read(finding.Report, OccasionOf(finding), finding.Graphs));
        if (!isRefused)
        {
            return reports;
        }

        using var standard = new MemoryStream();
        new RdfExport(standard, RdfSyntax.Turtle, Ns.PrefixesOf(baseIri))
            .Write(ValidationReport.Merge(reports.Select(report => report.Standard)));
        throw new RefusedWriteException(reports, Encoding.UTF8.GetString(standard.ToArray()));
    }
}
