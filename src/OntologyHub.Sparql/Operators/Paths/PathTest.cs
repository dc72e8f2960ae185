using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Tells whether a path leads from one node to another. No estimate can say which end is the cheap one to search from, since in a
/// hierarchy that differs from pair to pair, so the two take turns with growing allowances until one has finished.
/// </summary>
internal sealed class PathTest(PathSearch fromStart, PathSearch fromEnd)
{
    private const long FirstAllowance = 128;

    private readonly Side _start = new(fromStart);
    private readonly Side _end = new(fromEnd);
    private bool _endWon;

    public void EnterGraph(GraphFilter graph)
    {
        fromStart.Graph = fromEnd.Graph = graph;
        _start.MoveTo(0);
        _end.MoveTo(0);
    }

    public bool Connects(int start, int end)
    {
        _start.MoveTo(start);
        _end.MoveTo(end);
        while (!_start.IsDone && !_end.IsDone)
        {
            _endWon = _start.Price == _end.Price ? _endWon : _end.Price < _start.Price;
            var (side, other) = _endWon ? (_end, _start) : (_start, _end);
            other.Credit += side.Search();
        }

        return _start.IsDone ? fromStart.Reached.Contains(end) : fromEnd.Reached.Contains(start);
    }

    private sealed class Side(PathSearch search)
    {
        private long _allowance = FirstAllowance;
        private int _node;

        public bool IsDone { get; private set; }

        /// <summary>
        /// What the other side has spent while this one kept its node. One search from here might have saved it all.
        /// </summary>
        public long Credit { get; set; }

        public long Price => _allowance - Credit;

        public void MoveTo(int node)
        {
            if (node != _node)
            {
                (_node, _allowance, Credit, IsDone) = (node, FirstAllowance, 0, false);
            }
        }

        /// <summary>Returns the work done.</summary>
        public long Search()
        {
            IsDone = search.Search(_node, _allowance);
            (_allowance, Credit) = (4 * _allowance, 0);
            return search.Visits;
        }
    }
}
