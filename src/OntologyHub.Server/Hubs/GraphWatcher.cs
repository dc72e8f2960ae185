namespace OntologyHub.Server.Hubs;

/// <summary>Passes quads on, and tells of their graph before the first and whenever it changes.</summary>
internal sealed class GraphWatcher(IQuadSink sink, Action<Term?> onGraph) : IQuadSink
{
    private byte[]? _graph;

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (_graph is null || !graph.Bytes.SequenceEqual(_graph))
        {
            _graph = graph.Bytes.ToArray();
            onGraph(graph.ToTermOrNull());
        }

        sink.Add(subject, predicate, @object, graph);
    }
}
