namespace OntologyHub.Store.Proposals;

internal enum ProposalStatus
{
    Open,
    Approved,
    Rejected,
    Withdrawn,
}

/// <summary>A change that waits for a reviewer, or once did.</summary>
/// <param name="BaseVersion">The version that it was made on.</param>
/// <param name="Graphs">Those that it concerns, as their proposer named them.</param>
internal sealed record Proposal(
    long Id,
    DateTime Time,
    string Author,
    string Message,
    long BaseVersion,
    IReadOnlyList<string> Graphs,
    long Added,
    long Removed,
    ProposalStatus Status)
{
    public DateTime? Closed { get; init; }

    public string? ClosedBy { get; init; }

    public string? Reason { get; init; }

    /// <summary>The commit that its approval made.</summary>
    public long? Version { get; init; }
}
