namespace OntologyHub.Sparql;

/// <summary>How a query or update runs.</summary>
public sealed record SparqlOptions
{
    /// <summary>Makes the default graph the unnamed graph alone. Otherwise it is the union of all graphs.</summary>
    public bool StrictDataset { get; init; }

    /// <summary>Overrides the request's own FROM and FROM NAMED, or stands for USING and USING NAMED.</summary>
    public Dataset? Dataset { get; init; }

    /// <summary>Where SERVICE and LOAD may go.</summary>
    public RemoteAccess Remote { get; init; } = RemoteAccess.None;

    /// <summary>The time from the start to the last result. Null is no limit.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The bytes that joins, groups, sorts and computed terms may take together.</summary>
    public long MemoryLimit { get; init; } = 1L << 30;
}
