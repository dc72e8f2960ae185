namespace OntologyHub.Sparql.Execution;

/// <summary>Passes variables from one batch to another. A variable that the source lacks is unbound.</summary>
/// <param name="count">How many of the target's columns, from the first, are carried; all when null.</param>
internal sealed class Carry(Batch source, Batch target, int? count = null)
{
    private readonly int[] _sources = source.IndexesOf(target.Variables.Take(count ?? target.Variables.Length));

    public void AllRows()
    {
        for (var column = 0; column < _sources.Length; column++)
        {
            target.Columns[column] = source.Column(_sources[column]);
        }

        target.Count = source.Count;
    }

    public void Rows(ReadOnlySpan<int> rows)
    {
        for (var column = 0; column < _sources.Length; column++)
        {
            target.Gather(column, source.Column(_sources[column]), rows);
        }

        target.Count = rows.Length;
    }

    /// <summary>As <see cref="Rows"/>, for rows that rise and do not repeat.</summary>
    public void Selection(ReadOnlySpan<int> rows)
    {
        if (rows.Length == source.Count)
        {
            AllRows();
        }
        else
        {
            Rows(rows);
        }
    }
}
