using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Quality;

namespace OntologyHub.Cli.Commands;

internal static class CheckCommand
{
    /// <summary>Enough to show what a check means, and few enough that every check fits on a screen or two.</summary>
    private const int Shown = 5;

    private static readonly Argument<string> Id = new("SCHEME")
    {
        Description = "The scheme's id, such as grnti.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Graph = GraphOption.Create("Check the SKOS of this graph, in place of a scheme.");

    private static readonly Option<string[]> Only = new("--only")
    {
        Description = "Run just this check, and list all its findings. It may be repeated.",
        HelpName = "CHECK",
    };

    public static Command Create() => new Command("check", "Report on a scheme's quality. Only an error fails it.")
    {
        Id, Graph, SchemeOptions.Edition, Only, Report.Format, ReportOptions.Language,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var (id, named, only) = (call.GetValue(Id), call.GetValue(Graph), call.GetValue(Only) ?? []);
        if ((id is null) == (named is null))
        {
            throw new UsageException("Give either a scheme's id or --graph.");
        }

        var (checks, graph) = (UsageException.Reading(() => QualityChecks.Named(only)), GraphOption.ParseExisting(named));
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = SchemeOptions.Read(call, access.Hub, id, cancellation);
        graph = id is null ? graph : Scheme.Require(snapshot, access.Hub.BaseIri, id).Graph;
        GraphOption.Require(snapshot, graph);
        var report = QualityReport.Of(snapshot, access.Hub.BaseIri, graph, checks, ReportOptions.Languages(call), cancellation);
        Report.Show(call, report, Lines(report, only.Length > 0 ? int.MaxValue : Shown));
        if (!report.Passed)
        {
            throw new CheckFailedException();
        }
    }

    private static IEnumerable<string> Lines(QualityReport report, int most)
    {
        foreach (var check in report.Checks.Where(check => check.Count > 0))
        {
            yield return $"{check.Severity} {check.Id}, {Tidy.Count(check.Count, "finding")}. {check.Advice}";
            foreach (var finding in check.Findings.Take(most))
            {
                yield return $"  {Caption(finding)}{finding.Message}".ReplaceLineEndings(" ");
            }

            if (check.Count > most)
            {
                yield return $"  For {Tidy.Count(check.Count - most, "more finding")}, add --only {check.Id}.";
            }

            yield return "";
        }

        yield return $"{(report.Passed ? "Passed" : "Failed")}: {Tidy.Count(report.Errors, "error")}, "
            + $"{Tidy.Count(report.Warnings, "warning")} and {Tidy.Count(report.Notes, "note")} from "
            + $"{Tidy.Count(report.Checks.Count, "check")} of {Tidy.Count(report.Concepts, "concept")}.";
    }

    /// <summary>A concept that has no code is given its IRI, as its label may be the very thing that is ambiguous.</summary>
    private static string Caption(Finding finding)
    {
        var label = finding.Label is null ? "" : Tidy.Quote(finding.Label);
        var caption = finding.Notation is null ? $"{label} <{finding.Iri}>" : $"{finding.Notation} {label}";
        return finding.Iri is null ? "" : caption.Trim() + ": ";
    }
}
