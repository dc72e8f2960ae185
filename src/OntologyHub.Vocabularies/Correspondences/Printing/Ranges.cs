using OntologyHub.Vocabularies.Correspondences.Reading;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>A source with its rows, or consecutive siblings with the rows of the first.</summary>
internal sealed record Run(List<Rubric> Sources, List<Correspondence> Rows);

/// <summary>Collapses consecutive siblings that have the same correspondences.</summary>
internal static class Ranges
{
    public static List<Run> Runs(SchemePair pair, IEnumerable<Correspondence> rows, bool collapses)
    {
        // In a fragment of a scheme, a range would claim rubrics that are not loaded. In UDC the slash has its own meaning.
        collapses &= !pair.From.IsPartial && !pair.From.Rule.IsUdc;
        var (runs, expected) = (new List<Run>(), new Dictionary<Rubric, Run>());
        foreach (var own in rows.GroupBy(row => row.Source, (source, same) => new Run([source], [.. same])))
        {
            pair.Cancellation.ThrowIfCancellationRequested();
            var (source, run) = (own.Sources[0], own);
            var mayJoin = collapses && MayBeInRange(source);
            if (mayJoin && expected.TryGetValue(source, out var open) && AreAlike(open.Rows, own.Rows))
            {
                (run = open).Sources.Add(source);
            }
            else
            {
                runs.Add(own);
            }

            if (mayJoin && NextSibling(source) is { } next && next.Parents[0].Equals(source.Parents[0]))
            {
                expected[next] = run;
            }
        }

        return runs;
    }

    /// <summary>As in 04.11.21 / .91.</summary>
    public static string Written(Rubric first, Rubric last)
    {
        var shared = first.Key.AsSpan(0, first.Key.AsSpan().CommonPrefixLength(last.Key)).LastIndexOfAny('.', '-');
        var isShort = shared > 0 && SideReader.LastOf(first.Key, last.Key[shared..]) == last.Key;
        return $"{first} / {(isShort ? last.Key[shared..] : last.Key)}";
    }

    private static Rubric? NextSibling(Rubric rubric)
    {
        var siblings = rubric.Parents[0].Children;
        var place = siblings.BinarySearch(rubric, Comparer<Rubric>.Create((one, other) => one.Place - other.Place));
        return siblings.ElementAtOrDefault(place + 1);
    }

    private static bool AreAlike(List<Correspondence> ones, List<Correspondence> others)
    {
        static Correspondence Bare(Correspondence row) => row with { Source = row.Target, Iri = null, PrintedAs = null };
        return ones.Select(Bare).SequenceEqual(others.Select(Bare));
    }

    /// <summary>Only where siblings' codes share a beginning do they show what lies between two of them.</summary>
    private static bool MayBeInRange(Rubric source) =>
        source is { Kind: RubricKind.Held, IsExcluded: false, Code: [.., >= '0' and <= '9'] code, Parents: [var parent] }
        && !parent.IsExcluded
        && !code.Contains('/', StringComparison.Ordinal)
        && code.LastIndexOfAny(['.', '-']) is > 0 and var end
        && parent.Children[0].Key.StartsWith(code[..(end + 1)], StringComparison.Ordinal)
        && parent.Children[^1].Key.StartsWith(code[..(end + 1)], StringComparison.Ordinal);
}
