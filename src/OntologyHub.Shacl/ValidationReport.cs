namespace OntologyHub.Shacl;

/// <summary>The outcome of a validation.</summary>
public sealed class ValidationReport
{
    internal ValidationReport(IReadOnlyList<ValidationResult> results, int violations, int warnings, int count) =>
        (Results, Violations, Warnings, Count) = (results, violations, warnings, count);

    /// <summary>As SHACL has it: true only when there is no result at all, not even a warning.</summary>
    public bool Conforms => Count == 0;

    /// <summary>The results of every severity, with those that <see cref="Results"/> leaves out.</summary>
    public int Count { get; }

    /// <summary>The results that are graver than a warning. A severity that SHACL does not define counts here.</summary>
    public int Violations { get; }

    public int Warnings { get; }

    /// <summary>Violations first, then warnings, then the rest.</summary>
    public IReadOnlyList<ValidationResult> Results { get; }

    /// <summary>Writes the standard report.</summary>
    public void WriteTo(IQuadSink sink) => new ReportWriter(sink).Write(this);

    /// <summary>Several reports as one.</summary>
    internal static ValidationReport Merge(IEnumerable<ValidationReport> reports)
    {
        var all = reports.ToList();
        return new ValidationReport(
            [.. all.SelectMany(report => report.Results)],
            all.Sum(report => report.Violations),
            all.Sum(report => report.Warnings),
            all.Sum(report => report.Count));
    }
}
