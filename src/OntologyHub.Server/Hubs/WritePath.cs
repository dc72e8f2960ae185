using System.Text;
using OntologyHub.Shacl;
using OntologyHub.Shacl.Guarding;

namespace OntologyHub.Server.Hubs;

/// <summary>What a write changed, and what its writer should know.</summary>
/// <param name="Reports">The validation results that it added, none of which refused it.</param>
internal sealed record WriteResult(
    long Version, long Added, long Removed, IReadOnlyList<string> Notes, IReadOnlyList<ReadableReport> Reports);

/// <summary>How a write is checked, and how its writer is told.</summary>
/// <param name="CoversUnguarded">Graphs with no guard are checked too, only to be reported on.</param>
/// <param name="MostResults">How many are listed for one graph.</param>
internal sealed record WriteChecks(IReadOnlyList<string> Languages, bool CoversUnguarded = false, int MostResults = 100)
{
    /// <summary>
    /// False for an import, which may be a dump that brings guards together with the old violations under them.
    /// </summary>
    public bool EnforcesNewGuards { get; init; } = true;
}

/// <summary>The one way by which a write ends: what follows from it is added, and it is checked and committed.</summary>
internal sealed class WritePath(string baseIri, GuardBook guards, PrefixCache prefixes)
{
    public Consequences Consequences { get; } = new(baseIri);

    /// <exception cref="RefusedWriteException">It would add a violation to a guarded graph.</exception>
    /// <exception cref="ShapesException">It would leave a guard without well-formed shapes.</exception>
    public WriteResult Commit(WriteTransaction transaction, string author, string message, WriteChecks? checks = null)
    {
        var result = Preview(transaction, checks);
        transaction.Commit(author, message);
        return result;
    }

    /// <summary>All that <see cref="Commit"/> does, but for the commit.</summary>
    public WriteResult Preview(WriteTransaction transaction, WriteChecks? checks = null)
    {
        var notes = Consequences.AddTo(transaction);
        var reports = Check(transaction, checks ?? new WriteChecks([]), notes);
        var (version, added, removed) = transaction.Preview();
        return new WriteResult(version, added, removed, notes, reports);
    }

    private static Occasion OccasionOf(Finding finding) => finding.Kind switch
    {
        FindingKind.Guarded => finding.Refuses ? Occasion.Refusal : Occasion.GuardedWrite,
        FindingKind.Dependant => Occasion.DependencyChanged,
        _ => Occasion.UnguardedWrite,
    };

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
