using Lucene.Net.Index;
using Lucene.Net.Search;

namespace OntologyHub.Text.Index;

/// <summary>Collects the first few documents of a query that come after a place in its order.</summary>
/// <param name="byScore">Orders by Lucene's score. Otherwise the order is that of the ranks, and no score is computed.</param>
/// <param name="scope">Its subjects and roles are tested here. The rest of it is part of the query.</param>
internal sealed class BestDocuments(int count, long after, bool byScore, TextScope scope, CancellationToken cancellation)
    : ICollector
{
    /// <summary>The priority is the negated place, so that the worst is at hand to be dropped.</summary>
    private readonly PriorityQueue<long, long> _best = new();
    private long _worst = long.MaxValue;
    private Scorer? _scorer;
    private short[] _ranks = [];
    private long[] _subjects = [];
    private int _first;

    public bool AcceptsDocsOutOfOrder => false;

    /// <summary>A place has the order in its upper half and the document in its lower.</summary>
    public static int DocumentOf(long place) => (int)place;

    public static float ScoreOf(long place) => BitConverter.Int32BitsToSingle(int.MaxValue - (int)(place >> 32));

    public long[] Places() => [.. _best.UnorderedItems.Select(item => item.Element).Order()];

    public void SetScorer(Scorer scorer) => _scorer = scorer;

    public void SetNextReader(AtomicReaderContext context)
    {
        cancellation.ThrowIfCancellationRequested();
        _first = context.DocBase;
        _ranks = Segment.Ranks(context.AtomicReader);
        _subjects = scope.Subjects is null ? [] : Segment.SubjectKeys(context.AtomicReader);
    }

    public void Collect(int doc)
    {
        if ((scope.NamesOnly && Fields.RoleOf(_ranks[doc]) is not (TextRole.Name or TextRole.OtherName))
            || scope.Subjects?.Keys.Contains(_subjects[doc]) == false)
        {
            return;
        }

        // The bits of positive floats sort as the floats do.
        long order = byScore ? int.MaxValue - BitConverter.SingleToInt32Bits(Math.Max(0, _scorer!.GetScore())) : _ranks[doc];
        var place = (order << 32) | (uint)(_first + doc);
        if (place <= after || place >= _worst)
        {
            return;
        }

        cancellation.ThrowIfCancellationRequested();
        _best.Enqueue(place, -place);
        if (_best.Count > count)
        {
            _worst = _best.Dequeue();
        }
    }
}
