namespace OntologyHub.Shacl;

/// <summary>What is validated, and within which limits.</summary>
public sealed record ValidationOptions
{
    /// <summary>The data graphs; a null among them is the unnamed graph. By default, all graphs together.</summary>
    public IReadOnlyList<Term?>? Graphs { get; init; }

    /// <summary>Graphs that are read together with <see cref="Graphs"/>, and whose own nodes are not in focus.</summary>
    public IReadOnlyList<Term?> Dependencies { get; init; } = [];

    /// <summary>How many results the report lists, the gravest first. It counts them all.</summary>
    public int MostResults { get; init; } = int.MaxValue;

    /// <summary>Null is no limit.</summary>
    public TimeSpan? Timeout { get; init; }
}
