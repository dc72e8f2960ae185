namespace OntologyHub.Server.Hubs;

/// <summary>Writes a document, and if it is a short one declares only the prefixes that it uses.</summary>
internal sealed class TidyWriter(Stream output, RdfSyntax syntax, IReadOnlyDictionary<string, string> prefixes) : IQuadSink
{
    private const int MostHeldBack = 2000;

    private readonly QuadList _held = new();
    private RdfWriter? _writer;

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (_writer is null && _held.Count == MostHeldBack)
        {
            Start(prefixes);
        }

        ((IQuadSink?)_writer ?? _held).Add(subject, predicate, @object, graph);
    }

    public void Complete()
    {
        if (_writer is null)
        {
            var used = _held.SelectMany(quad => new[] { quad.Subject, quad.Predicate, quad.Object, quad.Graph })
                .Select(term => term is Literal { Language: null } typed && typed.Datatype != Xsd.String ? typed.Datatype : term)
                .OfType<Iri>()
                .ToHashSet();
            Start(prefixes.Where(prefix => used.Any(iri => iri.Value.StartsWith(prefix.Value, StringComparison.Ordinal))));
        }

        _writer!.Complete();
    }

    private void Start(IEnumerable<KeyValuePair<string, string>> declared)
    {
        _writer = RdfWriter.Create(output, syntax, declared.DistinctBy(prefix => prefix.Value).ToDictionary());
        foreach (var quad in _held)
        {
            _writer.Add(quad);
        }
    }
}
