namespace OntologyHub.Store.Changes;

/// <summary>
/// What a chunk does with its quads. The journal stores these values, and a commit's chunks come in this order.
/// </summary>
internal enum ChangeAction
{
    RemoveQuads = 0,

    /// <summary>Its quads have only a graph. What the graphs held is listed under <see cref="RemoveQuads"/>.</summary>
    DropGraphs = 1,

    /// <summary>Its quads have only a graph.</summary>
    CreateGraphs = 2,
    AddQuads = 3,
}
