namespace OntologyHub.Server.Hubs;

/// <summary>Passes quads on, and calls back every so many.</summary>
internal sealed class Ticker(IQuadSink sink, Action tick) : IQuadSink
{
    private const int Interval = 8192;

    private long _count;

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        sink.Add(subject, predicate, @object, graph);
        if (_count++ % Interval == 0)
        {
            tick();
        }
    }
}
