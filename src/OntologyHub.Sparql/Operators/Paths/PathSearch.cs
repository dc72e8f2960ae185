using OntologyHub.Sparql.Execution;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>Searches one active graph breadth first, and visits each node at most once in each state of the automaton.</summary>
internal sealed class PathSearch(Run run, PathAutomaton automaton)
{
    private const int ReadSize = 256;

    private readonly IdSet[] _visited = [.. automaton.Moves.Select(_ => new IdSet(run))];
    private readonly int[] _expanded = new int[automaton.Moves.Count];
    private readonly Queue<int> _pending = [];
    private readonly Cursor?[] _cursors = new Cursor?[QuadOrders.Count];
    private readonly int[] _second = new int[ReadSize];
    private readonly int[] _third = new int[ReadSize];
    private readonly Way[]?[] _moves = new Way[automaton.Moves.Count][];
    private int[] _frontier = [];
    private long _allowance;

    public GraphFilter Graph
    {
        get;
        set
        {
            field = value;
            Array.Clear(_cursors);
            Array.Clear(_moves);
        }
    } = GraphFilter.Union;

    /// <summary>Where the last search ended.</summary>
    public IdSet Reached => _visited[PathAutomaton.End];

    /// <summary>How many nodes the last search met, counted once in each state.</summary>
    public long Visits { get; private set; }

    /// <summary>False when it gave up, having met more nodes than it was allowed.</summary>
    public bool Search(int source, long allowance = long.MaxValue)
    {
        Reset();
        _allowance = allowance;
        Visit(PathAutomaton.Start, source);
        while (Visits <= allowance && _pending.TryDequeue(out var state))
        {
            run.Query.Limits.Check();
            var fresh = _visited[state].Members[_expanded[state]..];
            _expanded[state] += fresh.Length;
            run.Grow(ref _frontier, fresh.Length);
            var frontier = _frontier.AsSpan(0, fresh.Length);
            fresh.CopyTo(frontier);
            foreach (var way in _moves[state] ??= LiveMoves(state))
            {
                ConsiderTable(way, frontier.Length);
                if (!way.Move.Stays)
                {
                    // Seeks in rising order go on from each other.
                    frontier.Sort();
                }

                foreach (var node in frontier)
                {
                    Follow(way, node);
                }
            }
        }

        return Visits <= allowance;
    }

    public void Reset()
    {
        Visits = 0;
        _pending.Clear();
        Array.Clear(_expanded);
        foreach (var visited in _visited)
        {
            visited.Clear();
        }
    }

    /// <summary>Whether a term is a subject or an object in the graph.</summary>
    public bool IsNode(int id) => Seek(QuadOrder.Spo, id).Any() || Seek(QuadOrder.Ops, id).Any();

    /// <summary>Adds every node from which the path might match.</summary>
    public void FindSources(IdSet sources)
    {
        var states = new List<int> { PathAutomaton.Start };
        var seen = states.ToHashSet();
        for (var i = 0; i < states.Count; i++)
        {
            states.AddRange(automaton.Moves[states[i]].Where(move => move.Stays).Select(move => move.Target).Where(seen.Add));
        }

        var moves = seen.Contains(PathAutomaton.End)
            ? [new PathMove(0, Backward: false, Excluded: []), new PathMove(0, Backward: true, Excluded: [])]
            : states.SelectMany(state => automaton.Moves[state]).Where(move => !move.Stays);
        foreach (var move in moves)
        {
            var isLink = move.Predicate != 0;
            var cursor = isLink ? Seek(OrderOf(move), move.Predicate) : Seek(OrderOf(move));
            for (int count; (count = cursor.Read(ReadSize, isLink ? [] : _second, isLink ? _second : [], [], [])) > 0;)
            {
                run.Query.Limits.Check();
                foreach (var id in _second.AsSpan(0, count))
                {
                    sources.Add(id);
                }
            }
        }
    }

    private static QuadOrder OrderOf(PathMove move) =>
        QuadOrders.StartingWith(!move.Backward, move.Predicate != 0, move.Backward);

    /// <summary>
    /// Each move has a cursor of its own, which keeps its place. One along a predicate that has no triples is left out.
    /// </summary>
    private Way[] LiveMoves(int state) =>
    [
        .. automaton.Moves[state]
            .Select(move => new Way(move, move.Stays ? null : run.Query.OpenCursor(OrderOf(move), Graph)))
            .Where(way => way.Move.Predicate == 0 || run.Query.Options.Infer || way.Size > 0),
    ];

    /// <summary>As a join does, a search reads a predicate into a table once it has sought it often enough.</summary>
    private void ConsiderTable(Way way, int seeks)
    {
        way.Seeks += seeks;
        if (way is { Table: null, Move.Predicate: not 0 and var predicate, Cursor: { } cursor }
            && Adjacency.Pays(run, way.Seeks, way.Size, way.RowsPerSeek))
        {
            cursor.Seek(predicate);
            way.Table = new Adjacency(run, cursor, way.Size, keyColumn: 1, keepsValues: true);
        }
    }

    private void Follow(Way way, int node)
    {
        var (move, cursor) = (way.Move, way.Cursor);
        if (way.Table is { } table)
        {
            var targets = table.ValuesOf(node);
            for (var i = 0; i < targets.Length && Visits <= _allowance; i++)
            {
                Visit(move.Target, targets[i]);
            }

            return;
        }

        if (cursor is null)
        {
            Visit(move.Target, node);
            return;
        }

        var excluded = move.Excluded;
        cursor.Seek(excluded is null ? [move.Predicate, node] : [node]);
        Span<int> predicates = excluded is null ? [] : _second;
        for (int count; Visits <= _allowance && (count = cursor.Read(ReadSize, [], predicates, _third, [])) > 0;)
        {
            for (var i = 0; i < count; i++)
            {
                if (excluded is null || !excluded.AsSpan().Contains(_second[i]))
                {
                    Visit(move.Target, _third[i]);
                }
            }
        }
    }

    private void Visit(int state, int node)
    {
        if (!_visited[state].Add(node))
        {
            return;
        }

        Visits++;
        if (_visited[state].Count == _expanded[state] + 1)
        {
            _pending.Enqueue(state);
        }
    }

    private Cursor Seek(QuadOrder order, params ReadOnlySpan<int> prefix)
    {
        var cursor = _cursors[(int)order] ??= run.Query.OpenCursor(order, Graph);
        cursor.Seek(prefix);
        return cursor;
    }

    /// <summary>A move in the active graph.</summary>
    private sealed class Way(PathMove move, Cursor? cursor)
    {
        private long? _size;
        private int? _rowsPerSeek;

        public PathMove Move => move;

        public Cursor? Cursor => cursor;

        public long Size => _size ??= cursor!.Estimate(move.Predicate);

        public int RowsPerSeek => _rowsPerSeek ??= cursor!.RowsPerSeek(move.Predicate);

        public long Seeks { get; set; }

        public Adjacency? Table { get; set; }
    }
}
