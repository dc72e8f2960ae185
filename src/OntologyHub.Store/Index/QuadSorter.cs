using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Index;

/// <summary>Sorts quads by counting, which dense ids allow.</summary>
/// <param name="idLimit">Every id is below it.</param>
internal sealed class QuadSorter(ScratchSpace scratch, int idLimit)
{
    public void Sort(Span<IdQuad> quads)
    {
        if (IsSorted(quads))
        {
            return;
        }

        if (quads.Length < idLimit / 16)
        {
            quads.Sort();
            return;
        }

        using var unsorted = scratch.Allocate<IdQuad>(quads.Length);
        quads.CopyTo(unsorted.Span);
        SortStably(unsorted.Span, quads, position: 0);
        for (int start = 0, end = 1; end <= quads.Length; end++)
        {
            if (end == quads.Length || quads[end].A != quads[start].A)
            {
                quads[start..end].Sort();
                start = end;
            }
        }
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
