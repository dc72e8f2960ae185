using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Gives ids to the computed first keys of ORDER BY with LIMIT. All keys that can no longer be among the first share one id, so
/// only the few that can are kept.
/// </summary>
internal sealed class TopKeys
{
    /// <summary>With a higher limit, keeping the best in order costs more than it saves.</summary>
    public const int MostWanted = 10_000;

    private readonly Run _run;
    private readonly int _wanted;
    private readonly int _sign;
    private readonly PriorityQueue<int, int> _worstFirst;
    private readonly TermReader _reader;
    private readonly ValueArena _arena;
    private Value _cutOff;
    private int _loser;

    public TopKeys(Run run, int wanted, bool descending)
    {
        var order = new TermOrder(run);
        (_run, _wanted, _sign) = (run, wanted, descending ? -1 : 1);
        (_reader, _arena) = (run.Terms.NewReader(), new ValueArena(run.Charge));
        _worstFirst = new PriorityQueue<int, int>(Comparer<int>.Create((left, right) => _sign * order.Compare(right, left)));
    }

    public int IdOf(in Value key)
    {
        if (key.IsError)
        {
            return 0;
        }

        // The cut-off only moves forwards, so a key that was once behind it always is.
        if (_worstFirst.Count == _wanted && _sign * ValueOrder.CompareValues(key, _cutOff) > 0)
        {
            return _loser != 0 ? _loser : _loser = _run.Terms.SortKeyOf(key);
        }

        var id = _run.Terms.SortKeyOf(key);
        _worstFirst.Enqueue(id, id);
        if (_worstFirst.Count > _wanted)
        {
            _worstFirst.Dequeue();
        }

        _arena.Reset();
        _cutOff = _run.Terms.ValueOf(_worstFirst.Peek(), _reader, _arena);
        return id;
    }
}
