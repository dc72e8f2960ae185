namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>What one of the five rules made of two rows.</summary>
/// <param name="Rule">From 1, in the order of <see cref="TableMerge.Rules"/>.</param>
/// <param name="First">The first table's row, as a type and a target.</param>
/// <param name="Result">What is left of the two.</param>
internal sealed record MergeDecision(string Source, int Rule, string First, string Second, IReadOnlyList<string> Result)
{
    public string Reason => TableMerge.Rules[Rule - 1];

    public override string ToString() => $"{Source}: {First} | {Second} → {string.Join(", ", Result)}. Rule {Rule}: {Reason}.";
}

/// <summary>
/// Joins two tables by the five rules. Each rule decides all its pairs before any takes effect, so no order of tables or
/// of rows can matter.
/// </summary>
/// <param name="keepsBesideExact">The fourth rule keeps the rows that an equivalent target makes needless.</param>
internal sealed class TableMerge(bool keepsBesideExact = false)
{
    public static IReadOnlyList<string> Rules { get; } =
    [
        "the same target, different types",
        "unrelated targets, the same type",
        "ancestor and descendant, the same type",
        "unrelated targets, different types",
        "ancestor and descendant, different types",
    ];

    public List<MergeDecision> Decisions { get; } = [];

    public List<Correspondence> Run(IReadOnlyList<Correspondence> first, IReadOnlyList<Correspondence> second)
    {
        var (left, right) = (first.ToLookup(row => row.Source), second.ToLookup(row => row.Source));
        return [.. first.Concat(second).Select(row => row.Source).Distinct()
            .SelectMany(source => Merge([.. left[source]], [.. right[source]]))];
    }

    private static string Shown(Correspondence row) => $"{row.Type.Name()} {row.Target}";

    /// <summary>Association yields to any other type, and equivalence to inclusion. Two inclusions leave an overlap.</summary>
    private static Fit Prevailing(List<Fit> types) => (types.Contains(Fit.Broad), types.Contains(Fit.Narrow)) switch
    {
        (true, true) => Fit.Related,
        (true, _) => Fit.Broad,
        (_, true) => Fit.Narrow,
        _ => new[] { Fit.Exact, Fit.Close, Fit.Related, Fit.Untyped }.First(types.Contains),
    };

    /// <summary>
    /// One row for several with the same ends. The weights count documents that may be the same, so are not added.
    /// </summary>
    private static Correspondence Joined(List<Correspondence> rows, Fit type)
    {
        string? All(Func<Correspondence, string?> part) =>
            rows.Select(part).OfType<string>().Distinct().Order(StringComparer.Ordinal).ToList() is [_, ..] some
                ? string.Join("; ", some)
                : null;
        string? Last(Func<Correspondence, string?> part) => rows.Select(part).Max(StringComparer.Ordinal);
        var isOneWay = rows.TrueForAll(row => row.Type == type && row.Origin.Method == rows[0].Origin.Method);
        return new Correspondence(rows[0].Source, type, rows[0].Target)
        {
            Weight = rows.Max(row => row.Weight),
            Confidence = rows.Max(row => row.Confidence),
            Note = All(row => row.Note),
            WithSubrubrics = rows.Exists(row => row.WithSubrubrics),
            SubrubricRange = Last(row => row.SubrubricRange),
            PrintedAs = Last(row => row.PrintedAs),
            Origin = new Origin(
                isOneWay ? rows[0].Origin.Method : Methods.Merging,
                All(row => row.Origin.Author),
                Last(row => row.Origin.Date),
                Last(row => row.Origin.Version)),
        };
    }

    private static Correspondence Associated(Correspondence row) =>
        row.Type.InRules() == Fit.Related
            ? row
            : row with { Type = Fit.Related, Origin = row.Origin with { Method = Methods.Merging } };

    private static int RuleFor(Correspondence one, Correspondence other) =>
        (one.Target.IsAbove(other.Target) || other.Target.IsAbove(one.Target), one.Type.InRules() == other.Type.InRules()) switch
        {
            (false, true) => 2,
            (true, true) => 3,
            (false, false) => 4,
            (true, false) => 5,
        };

    private List<Correspondence> Merge(List<Correspondence> left, List<Correspondence> right)
    {
        var settled = new List<Correspondence>();
        void Settle(Func<Correspondence, Correspondence, bool> belong, bool isRule)
        {
            while (left.Find(one => right.Exists(other => belong(one, other))) is { } row)
            {
                var (ours, theirs) = (left.FindAll(one => belong(row, one)), right.FindAll(other => belong(row, other)));
                var joined = Joined([.. ours, .. theirs], Prevailing([.. ours.Concat(theirs).Select(each => each.Type)]));
                left.RemoveAll(ours.Contains);
                right.RemoveAll(theirs.Contains);

                // The row whose type has prevailed is still its table's, and meets the later rules.
                bool Gave(List<Correspondence> rows) => isRule && rows.Exists(each => each.Type == joined.Type);
                (Gave(ours) ? left : Gave(theirs) ? right : settled).Add(joined);
                Decisions.AddRange(isRule ? [new(row.Source.Key, 1, Shown(ours[0]), Shown(theirs[0]), [Shown(joined)])] : []);
            }
        }

        Settle((one, other) => one.Target.Equals(other.Target) && one.Type == other.Type, isRule: false);
        Settle((one, other) => one.Target.Equals(other.Target), isRule: true);
        for (var rule = 2; rule <= Rules.Count; rule++)
        {
            (left, right) = Apply(rule, left, right);
        }

        return [.. settled, .. left, .. right];
    }

    private (List<Correspondence>, List<Correspondence>) Apply(int rule, List<Correspondence> left, List<Correspondence> right)
    {
        var fates = new Dictionary<Correspondence, Correspondence?>(ReferenceEqualityComparer.Instance);
        foreach (var (one, other) in left.SelectMany(one => right.Where(other => RuleFor(one, other) == rule), (a, b) => (a, b)))
        {
            (Correspondence Row, Correspondence? Fate)[] both = [(one, Fate(rule, one, other)), (other, Fate(rule, other, one))];
            foreach (var (row, fate) in both.Where(each => !ReferenceEquals(each.Row, each.Fate)))
            {
                // To be dropped by one pair outweighs being retyped by another.
                fates[row] = fates.TryGetValue(row, out var earlier) && earlier is null ? null : fate;
            }

            Decisions.Add(new MergeDecision(
                one.Source.Key,
                rule,
                Shown(one),
                Shown(other),
                [.. both.Select(each => each.Fate).OfType<Correspondence>().Select(Shown)]));
        }

        List<Correspondence> After(List<Correspondence> rows) =>
            [.. rows.Select(row => fates.GetValueOrDefault(row, row)).OfType<Correspondence>()];
        return (After(left), After(right));
    }

    /// <summary>What becomes of a row beside one of the other table. Null if it is dropped.</summary>
    private Correspondence? Fate(int rule, Correspondence row, Correspondence other)
    {
        var isAncestor = row.Target.IsAbove(other.Target);
        var (upper, lower) = isAncestor ? (row.Type.InRules(), other.Type.InRules()) : (other.Type.InRules(), row.Type.InRules());
        return rule switch
        {
            2 => row.Type == Fit.Exact ? Associated(row) : row,
            3 => isAncestor == (row.Type == Fit.Narrow) ? row : null,
            4 => other.Type == Fit.Exact && !keepsBesideExact ? null : row,
            _ when upper is Fit.Broad or Fit.Related && lower is Fit.Narrow or Fit.Related => row,
            _ => isAncestor ? Associated(row) : null,
        };
    }
}
