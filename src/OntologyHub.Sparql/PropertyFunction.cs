using OntologyHub.Store;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql;

/// <summary>
/// A predicate whose matches the host computes, as in <c>(?a ?b) :function (1 2)</c>. It takes the list on the right, gives
/// values for the list on the left, and throws <see cref="SparqlException"/> for a call that is wrong.
/// </summary>
internal delegate IEnumerable<PropertySolution> PropertyFunction(PropertyCall call);

/// <param name="Results">The list on the left, with null for a variable. A solution must agree with the rest.</param>
/// <param name="Graphs">The graphs that the pattern reads.</param>
/// <param name="IsInEachGraph">Whether it reads each of them by itself, as within <c>GRAPH ?g</c>, and not their merge.</param>
internal sealed record PropertyCall(
    IReadOnlyList<Term?> Results,
    IReadOnlyList<Term> Arguments,
    Snapshot Snapshot,
    GraphFilter Graphs,
    bool IsInEachGraph,
    CancellationToken Cancellation);

/// <param name="Values">One for each result. Any but the first may be null, for unbound.</param>
/// <param name="Graph">The graph in which it was found.</param>
internal readonly record struct PropertySolution(Term?[] Values, Term? Graph);
