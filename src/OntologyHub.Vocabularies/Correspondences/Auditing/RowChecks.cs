using OntologyHub.Vocabularies.Correspondences.Reading;

namespace OntologyHub.Vocabularies.Correspondences.Auditing;

/// <summary>Finds the rows that break the rules of a table, or contradict its two hierarchies.</summary>
internal static class RowChecks
{
    private const int MostBroader = 3;

    public static IEnumerable<Fault> Of(IReadOnlyList<Correspondence> rows, CancellationToken cancellation)
    {
        var bySource = rows.ToLookup(row => row.Source);
        foreach (var own in bySource)
        {
            cancellation.ThrowIfCancellationRequested();
            var covering = own.Key.Ancestors.Prepend(own.Key)
                .Select(above => bySource[above].Where(row => row.Type.Covers()).ToList());
            foreach (var fault in OfOneSource(own.Key, [.. own]).Concat(Contradictions([.. own], [.. covering])))
            {
                yield return fault;
            }
        }
    }

    private static IEnumerable<Fault> OfOneSource(Rubric source, List<Correspondence> rows)
    {
        var broader = rows.FindAll(row => row.Type == Fit.Broad);
        if (broader.Count > MostBroader)
        {
            yield return new Fault(
                FaultKinds.TooManyBroader,
                $"{source} has {broader.Count} broader targets: {string.Join(", ", broader.Select(row => row.Target))}. "
                + "Keep the three that are closest.",
                source.Key);
        }

        var narrower = rows.Where(row => row.Type == Fit.Narrow).Select(row => row.Target).ToHashSet();
        var sets = narrower.Where(target => target.Kind == RubricKind.Set).ToList();
        foreach (var inner in narrower)
        {
            var holders = inner.Kind == RubricKind.Set ? narrower : inner.Ancestors.Where(narrower.Contains).Concat(sets);
            if (holders.FirstOrDefault(outer => outer.IsAbove(inner)) is { } outer)
            {
                yield return new Fault(
                    FaultKinds.NestedNarrower, $"{source} has the narrower target {inner}, which lies in another, {outer}.",
                    source.Key);
            }
        }

        foreach (var same in rows.GroupBy(row => row.Target).Where(same => same.Skip(1).Any()))
        {
            yield return new Fault(
                FaultKinds.TwoTypes,
                $"{source} has {same.Key} as {string.Join(" and as ", same.Select(row => row.Type.Name()))}. Keep one row.",
                source.Key);
        }
    }

    /// <summary>If a source lies in a target, then so does whatever lies in that source or in its sub-rubrics.</summary>
    /// <param name="covering">The exact and broader rows of the source, and then of each of its ancestors.</param>
    private static IEnumerable<Fault> Contradictions(List<Correspondence> rows, List<List<Correspondence>> covering)
    {
        foreach (var inner in rows.Where(row => row.Type is Fit.Exact or Fit.Narrow && row.Target.Kind != RubricKind.Missing))
        {
            var outers = covering.ConvertAll(level => level.FindAll(row => !row.Ends.Equals(inner.Ends)));
            if (outers.SelectMany(level => level).FirstOrDefault(outer => inner.Target.Contains(outer.Target)) is { } upturned)
            {
                yield return new Fault(
                    FaultKinds.Contradiction,
                    inner.Target.Equals(upturned.Target)
                        ? $"{inner} and {upturned} make {inner.Source} as wide as {upturned.Source}, which is above it."
                        : $"{inner} and {upturned} put {inner.Target} inside {upturned.Target}, which its scheme has under it.",
                    inner.Source.Key);
            }
            else if (outers.Find(level => level.Count > 0) is { } nearest && inner.Target.Kind == RubricKind.Held
                && nearest.TrueForAll(outer => outer.Target.Kind != RubricKind.Missing && !outer.Target.Contains(inner.Target)))
            {
                yield return new Fault(
                    FaultKinds.OutsideBranch,
                    $"{inner} and {nearest[0]} put {inner.Target} inside {nearest[0].Target}, but its scheme has it elsewhere.",
                    inner.Source.Key);
            }
        }
    }
}
