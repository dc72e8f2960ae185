namespace OntologyHub.Vocabularies.Quality;

/// <param name="Iri">Null for a finding about the whole scheme.</param>
/// <param name="Others">The IRIs of the other resources that have a part in it.</param>
internal sealed record Finding(string? Iri, string? Notation, string? Label, string Message, IReadOnlyList<string>? Others);

/// <param name="Count">Of all its findings, even where only some are given.</param>
internal sealed record CheckResult(string Id, Severity Severity, string Advice, int Count, IReadOnlyList<Finding> Findings);

/// <summary>What the checks find in a graph. Those that find nothing are listed too.</summary>
internal sealed record QualityReport(int Concepts, IReadOnlyList<CheckResult> Checks)
{
    public bool Passed => Errors == 0;

    public int Errors => CountOf(Severity.Error);

    public int Warnings => CountOf(Severity.Warning);

    public int Notes => CountOf(Severity.Note);

    /// <param name="graph">Null is the unnamed one.</param>
    public static QualityReport Of(
        Snapshot snapshot,
        string baseIri,
        Term? graph,
        IReadOnlyList<QualityCheck> checks,
        IReadOnlyList<string> languages,
        CancellationToken cancellation)
    {
        var scheme = new CheckedSchemeReader(snapshot, baseIri, graph, languages).Read(cancellation);

        // To pass a graph that was named by mistake would tell its owner that all is well.
        return scheme.Links.Count == 0 && !scheme.Resources.Any(resource => resource.IsConcept || resource.IsScheme)
            ? throw new VocabularyException(
                $"{(graph is null ? "The unnamed graph" : $"The graph {graph}")} has no SKOS concepts, schemes or mappings. "
                + "\"ontohub list\" shows the schemes and graphs.")
            : new QualityReport(scheme.Concepts.Count, [.. checks.Select(check => Run(check, scheme))]);
    }

    /// <summary>The same with only some findings of each check.</summary>
    public QualityReport Page(int offset, int limit) => this with
    {
        Checks = [.. Checks.Select(check => check with { Findings = [.. check.Findings.Skip(offset).Take(limit)] })],
    };

    private static CheckResult Run(QualityCheck check, CheckedScheme scheme)
    {
        scheme.Cancellation.ThrowIfCancellationRequested();
        var findings = check.Find(scheme).Select(Describe)
            .OrderBy(finding => finding.Iri, StringComparer.Ordinal)
            .ThenBy(finding => finding.Message, StringComparer.Ordinal);
        List<Finding> sorted = [.. scheme.Order.Sort(findings, finding => finding.Notation ?? "")];
        return new CheckResult(check.Id, check.Severity, check.Advice, sorted.Count, sorted);
    }

    private static Finding Describe(Fault fault) => new(
        fault.Subject?.Id,
        fault.Subject?.Notation,
        fault.Subject?.Label,
        fault.Message,
        fault.Others.Count == 0 ? null : [.. fault.Others.Select(other => other.Id)]);

    private int CountOf(Severity severity) => Checks.Where(check => check.Severity == severity).Sum(check => check.Count);
}
