using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>Solutions held in memory, column by column.</summary>
internal sealed class SolutionTable(Run run, Variable[] variables)
{
    public Variable[] Variables { get; } = variables;

    public int[][] Columns { get; } = [.. variables.Select(_ => Array.Empty<int>())];

    public int Count { get; private set; }

    /// <summary>Reads a pipeline to its end.</summary>
    public static SolutionTable Of(Run run, Pipeline pipeline, Demand demand)
    {
        using var filling = run.Child();
        var source = pipeline.Open(filling, demand);
        var table = new SolutionTable(run, demand.Among(source.Output.Variables));
        var columns = source.Output.IndexesOf(table.Variables);
        while (source.TryRead())
        {
            table.Append(source.Output, columns);
        }

        return table;
    }

    /// <param name="columns">The batch's column for each of the table's.</param>
    public void Append(Batch batch, int[] columns)
    {
        var start = Extend(batch.Count);
        for (var column = 0; column < Columns.Length; column++)
        {
            batch.Column(columns[column]).AsSpan(0, batch.Count).CopyTo(Columns[column].AsSpan(start));
        }
    }

    public void Append(ReadOnlySpan<int> row)
    {
        var at = Extend(1);
        for (var column = 0; column < Columns.Length; column++)
        {
            Columns[column][at] = row[column];
        }
    }

    /// <summary>Keeps these rows, in this order.</summary>
    public void Keep(ReadOnlySpan<int> rows)
    {
        for (var column = 0; column < Columns.Length; column++)
        {
            var (all, kept) = (Columns[column], run.Rent<int>(rows.Length));
            for (var i = 0; i < rows.Length; i++)
            {
                kept[i] = all[rows[i]];
            }

            Columns[column] = kept;
            run.Return(all);
        }

        Count = rows.Length;
    }

    private int Extend(int rows)
    {
        if (Count > int.MaxValue / 2)
        {
            throw run.Query.Limits.MemoryError();
        }

        Count += rows;
        for (var column = 0; column < Columns.Length; column++)
        {
            run.Grow(ref Columns[column], Count);
        }

        return Count - rows;
    }
}
