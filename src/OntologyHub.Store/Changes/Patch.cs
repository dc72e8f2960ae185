using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Changes;

/// <summary>The real changes that a transaction has made, in the ids of its current state.</summary>
internal sealed class Patch(ScratchSpace scratch) : IDisposable
{
    private readonly QuadBuffer[] _parts = [.. Enum.GetValues<ChangeAction>().Select(_ => new QuadBuffer(scratch))];
    private HashSet<int>? _predicates;
    private bool _isSettled;

    public bool IsEmpty => _parts.All(part => part.Count == 0);

    public QuadBuffer this[ChangeAction action] => _parts[(int)action];

    /// <summary>The predicates of the added and removed quads.</summary>
    public IReadOnlySet<int> Predicates => _predicates ??= CollectPredicates();

    /// <summary>To be called before the patch grows or its ids change.</summary>
    public void Reopen() => (_isSettled, _predicates) = (false, null);

    /// <summary>Marks the ids that the patch uses, so that a new index keeps their terms.</summary>
    public void MarkTerms(Span<int> used)
    {
        foreach (var part in _parts)
        {
            TermMerge.Mark(part.Span, used);
        }
    }

    public void Renumber(ReadOnlySpan<int> ids)
    {
        foreach (var part in _parts)
        {
            TermMerge.Renumber(part.Span, ids);
        }
    }

    /// <summary>Sorts the changes, and cancels those that a later step of the transaction undid.</summary>
    public void Settle(QuadSorter sorter)
    {
        if (_isSettled)
        {
            return;
        }

        _isSettled = true;
        foreach (var part in _parts)
        {
            sorter.Sort(part.Span);
        }

        Cancel(this[ChangeAction.AddQuads], this[ChangeAction.RemoveQuads]);
        Cancel(this[ChangeAction.CreateGraphs], this[ChangeAction.DropGraphs]);
    }

    public void Dispose()
    {
        foreach (var part in _parts)
        {
            part.Dispose();
        }
    }

    private HashSet<int> CollectPredicates()
    {
        var predicates = new HashSet<int>();
        foreach (var action in (ReadOnlySpan<ChangeAction>)[ChangeAction.AddQuads, ChangeAction.RemoveQuads])
        {
            foreach (var quad in this[action].Span)
            {
                predicates.Add(quad.B);
            }
        }

        return predicates;
    }

    private static void Cancel(QuadBuffer first, QuadBuffer second)
    {
        if (first.Count == 0 || second.Count == 0)
        {
            return;
        }

        Span<IdQuad> left = first.Span, right = second.Span;
        int i = 0, j = 0, keptLeft = 0, keptRight = 0;
        while (i < left.Length || j < right.Length)
        {
            if (j == right.Length || (i < left.Length && left[i] < right[j]))
            {
                left[keptLeft++] = left[i++];
            }
            else if (i == left.Length || right[j] < left[i])
            {
                right[keptRight++] = right[j++];
            }
            else
            {
                i++;
                j++;
            }
        }

        first.Truncate(keptLeft);
        second.Truncate(keptRight);
    }
}
