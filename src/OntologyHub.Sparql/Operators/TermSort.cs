using System.Runtime.ExceptionServices;
using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Operators;

/// <summary>Sorts distinct ids as their terms sort. Many of them are cut into a part for each core.</summary>
internal static class TermSort
{
    /// <summary>
    /// A comparison costs less than a step of a pipeline, so it takes this many times as many to be worth a thread.
    /// </summary>
    private const int IdsPerRow = 16;

    public static void Sort(Run run, int[] ids, int count)
    {
        using var scratch = run.Child();
        var (tuning, spare) = (run.Query.Options.Tuning, scratch.Rent<int>(count));
        var parts = run.IsInLane || count < IdsPerRow * tuning.RowsWorthDividing ? 1 : Math.Clamp(count, 1, tuning.Cores);
        List<int> ends = [.. Enumerable.Range(1, parts).Select(part => (int)((long)count * part / parts))];
        TermOrder[] orders = [.. ends.Select(_ => new TermOrder(scratch.Child()))];
        ids.AsSpan(0, count).Sort();
        OnEveryCore(parts, part =>
        {
            var range = (part == 0 ? 0 : ends[part - 1])..ends[part];
            MergeRuns(run, orders[part], ids.AsSpan(range), spare.AsSpan(range), EndsOfRuns(orders[part], ids.AsSpan(range)));
        });
        MergeRuns(run, orders[0], ids.AsSpan(0, count), spare, ends);
    }

    private static void OnEveryCore(int parts, Action<int> work)
    {
        if (parts == 1)
        {
            work(0);
            return;
        }

        try
        {
            Parallel.For(0, parts, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>
    /// Ids in their own order form a few long runs of terms in order, so merging the runs takes few comparisons.
    /// </summary>
    private static List<int> EndsOfRuns(TermOrder order, ReadOnlySpan<int> ids)
    {
        var ends = new List<int>();
        for (var i = 1; i <= ids.Length; i++)
        {
            if (i == ids.Length || order.Compare(ids[i - 1], ids[i]) > 0)
            {
                ends.Add(i);
            }
        }

        return ends;
    }

    private static void MergeRuns(Run run, TermOrder order, Span<int> ids, Span<int> spare, List<int> ends)
    {
        while (ends.Count > 1)
        {
            ids.CopyTo(spare);
            for (var i = 1; i < ends.Count; i += 2)
            {
                run.Query.Limits.CheckQuickly();
                var start = i > 1 ? ends[i - 2] : 0;
                Merge(order, spare[start..ends[i - 1]], spare[ends[i - 1]..ends[i]], ids[start..ends[i]]);
            }

            run.Query.Limits.Check();
            var last = ends.Count - 1;
            ends = [.. ends.Where((_, i) => i % 2 == 1 || i == last)];
        }
    }

    private static void Merge(TermOrder order, ReadOnlySpan<int> left, ReadOnlySpan<int> right, Span<int> target)
    {
        for (int i = 0, j = 0; i + j < target.Length;)
        {
            var at = i + j;
            var takesLeft = j == right.Length || (i < left.Length && order.Compare(left[i], right[j]) <= 0);
            target[at] = takesLeft ? left[i++] : right[j++];
        }
    }
}
