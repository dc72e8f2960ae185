using OntologyHub.Sparql.Results;

namespace OntologyHub.Sparql.Tests.Harness;

/// <summary>What a query gave: a table or a boolean, or else triples.</summary>
internal sealed record Answer(ResultTable? Table, IReadOnlyList<Quad>? Triples = null);

/// <param name="StrictDataset">Whether the default graph is the unnamed graph, and not the union of all.</param>
internal sealed record StoreSettings(bool StrictDataset, RemoteAccess Remote);

/// <summary>The plain evaluator or the engine, so that one test can run on both.</summary>
internal interface ITestStore : IDisposable
{
    IReadOnlyCollection<Quad> Quads { get; }

    IReadOnlyCollection<Term> Graphs { get; }

    /// <summary>Adds quads, and makes the graphs exist even if they stay empty.</summary>
    void Add(IEnumerable<Quad> quads, IEnumerable<Iri> graphs);

    Answer Query(SparqlQuery query);

    /// <exception cref="SparqlException">An operation failed, and nothing has changed.</exception>
    void Update(SparqlUpdate update);

    /// <summary>Reorganises the storage, which must change no answer.</summary>
    void Merge();
}
