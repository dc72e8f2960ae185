using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Correspondences.Suggesting;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Correspondences.Auditing;

internal sealed record BranchCoverage(string Code, string? Label, CoverageCount Coverage);

/// <param name="Branches">The source scheme's top rubrics.</param>
internal sealed record AuditReport(
    string From, string To, int Correspondences, CoverageCount Sources, CoverageCount Targets,
    IReadOnlyList<BranchCoverage> Branches)
{
    /// <summary>What is wrong. For two copies of a scheme, their differences too.</summary>
    public required IReadOnlyList<Fault> Findings { get; init; }

    /// <summary>
    /// The rubrics in use that have no correspondence of their own, with the targets proposed for them if asked.
    /// </summary>
    public required IReadOnlyList<Fault> UnmappedSources { get; init; }

    public required IReadOnlyList<Fault> UnmappedTargets { get; init; }

    public IReadOnlyDictionary<string, int> Counts => Findings.CountBy(finding => finding.Kind).ToDictionary();
}

/// <summary>Checks a table, stored or in files, against its two schemes as they are now.</summary>
internal sealed class TableAudit(SchemePair pair, IReadOnlyList<string> languages)
{
    private const int MostProposed = 3;

    /// <summary>Compares the schemes as two copies of one, whatever the registry says.</summary>
    public bool ComparesCopies { get; init; }

    /// <summary>Proposes counterparts for the rubrics that have none, which takes as long as suggesting does.</summary>
    public bool Proposes { get; init; }

    public AuditReport OfStored() => Report(
        pair.Rows,
        [.. Ends(pair, pair.Rows), .. Ends(pair.Turned(), [.. pair.Rows.Select(row => row.Reversed())]),
            .. pair.Rows.SelectMany(Printed)]);

    public AuditReport OfFiles(IReadOnlyList<SourceFile> files, TableOptions options)
    {
        var reading = TableReading.Of(pair, files, options);
        return Report(reading.Rows, reading.Draft.Faults.Where(fault => fault.Kind != FaultKinds.TwoTypes));
    }

    /// <summary>The first of the three lists: rows whose target is gone, with what may take its place.</summary>
    private static IEnumerable<Fault> Ends(SchemePair side, IReadOnlyList<Correspondence> rows)
    {
        var (codes, suggester) = (new CodeFinder(side.Snapshot, side.To), new Lazy<Suggester>(() => new Suggester(side, [])));
        foreach (var (row, end) in rows.SelectMany(
            row => row.Target.Members.Concat(row.Target.Exceptions).Prepend(row.Target), (row, end) => (row, end)))
        {
            if (end.IsExcluded || end.Kind == RubricKind.Missing)
            {
                var fault = end.IsExcluded ? codes.Excluded(end) : codes.Unknown(end.Key, null, side.From);
                var heirs = end.Replacements.Count > 0 ? [] : Heirs(side, end, row.Source, suggester);
                yield return fault with
                {
                    Message = $"{(row.IsReversed ? row.Reversed() : row)}: {fault.Message}"
                        + (heirs.Count == 0 ? "" : $" Proposed: {string.Join(", ", heirs)}."),
                    Proposed = [.. heirs.Union(fault.Proposed)],
                };
            }
        }
    }

    /// <summary>
    /// For a rubric that left no replacement: those that have its name now, or else the suggestions for its counterpart.
    /// </summary>
    private static List<string> Heirs(SchemePair side, Rubric gone, Rubric counterpart, Lazy<Suggester> suggester)
    {
        var namesakes = gone.Names.SelectMany(name => side.To.Called(name.Lexical)).Where(one => !one.IsExcluded)
            .Distinct().ToList();
        var heirs = namesakes.Count > 0 || counterpart.Place < 0
            ? namesakes.OrderBy(one => -one.Key.AsSpan().CommonPrefixLength(gone.Key))
            : suggester.Value.For(counterpart, MostProposed).Select(suggestion => suggestion.Target);
        return [.. heirs.Take(MostProposed).Select(heir => heir.Key)];
    }

