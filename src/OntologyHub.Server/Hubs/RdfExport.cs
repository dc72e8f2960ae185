namespace OntologyHub.Server.Hubs;

/// <summary>Writes a snapshot, a graph or some triples as one document.</summary>
internal sealed class RdfExport(Stream output, RdfSyntax syntax, IReadOnlyDictionary<string, string> prefixes)
{
    private readonly TidyWriter _writer = new(output, syntax, prefixes);

    /// <summary>Every quad. A syntax without graphs gets the union, with each triple once.</summary>
    public void WriteAll(Snapshot snapshot, CancellationToken cancellation)
    {
        if (!syntax.HasGraphs)
        {
            Write(snapshot.Match(null, null, null), cancellation);
            return;
        }

        snapshot.ExportAll(_writer, cancellation);
        _writer.Complete();
    }

    /// <summary>One graph, named in N-Quads and TriG. Most readers of JSON-LD would see nothing inside a named graph.</summary>
    public void WriteGraph(Snapshot snapshot, Term? graph, CancellationToken cancellation)
    {
        snapshot.Export(graph, syntax == RdfSyntax.JsonLd ? new IntoGraph(null, _writer) : _writer, cancellation);
        _writer.Complete();
    }

    /// <summary>The triples of one graph, without its name.</summary>
    public void WriteTriples(Snapshot snapshot, Term? graph, CancellationToken cancellation)
    {
        snapshot.Export(graph, new IntoGraph(null, _writer), cancellation);
        _writer.Complete();
    }

    public void Write(GraphResult result)
    {
        result.WriteTo(_writer);
        _writer.Complete();
    }

    public void Write(Shacl.ValidationReport report)
    {
        report.WriteTo(_writer);
        _writer.Complete();
    }

    public void Write(IEnumerable<Quad> triples, CancellationToken cancellation)
    {
        TermBuffer subject = new(), predicate = new(), @object = new();
        foreach (var triple in triples)
        {
            cancellation.ThrowIfCancellationRequested();
            _writer.Add(subject.Set(triple.Subject), predicate.Set(triple.Predicate), @object.Set(triple.Object), default);
        }

        _writer.Complete();
    }
}
