namespace OntologyHub.Store.Changes;

/// <summary>Cuts a stream of quads into chunks. A full chunk is sorted on another thread while the next one fills.</summary>
internal sealed class ChunkSink(ChunkSpool spool, int chunkQuads) : IQuadSink, IDisposable
{
    private ChunkBuilder _filling = new();
    private ChunkBuilder? _spare;
    private Task _encoding = Task.CompletedTask;
    private bool _isComplete;

    public long Count { get; private set; }

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (_isComplete)
        {
            throw new InvalidOperationException("A changeset takes no more quads once it has been applied.");
        }

        if (subject.IsNone || subject.IsLiteral || predicate.Kind != TermKind.Iri || @object.IsNone || graph.IsLiteral)
        {
            throw new ArgumentException(
                $"This is not an RDF quad: {subject.ToString()} {predicate.ToString()} {@object.ToString()} {graph.ToString()}",
                nameof(subject));
        }

        Count++;
        _filling.Add(subject, predicate, @object, graph);
        if (_filling.Count >= chunkQuads || _filling.TextBytes >= ChunkBuilder.MaxTextBytes)
        {
            _encoding.GetAwaiter().GetResult();
            var full = _filling;
            (_filling, _spare) = (_spare ?? new ChunkBuilder(), full);
            _encoding = Task.Run(() => spool.Add(full.Build()));
        }
    }

    public void Complete()
    {
        _isComplete = true;
        _encoding.GetAwaiter().GetResult();
        if (_filling.Count > 0)
        {
            spool.Add(_filling.Build());
        }

        (_filling, _spare) = (new ChunkBuilder(), null);
    }

    /// <summary>Waits, so that the spool is not closed under the other thread. Its failure no longer matters.</summary>
    public void Dispose()
    {
        _isComplete = true;
        _encoding.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
    }
}
