namespace OntologyHub.Sparql;

/// <summary>The graphs that a request reads, as FROM and FROM NAMED, USING or the protocol's parameters give them.</summary>
public sealed record Dataset(IReadOnlyList<Iri> DefaultGraphs, IReadOnlyList<Iri> NamedGraphs);
