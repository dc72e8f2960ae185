namespace OntologyHub.Sparql;

/// <summary>How a query or update runs.</summary>
public sealed record SparqlOptions
{
    /// <summary>Makes the default graph the unnamed graph alone. Otherwise it is the union of all graphs.</summary>
    public bool StrictDataset { get; init; }

    /// <summary>Overrides the request's own FROM and FROM NAMED, or stands for USING and USING NAMED.</summary>
    public Dataset? Dataset { get; init; }

    /// <summary>
    /// Has a query match also what follows from the ontologies in the store and from SKOS. An update refuses it.
    /// </summary>
    public bool Infer { get; init; }

    /// <summary>Where SERVICE and LOAD may go.</summary>
    public RemoteAccess Remote { get; init; } = RemoteAccess.None;

    /// <summary>The time from the start to the last result. Null is no limit.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The bytes that joins, groups, sorts and computed terms may take together.</summary>
    public long MemoryLimit { get; init; } = 1L << 30;

    /// <summary>Lets tests reach with a few quads the paths that otherwise take many thousands.</summary>
    internal EngineTuning Tuning { get; init; } = new();
}

internal sealed record EngineTuning
{
    /// <summary>The most rows that an operator makes at a time.</summary>
    public int BatchRows { get; init; } = Execution.Batch.MaxRows;

    public int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>Steps that expect fewer solutions than this are not even prepared for dividing among cores.</summary>
    public double RowsWorthDividing { get; init; } = 500;

    /// <summary>How long steps are timed on one thread to see whether they are costly. Zero divides them at once.</summary>
    public TimeSpan MeasuringPeriod { get; init; } = TimeSpan.FromMilliseconds(0.5);

    /// <summary>What evaluating a subquery for each batch may cost in all. Null is what the whole of it would.</summary>
    public double? KeyedBudget { get; init; }

    /// <summary>Below this many seeks a scan does not even ask whether a table would be cheaper.</summary>
    public int FewSeeks { get; init; } = 64;

    /// <summary>With more matches than this for each row, EXISTS does better to take rows singly and stop at the first.</summary>
    public int ExistsMatchesPerRow { get; init; } = 500;
}
