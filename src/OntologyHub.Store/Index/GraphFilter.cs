namespace OntologyHub.Store.Index;

/// <summary>Which graphs a cursor reads, and whether a triple that several of them hold comes once or for each.</summary>
internal sealed class GraphFilter
{
    private readonly int[]? _graphs;
    private readonly int _lowest;

    private GraphFilter(int[]? graphs, int lowest, bool mergesTriples)
    {
        _graphs = graphs;
        _lowest = lowest;
        MergesTriples = mergesTriples;
        AcceptsAll = graphs is null && lowest == 0;
    }

    public static GraphFilter Union { get; } = new(graphs: null, lowest: 0, mergesTriples: true);

    public static GraphFilter AllQuads { get; } = new(graphs: null, lowest: 0, mergesTriples: false);

    public static GraphFilter NamedQuads { get; } = new(graphs: null, lowest: 1, mergesTriples: false);

    public bool MergesTriples { get; }

    public bool AcceptsAll { get; }

    public bool AcceptsNone => _graphs is [];

    /// <summary>The graphs, sorted, when the filter lists them.</summary>
    public IReadOnlyList<int>? Graphs => _graphs;

    public static GraphFilter UnionOf(params IEnumerable<int> graphs)
    {
        int[] sorted = [.. graphs.Distinct().Order()];
        return new GraphFilter(sorted, lowest: 0, mergesTriples: sorted.Length > 1);
    }

    public static GraphFilter QuadsOf(IEnumerable<int> graphs) =>
        new([.. graphs.Distinct().Order()], lowest: 0, mergesTriples: false);

    public bool Accepts(int graph) => _graphs is null ? graph >= _lowest : _graphs.AsSpan().BinarySearch(graph) >= 0;

    /// <summary>How much the filter accepts of rows whose graphs lie between two ids, both included.</summary>
    public Coverage Covers(int least, long greatest)
    {
        if (_graphs is null)
        {
            return least >= _lowest ? Coverage.All : greatest < _lowest ? Coverage.None : Coverage.Some;
        }

        var found = _graphs.AsSpan().BinarySearch(least);
        var next = found >= 0 ? found : ~found;
        if (next == _graphs.Length || _graphs[next] > greatest)
        {
            return Coverage.None;
        }

        return least == greatest ? Coverage.All : Coverage.Some;
    }
}

internal enum Coverage
{
    None,
    Some,
    All,
}
