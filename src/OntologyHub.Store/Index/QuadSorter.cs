using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Index;

/// <summary>Sorts quads by counting, which dense ids allow.</summary>
/// <param name="idLimit">Every id is below it.</param>
internal sealed class QuadSorter(ScratchSpace scratch, int idLimit)
{
    public void Sort(Span<IdQuad> quads)
    {
        if (SortOnSubjects(quads))
        {
            SortEachSubject(quads);
        }
    }

    /// <summary>Uses every core.</summary>
    public void Sort(ScratchArray<IdQuad> quads)
    {
        if (!SortOnSubjects(quads.Span))
        {
            return;
        }

        // A part ends where a subject does.
        var ends = new int[(4 * Environment.ProcessorCount) + 1];
        for (var part = 1; part < ends.Length; part++)
        {
            var end = Math.Max(ends[part - 1], (int)((long)quads.Length * part / (ends.Length - 1)));
            while (end > 0 && end < quads.Length && quads.Span[end].A == quads.Span[end - 1].A)
            {
                end++;
            }

            ends[part] = end;
        }

        Parallel.For(1, ends.Length, part => SortEachSubject(quads.Span[ends[part - 1]..ends[part]]));
    }

    /// <summary>Sorts on one position, and keeps the order of quads that agree there.</summary>
    public void SortStably(ReadOnlySpan<IdQuad> source, Span<IdQuad> target, int position)
    {
        using var counters = scratch.Allocate<int>(idLimit);
        var next = counters.Span;
        next.Clear();
        foreach (ref readonly var quad in source)
        {
            next[quad[position]]++;
        }

        for (int id = 0, start = 0; id < next.Length; id++)
        {
            (next[id], start) = (start, start + next[id]);
        }

        foreach (ref readonly var quad in source)
        {
            target[next[quad[position]]++] = quad;
        }
    }

    /// <summary>True when each subject's quads are still to be sorted among themselves.</summary>
    private bool SortOnSubjects(Span<IdQuad> quads)
    {
        if (IsSorted(quads))
        {
            return false;
        }

        if (quads.Length < idLimit / 16)
        {
            quads.Sort();
            return false;
        }

        using var unsorted = scratch.Allocate<IdQuad>(quads.Length);
        quads.CopyTo(unsorted.Span);
        SortStably(unsorted.Span, quads, position: 0);
        return true;
    }

    private static void SortEachSubject(Span<IdQuad> quads)
    {
        for (int start = 0, end = 1; end <= quads.Length; end++)
        {
            if (end == quads.Length || quads[end].A != quads[start].A)
            {
                quads[start..end].Sort();
                start = end;
            }
        }
    }

    private static bool IsSorted(ReadOnlySpan<IdQuad> quads)
    {
        for (var i = 1; i < quads.Length; i++)
        {
            if (quads[i] < quads[i - 1])
            {
                return false;
            }
        }

        return true;
    }
}
