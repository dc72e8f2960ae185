using System.Collections.Concurrent;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>How many rubrics in use have a correspondence of their own, and how many of the others inherit one.</summary>
internal sealed record CoverageCount(int Rubrics, int Stated, int Inherited)
{
    public int Unmapped => Rubrics - Stated - Inherited;

    public override string ToString() =>
        FormattableString.Invariant(
            $"{Stated:N0} of {Rubrics:N0} rubrics have correspondences, and {Inherited:N0} more inherit one");
}

/// <summary>Which of a scheme's rubrics some rows reach.</summary>
internal sealed class Coverage
{
    private readonly ConcurrentDictionary<Rubric, CoverageCount> _branches = new();
    private readonly RubricTree _tree;
    private readonly HashSet<Rubric> _stated;
    private readonly HashSet<Rubric> _inheriting;

    /// <param name="rows">Their sources are of the scheme.</param>
    public Coverage(RubricTree tree, IReadOnlyList<Correspondence> rows)
    {
        _tree = tree;
        _stated = [.. rows.SelectMany(row => row.Source.Members.Prepend(row.Source))];
        var covered = rows.Where(row => row.Type.Covers()).Select(row => row.Source).Distinct()
            .ToLookup(end => end.Kind == RubricKind.Set);
        _inheriting =
        [
            .. Reachable.From(covered[false], rubric => rubric.Children),
            .. covered[true].SelectMany(set => Reachable.From(set.Members, rubric => rubric.Children).Where(set.Contains)),
        ];
        _inheriting.ExceptWith(_stated);
    }

    public CoverageCount Whole => Count(_tree.InUse);

    public bool IsStated(Rubric rubric) => _stated.Contains(rubric);

    public bool Inherits(Rubric rubric) => _inheriting.Contains(rubric);

    public CoverageCount Of(Rubric branch) =>
        _branches.GetOrAdd(branch, top => Count(Reachable.From([top], rubric => rubric.Children)));

    /// <summary>
    /// The first rubric after one, going round, that has no correspondence. Those that inherit none come first.
    /// </summary>
    public Rubric? NextUnmapped(Rubric? after)
    {
        var start = (after?.Place ?? -1) + 1;
        var open = _tree.All.Skip(start).Concat(_tree.All.Take(Math.Max(0, start - 1)))
            .Where(one => !one.IsExcluded && !IsStated(one));
        return open.FirstOrDefault(rubric => !Inherits(rubric)) ?? open.FirstOrDefault();
    }

    private CoverageCount Count(IEnumerable<Rubric> rubrics) => rubrics.Aggregate(
        new CoverageCount(0, 0, 0),
        (so, rubric) => new(so.Rubrics + 1, so.Stated + (IsStated(rubric) ? 1 : 0), so.Inherited + (Inherits(rubric) ? 1 : 0)));
}
