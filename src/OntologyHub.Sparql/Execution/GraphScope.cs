using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Execution;

/// <summary>The active graph: the merge of the filter's graphs or, with a variable, each of them in turn.</summary>
internal sealed record GraphScope(GraphFilter Filter, Variable? Variable = null, Term? Name = null)
{
    public IEnumerable<Variable> Variables => Variable is null ? [] : [Variable];

    /// <summary>The filter for the graph that the variable has in one solution.</summary>
    public GraphFilter FilterFor(int graph) => Filter.Accepts(graph) ? GraphFilter.UnionOf(graph) : GraphFilter.UnionOf();

    public override string ToString() => (Variable ?? (object?)Name) is { } graph ? $" in {graph}" : "";
}