    /// <summary>What the file or the print had for a row, and the ends of its range of sub-rubrics.</summary>
    private IEnumerable<Fault> Printed(Correspondence any)
    {
        var (row, from, to) = any.IsReversed ? (any.Reversed(), pair.To, pair.From) : (any, pair.From, pair.To);
        var codes = new CodeFinder(pair.Snapshot, from);
        if (row.PrintedAs is { } printed)
        {
            var isOfTarget = printed.StartsWith(row.Target.Key + " ", StringComparison.Ordinal);
            var (end, finder) = isOfTarget ? (row.Target, new CodeFinder(pair.Snapshot, to)) : (row.Source, codes);
            var fault = printed.StartsWith(end.Key + " ", StringComparison.Ordinal)
                ? finder.Misnamed(end, printed[(end.Key.Length + 1)..])
                : new Fault(
                    FaultKinds.Mended, Mending(printed, from.WithCode(printed), end, from), printed)
                { Proposed = [end.Key] };
            if (fault is not null)
            {
                yield return fault with { Message = $"{row}: {fault.Message}" };
            }
        }

        if (!from.IsPartial
            && row.SubrubricRange?.Split('/', StringSplitOptions.TrimEntries) is [{ Length: > 0 } first, { Length: > 0 } last])
        {
            foreach (var code in new[] { first, SideReader.LastOf(first, last) }.Where(code => from.WithCode(code) is null))
            {
                var fault = codes.Unknown(code, null, null);
                yield return fault with { Message = $"{row}, in the range {row.SubrubricRange}: {fault.Message}" };
            }
        }
    }

    private static string Mending(string printed, Rubric? held, Rubric meant, RubricTree tree) => held is null
        ? $"It was printed as {printed}, which {tree.Scheme.Id} does not have, and is mended to {meant}."
        : $"It was printed as {printed}, which is {Tidy.Quote(held.Caption([]))}, with the name of {meant}, "
            + "and is mended to that.";

    private AuditReport Report(IReadOnlyList<Correspondence> rows, IEnumerable<Fault> faults)
    {
        var (sources, targets) = (new Coverage(pair.From, rows), new Coverage(pair.To, [.. rows.Select(row => row.Reversed())]));
        var areCopies = ComparesCopies || CopyComparison.AreCopies(pair);
        var lists = !areCopies || rows.Count > 0;
        return new AuditReport(
            pair.From.Scheme.Id,
            pair.To.Scheme.Id,
            rows.Count,
            sources.Whole,
            targets.Whole,
            [.. pair.From.Tops.Select(top => new BranchCoverage(top.Key, top.Name(languages)?.Lexical, sources.Of(top)))])
        {
            Findings =
            [
                .. faults,
                .. RowChecks.Of(pair.Sorted(rows), pair.Cancellation),
                .. areCopies ? CopyComparison.Of(pair.From, pair.To) : [],
            ],
            UnmappedSources = lists ? Unmapped(pair, sources, "unmapped-source") : [],
            UnmappedTargets = lists ? Unmapped(pair.Turned(), targets, "unmapped-target") : [],
        };
    }

    private List<Fault> Unmapped(SchemePair side, Coverage coverage, string kind)
    {
        var open = side.From.InUse.Where(rubric => !coverage.IsStated(rubric)).ToList();
        var proposed = (Proposes ? new Suggester(side, languages).ForAll(open, MostProposed) : []).ToLookup(row => row.Source);
        return open.ConvertAll(rubric => new Fault(
            kind, rubric.Caption(languages) + (coverage.Inherits(rubric) ? " (inherits one)" : ""), rubric.Key)
        {
            Proposed = [.. proposed[rubric].Select(row => row.Target.Key)],
        });
    }
}
