using OntologyHub.Store;
using OntologyHub.Store.Index;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Updates;

/// <summary>
/// With a union default graph, a triple that is deleted with no graph named must leave every graph, or it would still show.
/// </summary>
internal sealed class RemovalFromEveryGraph(StoreState state, IQuadSink removals) : IQuadSink
{
    private readonly TermReader _terms = state.NewTermReader();
    private readonly QuadCursor _cursor = state.OpenCursor(QuadOrder.Spo, GraphFilter.AllQuads);

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (!graph.IsNone)
        {
            removals.Add(subject, predicate, @object, graph);
            return;
        }

        Span<int> graphs = stackalloc int[16];
        _cursor.Seek(_terms.Find(subject), _terms.Find(predicate), _terms.Find(@object));
        for (int count; (count = _cursor.Read(graphs.Length, [], [], [], graphs)) > 0;)
        {
            foreach (var holder in graphs[..count])
            {
                removals.Add(subject, predicate, @object, _terms.Read(holder));
            }
        }
    }
}
