using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Operators;

/// <summary>A table that is built once seeking has cost enough. Lanes count together: one builds, and the rest seek on.</summary>
internal sealed class SharedTable
{
    private long _seeks;
    private int _builders;
    private volatile Adjacency? _table;

    /// <param name="relation">The same for all who would build the same table.</param>
    public static SharedTable For(Run run, object relation) =>
        (SharedTable?)run.Shared?.GetOrAdd(relation, _ => new SharedTable()) ?? new SharedTable();

    /// <summary>Counts some seeks, and gives the table if there is one by now.</summary>
    public Adjacency? After(Run run, long seeks, long rows, int rowsPerSeek, Func<Adjacency> build)
    {
        seeks = Interlocked.Add(ref _seeks, seeks);
        if (_table is null && Adjacency.Pays(run, seeks, rows, rowsPerSeek) && Interlocked.Exchange(ref _builders, 1) == 0)
        {
            _table = build();
        }

        return _table;
    }
}
