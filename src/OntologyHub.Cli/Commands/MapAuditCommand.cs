using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Auditing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Cli.Commands;

internal static class MapAuditCommand
{
    private const int ShownFindings = 50;
    private const int ShownUnmapped = 10;

    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "A table to audit without importing it. By default, the stored one.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<bool> Copies = new("--copies") { Description = "Compare the two as copies of one scheme." };
    private static readonly Option<bool> Propose =
        new("--propose") { Description = "Propose counterparts for the unmapped rubrics." };
    private static readonly Option<bool> All = new("--all") { Description = "List everything, not the first of each kind." };
    private static readonly Option<bool> Strict = new("--strict") { Description = "Fail if there is any finding." };

    public static Command Create() => MapCommand.Of(
        "audit",
        "Report a table's coverage, its wrong or outdated codes, and its contradictions.",
        [Files, Copies, Propose, All, Strict, .. PairOptions.ForReading, Report.Format, ReportOptions.Language])
        .Runs(MapCommand.Reading(Run));

    private static void Run(ParseResult call, Hub hub, SchemePair pair)
    {
        var files = PairOptions.Files(call.GetValue(Files), hub, pair.Cancellation);
        var audit = new TableAudit(pair, ReportOptions.Languages(call))
        {
            ComparesCopies = call.GetValue(Copies),
            Proposes = call.GetValue(Propose),
        };
        var report = files.Count == 0 ? audit.OfStored() : audit.OfFiles(files, PairOptions.Read(call));
        Report.Show(call, report, Lines(report, call.GetValue(All)));
        if (call.GetValue(Strict) && report.Findings.Count > 0)
        {
            throw new CheckFailedException();
        }
    }

    private static IEnumerable<string> Lines(AuditReport report, bool isWhole)
    {
        IEnumerable<string> Section(string title, IEnumerable<string> lines, int most) => lines.ToList() is [_, ..] all
            ? [
                $"{title}: {all.Count:N0}",
                .. all.Take(isWhole ? all.Count : most).Select(line => "  " + line),
                .. !isWhole && all.Count > most ? [$"  For {all.Count - most:N0} more, add --all."] : Array.Empty<string>(),
                "",
            ]
            : [];
        static string Listed(Fault rubric) =>
            rubric.Message + (rubric.Proposed.Count > 0 ? $" → {string.Join(", ", rubric.Proposed)}" : "");
        var branches = report.Branches.Where(branch => isWhole || branch.Coverage.Unmapped < branch.Coverage.Rubrics)
            .Select(branch => $"{branch.Code} {branch.Label}: {branch.Coverage}");
        return
        [
            .. report.Findings.GroupBy(finding => finding.Kind)
                .SelectMany(kind => Section(kind.Key, kind.Select(finding => finding.Message), ShownFindings)),
            .. Section($"Rubrics of {report.From} with no correspondence", report.UnmappedSources.Select(Listed), ShownUnmapped),
            .. Section($"Rubrics of {report.To} with no correspondence", report.UnmappedTargets.Select(Listed), ShownUnmapped),
            .. Section(isWhole ? "Branches" : "Branches that are begun", branches, ShownFindings),
            $"{report.From}: {report.Sources}.",
            $"{report.To}: {report.Targets}.",
            $"{Tidy.Count(report.Findings.Count, "finding")} in {Tidy.Count(report.Correspondences, "correspondence")}.",
        ];
    }
}
