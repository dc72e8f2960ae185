using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>Some solutions, as a column of ids for each variable. A column may be another batch's, passed on uncopied.</summary>
internal sealed class Batch
{
    public const int MaxRows = 2048;

    private const int BytesPerColumn = 64;

    private static readonly int[] Unbound = new int[MaxRows];

    private readonly Run _run;
    private readonly int[][] _buffers;
    private Dictionary<Variable, int>? _positions;

    public Batch(Run run, Variable[] variables)
    {
        run.Charge((long)BytesPerColumn * variables.Length);
        _run = run;
        Variables = variables;
        Columns = [.. Enumerable.Repeat(Unbound, variables.Length)];
        _buffers = [.. Enumerable.Repeat(Array.Empty<int>(), variables.Length)];
    }

    public Variable[] Variables { get; }

    public int[][] Columns { get; }

    public int Count { get; set; }

    /// <summary>A variable's column, or -1 when no solution here binds it.</summary>
    public int IndexOf(Variable variable)
    {
        if (Variables.Length <= 8)
        {
            return Array.IndexOf(Variables, variable);
        }

        _positions ??= Variables.Index().ToDictionary(column => column.Item, column => column.Index);
        return _positions.GetValueOrDefault(variable, -1);
    }

    public int[] IndexesOf(IEnumerable<Variable> variables) => [.. variables.Select(IndexOf)];

    /// <summary>A column to read. Column -1 is unbound in every row.</summary>
    public int[] Column(int column) => column < 0 ? Unbound : Columns[column];

    /// <summary>The batch's own buffer for a column, with room for some rows.</summary>
    public int[] Writable(int column, int rows)
    {
        _run.Grow(ref _buffers[column], rows);
        return Columns[column] = _buffers[column];
    }

    /// <summary>Fills a column with the chosen rows of another.</summary>
    public void Gather(int column, int[] source, ReadOnlySpan<int> rows)
    {
        var target = Writable(column, rows.Length).AsSpan(0, rows.Length);
        for (var i = 0; i < target.Length; i++)
        {
            target[i] = source[rows[i]];
        }
    }
}
