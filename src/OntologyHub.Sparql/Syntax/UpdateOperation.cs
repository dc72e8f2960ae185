namespace OntologyHub.Sparql.Syntax;

internal abstract record UpdateOperation;

/// <param name="Graph">Null outside any GRAPH block.</param>
internal sealed record QuadTemplate(TriplePattern Triple, PatternTerm? Graph);

internal sealed record InsertData(IReadOnlyList<Quad> Quads) : UpdateOperation;

internal sealed record DeleteData(IReadOnlyList<Quad> Quads) : UpdateOperation;

/// <summary>DELETE and INSERT with a WHERE clause, and DELETE WHERE written out. WITH has not been applied to anything.</summary>
internal sealed record Modify(
    Iri? With, IReadOnlyList<QuadTemplate> Delete, IReadOnlyList<QuadTemplate> Insert, Dataset? Using, GroupPattern Where)
    : UpdateOperation;

internal sealed record Load(Iri Source, Iri? Into, bool Silent) : UpdateOperation;

internal sealed record CreateGraph(Iri Graph, bool Silent) : UpdateOperation;

/// <summary>CLEAR or, with <paramref name="Drop"/>, DROP.</summary>
/// <param name="Graph">Set when the target is one named graph.</param>
internal sealed record ClearGraphs(GraphTarget Target, Iri? Graph, bool Drop, bool Silent) : UpdateOperation;

/// <summary>ADD, COPY or MOVE. A null graph is the unnamed one.</summary>
internal sealed record TransferGraph(TransferKind Kind, Iri? From, Iri? To, bool Silent) : UpdateOperation;

internal enum GraphTarget
{
    One,
    Default,
    Named,
    All,
}

internal enum TransferKind
{
    Add,
    Copy,
    Move,
}
