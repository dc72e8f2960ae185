using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Planning;

/// <summary>The default graph and the named graphs that a request reads.</summary>
internal sealed class ActiveDataset
{
    private readonly StoreState _state;
    private readonly GraphFilter _named;
    private readonly bool _infers;

    /// <param name="with">An update's WITH, which sets the default graph and leaves the named ones.</param>
    public ActiveDataset(QueryContext query, Dataset? dataset, Iri? with = null)
    {
        (_state, _infers) = (query.State, query.Options.Infer);
        _named = dataset is not null ? GraphFilter.QuadsOf(IdsOf(dataset.NamedGraphs))
            : _state.Graphs[0].Count == 0 ? GraphFilter.AllQuads
            : GraphFilter.NamedQuads;
        var defaults = dataset?.DefaultGraphs ?? (with is null ? null : [with]);
        Default = new GraphScope(defaults is not null ? Merge(IdsOf(defaults))
            : query.Options.StrictDataset ? Merge([0])
            : GraphFilter.Union);
    }

    /// <summary>A dataset by graph ids, among which the unnamed graph can be.</summary>
    public ActiveDataset(QueryContext query, int[]? defaultGraphs, IEnumerable<int> namedGraphs)
    {
        (_state, _infers) = (query.State, query.Options.Infer);
        _named = GraphFilter.QuadsOf(namedGraphs.Where(id => id != 0));
        Default = new GraphScope(defaultGraphs is null ? GraphFilter.Union : Merge(defaultGraphs));
    }

    public GraphScope Default { get; }

    public IEnumerable<int> NamedGraphs => _named.Graphs ?? _state.Graphs.Keys.Where(id => id != 0);

    public GraphScope EachNamed(Variable variable) => new(_named, variable);

    /// <summary>Null when the dataset has no such graph.</summary>
    public GraphScope? Named(Term name) =>
        IdsOf([name]) is [var id] && _named.Accepts(id) ? new GraphScope(Merge([id]), Name: name) : null;

    /// <summary>How many quads the filter's graphs hold.</summary>
    public long SizeOf(GraphFilter filter) => filter.Graphs?.Sum(id => _state.Graphs[id].Count) ?? _state.Count;

    private int[] IdsOf(IEnumerable<Term> names) => [.. _state.FindGraphs(names.Distinct()).Select(graph => graph.Id)];

    /// <summary>Graphs that hold the whole store need no test of each row. Inference tells the two apart.</summary>
    private GraphFilter Merge(int[] graphs) =>
        !_infers && graphs.Sum(id => _state.Graphs[id].Count) == _state.Count ? GraphFilter.Union : GraphFilter.UnionOf(graphs);
}
