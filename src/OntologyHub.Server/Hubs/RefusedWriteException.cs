namespace OntologyHub.Server.Hubs;

/// <summary>A write that would add a violation to a guarded graph. Nothing of it has landed.</summary>
/// <param name="standardReport">The violations and warnings as a SHACL report in Turtle.</param>
internal sealed class RefusedWriteException(IReadOnlyList<ReadableReport> reports, string standardReport)
    : Exception($"{reports[0].Wording.Refusal} {string.Join(' ', reports.Select(report => report.Summary))}")
{
    public IReadOnlyList<ReadableReport> Reports => reports;

    public string StandardReport => standardReport;
}
